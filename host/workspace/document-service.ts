import { stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { z } from 'zod';
import type { Design } from '../../core/machines/design';
import {
  ASSEMBLY_LANGUAGES,
  BINARY_EXTENSIONS,
  extensionOf,
  LANGUAGE_KINDS,
  withExtension,
} from '../../core/machines/languages';
import { MACHINE_NAMES } from '../../core/machines/names';
import { readProgramFile } from '../../core/machines/program-file';
import { assemblerFor } from '../../core/machines/toolchains';
import type { NamedFile } from '../../core/parts/asm/assembly';
import { detectFormat, ENCODINGS, LINE_ENDS, PLAIN_FORMAT } from '../../core/parts/text/decode';
import { encodeText, Unencodable } from '../../core/parts/text/encode';
import { StoredFormat } from '../../core/parts/text/stored-format';
import type { Args, ResultOf, Service } from '../../core/protocol/commands';
import { draftSchema, EMPTY_DRAFT, type DocumentView, type Draft } from '../../core/protocol/document';
import type { Dialogs } from '../files/dialogs';
import { readProgram } from '../files/read';
import { writeAtomically } from '../files/write';
import { AutosavedFile } from '../store/autosaved-file';

const MOST_RECENT = 8;
/** Polling, unlike a watch, survives editors that save by replacing the file. */
const POLL_MS = 700;

const workSchema = z.object({
  name: z.string(),
  /** Only a file that the user chose on this computer has one. */
  path: z.string().nullable(),
  machine: z.enum(MACHINE_NAMES),
  address: z.int(),
  savedAs: z.object({ encoding: z.enum(ENCODINGS), marked: z.boolean(), newline: z.enum(LINE_ENDS) }),
  savedText: z.string(),
  draft: draftSchema,
  recent: z.array(z.string()),
});
type Work = z.output<typeof workSchema>;
type Contents = Pick<Work, 'machine' | 'address' | 'savedAs' | 'savedText'>;

const FORMAT = new StoredFormat('tec7-work', 1, workSchema);
const NO_WORK: Work = {
  name: '',
  path: null,
  machine: 'tec',
  address: 0,
  savedAs: PLAIN_FORMAT,
  savedText: '',
  draft: EMPTY_DRAFT,
  recent: [],
};

export interface DocumentSurroundings {
  readonly folder: string;
  readonly dialogs: Dialogs | undefined;
  readonly design: () => Design;
  readonly onChange: () => void;
  readonly onTrouble: (error: unknown) => void;
}

/** The editor's file: where it came from, how it was encoded, and the unsaved text, kept through a crash. */
export class DocumentService implements Service<'workspace'> {
  private readonly file: AutosavedFile;
  private work = NO_WORK;
  private edition = 0;
  private conflict = false;
  /** The file's time and size when it was last looked at. */
  private stamp = '';
  private readonly poller = setInterval(() => void this.poll(), POLL_MS).unref();

  constructor(private readonly surroundings: DocumentSurroundings) {
    this.file = new AutosavedFile(join(surroundings.folder, 'work.json'), surroundings.onTrouble);
    this.work = this.file.read((bytes) => FORMAT.read(bytes)) ?? NO_WORK;
  }

  get view(): DocumentView {
    const { name, machine, address, savedAs, savedText, draft, recent } = this.work;
    const { edition, conflict } = this;
    return {
      edition,
      name,
      machine,
      address,
      encoding: savedAs.encoding,
      savedText,
      conflict,
      draft,
      recent: recent.map((path) => basename(path)),
    };
  }

  /** Returns whether a file was opened. */
  async open(source: Args<'workspace.open'>): Promise<boolean> {
    if (source.kind === 'contents') return this.take(source, null);
    const { dialogs } = this.surroundings;
    const paths = {
      dropped: dialogs?.dropped,
      again: this.work.path ?? undefined,
      recent: 'index' in source ? this.work.recent.at(source.index) : undefined,
    };
    const path = source.kind === 'chosen' ? await dialogs?.chooseProgram() : paths[source.kind];
    return path !== undefined && this.openPath(path);
  }

  openPath(path: string): boolean {
    return this.take({ ...readProgram(path), name: basename(path) }, resolve(path));
  }

  keep(draft: Draft): void {
    this.work = { ...this.work, draft };
    void this.file.write(FORMAT.write(this.work));
  }

  /** Without a path or a way to ask for one, the page gets the bytes to download. */
  async save({ text, elsewhere, asUtf8 }: Args<'workspace.save'>): Promise<ResultOf<'workspace.save'>> {
    const { work } = this;
    const savedAs = asUtf8 ? { ...PLAIN_FORMAT, newline: work.savedAs.newline } : work.savedAs;
    let bytes: Uint8Array;
    try {
      bytes = encodeText(text, savedAs);
    } catch (error) {
      if (error instanceof Unencodable) return { unencodable: error.text };
      throw error;
    }

    const { dialogs } = this.surroundings;
    const suggestion = withExtension(
      work.name,
      LANGUAGE_KINDS[ASSEMBLY_LANGUAGES[work.machine]].extensions[0],
    );
    const mustAsk = elsewhere || work.path === null;
    const path = mustAsk ? await dialogs?.chooseNewSource(work.path ?? suggestion) : (work.path ?? undefined);
    if (mustAsk && dialogs && path === undefined) return {};
    if (path !== undefined) writeAtomically({ path, contents: bytes });

    const name = path === undefined ? suggestion : basename(path);
    this.conflict = false;
    this.update({ name, path: path ?? null, savedAs, savedText: text, draft: { ...this.work.draft, text } });
    return path === undefined ? { download: { name, bytes } } : {};
  }

  close(): Promise<void> {
    clearInterval(this.poller);
    return this.work === NO_WORK ? Promise.resolve() : this.file.write(FORMAT.write(this.work));
  }

  private async poll(): Promise<void> {
    const { path } = this.work;
    if (path === null) return;
    const status = await stat(path).catch(() => undefined);
    const stamp = `${path} ${status?.mtimeMs} ${status?.size}`;
    if (stamp === this.stamp || path !== this.work.path) return;
    this.stamp = stamp;
    this.checkFile(path);
  }

  private checkFile(path: string): void {
    const { savedText, draft } = this.work;
    try {
      const contents = this.read({ ...readProgram(path), name: this.work.name });
      if (contents.savedText === savedText) return;
      this.conflict = draft.text !== savedText;
      if (!this.conflict) this.edition++;
      this.update(this.conflict ? contents : { ...contents, draft: { ...draft, text: contents.savedText } });
    } catch {
      // The file has gone or is half written. The text here is then the only copy, and so is unsaved.
      this.update({ savedText: '' });
    }
  }

  private take(file: NamedFile, path: string | null): true {
    const contents = this.read(file);
    const { draft } = this.work;
    const isBinary = BINARY_EXTENSIONS.includes(extensionOf(file.name));
    const breakpoints = path !== null && path === this.work.path ? draft.breakpoints : [];
    this.edition++;
    this.conflict = false;
    // A binary is shown as source, which must never be saved over it.
    this.update({
      ...contents,
      name: file.name,
      path: isBinary ? null : path,
      draft: { ...draft, text: contents.savedText, loadedText: null, breakpoints },
    });
    return true;
  }

  private read(named: NamedFile): Contents {
    const { revision, comet } = this.surroundings.design();
    const file = readProgramFile(named, { revision, comet });
    const { machine } = file;
    return file.kind === 'source'
      ? {
          machine,
          address: 0,
          savedAs: detectFormat(named.bytes),
          savedText: file.source.text.replace(/\r\n?/g, '\n'),
        }
      : {
          machine,
          address: file.program.address,
          savedAs: PLAIN_FORMAT,
          savedText: assemblerFor(machine).disassemble(file.program, { revision, comet }),
        };
  }

  private update(changes: Partial<Work>): void {
    const work = { ...this.work, ...changes };
    const { path } = work;
    const others = work.recent.filter((other) => other !== path);
    this.work = path === null ? work : { ...work, recent: [path, ...others].slice(0, MOST_RECENT) };
    void this.file.write(FORMAT.write(this.work));
    this.surroundings.onChange();
  }
}
