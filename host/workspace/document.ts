import { randomUUID } from 'node:crypto';
import type { Design } from '../../core/machines/design';
import {
  languageOfDocument,
  languageOfProgram,
  languageOfFile,
  type SourceLanguage,
} from '../../core/machines/languages';
import { readProgramFile } from '../../core/machines/program-file';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import type { NamedFile, Source } from '../../core/parts/asm/assembly';
import { checksum } from '../../core/parts/text/checksum';
import { decodeText, detectFormat, PLAIN_FORMAT, type TextFormat } from '../../core/parts/text/decode';
import { encodeText } from '../../core/parts/text/encode';
import { LIMITS } from '../../core/parts/text/limits';
import { tooLarge, within } from '../../core/parts/text/problem';
import { IGNORE_WARNINGS, type Warn } from '../../core/parts/text/warning';
import type { ExerciseKey } from '../../core/protocol/exercises';
import type { DocumentView } from '../../core/protocol/workspace';
import { type LineBreakpoint, moveBreakpoints } from '../../core/tools/debug/line-breakpoints';
import { readProgram } from '../files/read';
import type { StoredDocument } from './work-format';
import * as fs from 'node:fs';

/** What was last seen of a document's file. */
type OnDisk =
  | { readonly kind: 'missing' }
  /** `mark` tells one content from another. A file that cannot be read as text has no `contents`. */
  | {
      readonly kind: 'present';
      readonly mark: number;
      readonly contents?: Pick<StoredDocument, 'text' | 'savedAs'>;
    };

/** A file that a document includes. */
export interface Header {
  /** As the compiler asks for it. */
  readonly name: string;
  readonly file: SourceDocument;
  readonly isOpen: boolean;
}

/** A browser's copy of a folder, whose files have no paths. */
export interface CopiedFolder {
  readonly name: string;
  unopened(name: string): SourceDocument | undefined;
}

/**
 * One open source. Its text is held against `savedText`, the text that the edits began from, which moves only
 * when file and document agree. So a conflict is found afresh at every look, and outlasts a restart.
 */
export class SourceDocument {
  readonly id: string;
  readonly language: SourceLanguage;
  readonly address: number;
  readonly answerTo: ExerciseKey | undefined;
  name: string;
  path: string | null;
  text: string;
  version: string;
  breakpoints: LineBreakpoint[];
  links: string[];
  /** These three are found afresh, and not stored. */
  inProject: string | null = null;
  headers: readonly Header[] = [];
  copiedFrom: { readonly source: CopiedFolder; readonly name: string } | undefined;
  private savedText: string;
  private savedAs: TextFormat;
  private onDisk: OnDisk | undefined;
  /** The file's time and size at the last look. */
  private stamp = '';

  constructor(stored: StoredDocument) {
    this.id = stored.id;
    this.language = stored.language;
    this.address = stored.address;
    this.answerTo = stored.answerTo;
    this.name = stored.name;
    this.path = stored.path;
    this.text = stored.text;
    this.version = stored.version;
    this.breakpoints = stored.breakpoints;
    this.links = stored.links;
    this.savedText = stored.savedText ?? stored.text;
    this.savedAs = stored.savedAs;
  }

  static create(
    given: Pick<StoredDocument, 'name' | 'language' | 'text'> & Partial<StoredDocument>,
  ): SourceDocument {
    const blank = {
      path: null,
      address: 0,
      savedAs: PLAIN_FORMAT,
      savedText: null,
      breakpoints: [],
      links: [],
    };
    return new SourceDocument({ ...blank, id: randomUUID(), version: randomUUID(), ...given });
  }

  static fromSource(
    { name, bytes }: NamedFile,
    path: string | null,
    language: SourceLanguage,
  ): SourceDocument {
    if (bytes.length > LIMITS.programFileBytes) throw tooLarge(LIMITS.programFileBytes).at(name);
    return SourceDocument.create({ name, language, path, ...within(name, () => contentsOf(bytes)) });
  }

  /** A binary is shown as source, which must never be saved over it, so it gets no path. */
  static read(named: NamedFile, path: string | null, design: Design, warn: Warn): SourceDocument {
    const { name } = named;
    // Without its headers there is nothing to learn from compiling it.
    if (languageOfDocument(name) === 'cmm') return SourceDocument.fromSource(named, path, 'cmm');
    // A source's warnings are shown in the editor.
    const file = readProgramFile(named, design, languageOfFile(name) ? IGNORE_WARNINGS : warn);
    const language = languageOfProgram([name], file.machine);
    if (file.kind === 'source') return SourceDocument.fromSource(named, path, language);
    const text = TOOLCHAINS[language].disassemble(file.program, design);
    return SourceDocument.create({ name, language, text, address: file.program.address });
  }

  /** Whether the text is nowhere else. */
  get edited(): boolean {
    if (this.answerTo && this.path === null) return false;
    return this.text !== this.savedText || this.onDisk?.kind === 'missing' || this.conflict !== null;
  }

  get conflict(): number | null {
    const { onDisk } = this;
    return onDisk?.kind === 'present' && onDisk.contents?.text !== this.savedText ? onDisk.mark : null;
  }

  get headerSources(): Source[] {
    return this.headers.map(({ name, file }) => ({ name, text: file.text }));
  }

  get characters(): number {
    return this.text.length + (this.savedText === this.text ? 0 : this.savedText.length);
  }

  get stored(): StoredDocument {
    const { id, version, name, path, language, address, savedAs, text, savedText, breakpoints, links } = this;
    return {
      id,
      version,
      name,
      path,
      language,
      address,
      savedAs,
      text,
      savedText: savedText === text ? null : savedText,
      breakpoints,
      links,
      answerTo: this.answerTo,
    };
  }

  get view(): DocumentView {
    const { id, version, name, language, address, text, breakpoints, links, edited, conflict } = this;
    return {
      id,
      version,
      name,
      language,
      address,
      text,
      breakpoints,
      links,
      headers: this.headers.map(({ name, file, isOpen }) =>
        isOpen ? { name, document: file.id } : { name, text: file.text },
      ),
      inProject: this.inProject,
      edited,
      conflict,
      answerTo: this.answerTo ?? null,
      missing: this.onDisk?.kind === 'missing',
      encoding: this.savedAs.encoding,
    };
  }

  /** Looks at the file if its time or size has changed, and says whether it did. */
  async poll(): Promise<boolean> {
    const { path } = this;
    if (path === null) return false;
    const status = await fs.promises.stat(path).catch(() => undefined);
    const stamp = `${path} ${status?.mtimeMs} ${status?.size} ${status?.ino}`;
    if (stamp === this.stamp || path !== this.path) return false;
    this.stamp = stamp;
    this.look();
    return true;
  }

  /** Takes up another program's change, unless that would lose an edit. */
  look(): void {
    this.onDisk = this.path === null ? undefined : lookAt(this.path);
    const contents = this.onDisk?.kind === 'present' && this.onDisk.contents;
    if (contents && (this.text === this.savedText || this.text === contents.text)) this.take(contents);
  }

  /** Gives up the edits for what the file has. */
  reload(): void {
    if (this.path === null) return;
    const { name, bytes } = readProgram(this.path);
    this.take(within(name, () => contentsOf(bytes)));
    this.look();
  }

  /** As it came, or else as UTF-8. Throws `Unencodable`. */
  encode(asUtf8: boolean): { bytes: Uint8Array; format: TextFormat } {
    const format = asUtf8 ? { ...PLAIN_FORMAT, newline: this.savedAs.newline } : this.savedAs;
    const bytes = encodeText(this.text, format);
    if (bytes.length > LIMITS.programFileBytes) throw tooLarge(LIMITS.programFileBytes).at(this.name);
    return { bytes, format };
  }

  /** With no path, the user has the text as a download. */
  markSaved(path: string | null, savedAs: TextFormat): void {
    this.path = path;
    this.savedAs = savedAs;
    this.savedText = this.text;
    this.onDisk = undefined;
  }

  /** Its file is now another document's. */
  leaveFile(): void {
    this.path = null;
    this.savedText = '';
    this.onDisk = undefined;
  }

  private take({ text, savedAs }: Pick<StoredDocument, 'text' | 'savedAs'>): void {
    if (text !== this.text) {
      this.breakpoints = moveBreakpoints(this.breakpoints, this.text, text);
      this.version = randomUUID();
    }
    this.text = text;
    this.savedText = text;
    this.savedAs = savedAs;
  }
}

function contentsOf(bytes: Uint8Array): Pick<StoredDocument, 'text' | 'savedAs'> {
  return { text: decodeText(bytes).replace(/\r\n?/g, '\n'), savedAs: detectFormat(bytes) };
}

function lookAt(path: string): OnDisk {
  if (!fs.existsSync(path)) return { kind: 'missing' };
  let mark = 0;
  try {
    const { bytes } = readProgram(path);
    mark = checksum(bytes);
    return { kind: 'present', mark, contents: contentsOf(bytes) };
  } catch {
    return { kind: 'present', mark };
  }
}
