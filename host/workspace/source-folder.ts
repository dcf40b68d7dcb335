import { basename, resolve } from 'node:path';
import {
  isHeader,
  languageOfDocument,
  languageOfFile,
  SOURCE_EXTENSIONS,
  type SourceLanguage,
  withExtension,
} from '../../core/machines/languages';
import { canLink, firstProgram, type LinkSetting } from '../../core/machines/linking';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import type { NamedFile } from '../../core/parts/asm/assembly';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { notOneOf } from '../../core/parts/text/validate';
import { inNaturalOrder } from '../../core/tools/grading/case-files';
import type { ReadFile } from '../../core/tools/project/project';
import { filesUnder, readerOf, TOO_LARGE_A_FOLDER } from '../files/folder-files';
import type { Location } from '../files/locations';
import { readLimited } from '../files/read';
import { type CopiedFolder, SourceDocument } from './document';

const NO_SOURCES = text(
  `there is no source in this folder: their names end in ${SOURCE_EXTENSIONS.join(', ')}`,
  `このフォルダにソース（${SOURCE_EXTENSIONS.join('、')}）がありません`,
);

/** A folder that is open in the editor: one on this computer, or a browser's copy of one. */
export class SourceFolder implements CopiedFolder {
  /** The sources and headers in it and its subfolders, with `/` between the parts. */
  files: readonly string[] = [];

  private locations = new Map<string, Location>();
  private readonly decoded = new Map<string, SourceDocument | undefined>();

  private constructor(
    readonly name: string,
    readonly path: string | null,
    private readonly copies?: ReadonlyMap<string, Uint8Array>,
  ) {
    this.list();
    if (this.files.length === 0) throw new Problem(NO_SOURCES).at(path ?? name);
  }

  static at(path: string): SourceFolder {
    return new SourceFolder(basename(resolve(path)), resolve(path));
  }

  static copyOf(name: string, files: readonly NamedFile[]): SourceFolder {
    return new SourceFolder(name, null, new Map(files.map((file) => [file.name, file.bytes])));
  }

  list(): void {
    if (this.path !== null) this.locations = filesUnder(this.path);
    const all = [...(this.copies ?? this.locations).keys()];
    const sources = all.filter((name) => languageOfDocument(name));
    if (sources.length > LIMITS.folderSources)
      throw new Problem(TOO_LARGE_A_FOLDER).at(this.path ?? this.name);
    this.files = sources.sort(inNaturalOrder);
  }

  /** Of any file that is listed, source or not. */
  readonly bytesOf: ReadFile = (name) =>
    this.copies ? this.copies.get(name) : readerOf(this.locations)(name);

  /** The one of `files` that a document is. */
  placeOf({ path, copiedFrom }: SourceDocument): string | undefined {
    if (copiedFrom?.source === this) return copiedFrom.name;
    return path === null ? undefined : this.files.find((name) => this.locations.get(name)?.name === path);
  }

  /** A copy is not kept when the app ends. Opened again, it takes back the tabs that are left from it. */
  reclaim(document: SourceDocument): void {
    const { path, copiedFrom, edited, text } = document;
    const name = copiedFrom?.name ?? document.name;
    const wasOurs = copiedFrom ? copiedFrom.source.name === this.name : name.includes('/');
    if (path === null && wasOurs && this.copies?.has(name) && (edited || text === this.unopened(name)?.text))
      document.copiedFrom = this.originOf(name);
  }

  /** The one to show first. */
  mainFile(setting: LinkSetting<SourceDocument>): string {
    const sources = this.files.filter((name) => !isHeader(name));
    // A .s beside C-- is a part of that program, or was compiled from it.
    const inCmm = sources.filter((name) => languageOfFile(name) === 'cmm');
    const [first] = [...inCmm, ...sources, ...this.files];
    const named = (inCmm.length > 0 ? inCmm : sources).find((name) => /^main\.\w+$/i.test(name));
    return named ?? firstProgram(this.linkable(languageOfFile(first) ?? 'tasm7'), setting) ?? first;
  }

  /** The sources that a program in this language can link with. */
  linkable(language: SourceLanguage): SourceDocument[] {
    if (!TOOLCHAINS[language].linkage) return [];
    const isCompiled = (name: string): boolean =>
      language === 'cmm' && languageOfFile(name) === 'as' && this.files.includes(withExtension(name, '.cmm'));
    return this.files.flatMap((name) => {
      const own = languageOfFile(name);
      const fits = own && canLink(language, { name, language: own }) && !isCompiled(name);
      return (fits ? this.document(name) : undefined) ?? [];
    });
  }

  /** Always the same one, and so not for opening. */
  unopened(name: string): SourceDocument | undefined {
    if (!this.decoded.has(name) && this.files.includes(name)) this.decoded.set(name, this.document(name));
    return this.decoded.get(name);
  }

  /** Without a path, it is by this that a document finds its headers. */
  originOf(name: string): SourceDocument['copiedFrom'] {
    return this.copies && { source: this, name };
  }

  /** Nothing if it cannot be read: opening it says why. */
  private document(name: string): SourceDocument | undefined {
    try {
      const { file, path } = this.read(name);
      const document = SourceDocument.fromSource(file, path, languageOfDocument(name) ?? 'tasm7');
      return Object.assign(document, { copiedFrom: this.originOf(name) });
    } catch {
      return undefined;
    }
  }

  /** The name is only ever compared with the list, so no page can lead it elsewhere. */
  read(name: string): { file: NamedFile; path: string | null } {
    if (!this.files.includes(name)) throw notOneOf(name, this.files.slice(0, 10));
    const location = this.locations.get(name);
    if (!location) return { file: { name, bytes: this.copies?.get(name) ?? new Uint8Array() }, path: null };
    const bytes = readLimited(location, LIMITS.programFileBytes);
    // No string leads to a file whose name is not UTF-8, so that one opens as a copy.
    return {
      file: { name, bytes },
      path: location.raw.equals(Buffer.from(location.name)) ? location.name : null,
    };
  }
}
