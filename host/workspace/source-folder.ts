import { basename, resolve } from 'node:path';
import type { Design } from '../../core/machines/design';
import { languageOfFile, SOURCE_EXTENSIONS, type SourceLanguage } from '../../core/machines/languages';
import { firstProgram } from '../../core/machines/linking';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import type { NamedFile } from '../../core/parts/asm/assembly';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { notOneOf } from '../../core/parts/text/validate';
import { inNaturalOrder } from '../../core/tools/grading/case-files';
import { entriesOf, locateOne, type Location } from '../files/locations';
import { readLimited } from '../files/read';
import { SourceDocument } from './document';

const NO_SOURCES = text(
  `there is no source in this folder: their names end in ${SOURCE_EXTENSIONS.join(', ')}`,
  `このフォルダにソース（${SOURCE_EXTENSIONS.join('、')}）がありません`,
);
const TOO_MANY = text(
  `too large a folder: the limit is ${LIMITS.folderSources} sources among ${LIMITS.folderEntries} files`,
  `フォルダが大きすぎます（上限はソース ${LIMITS.folderSources} 個、ファイル ${LIMITS.folderEntries} 個です）`,
);

/** A folder that is open in the editor: one on this computer, or a browser's copy of one. */
export class SourceFolder {
  /** The sources in it and its subfolders, with `/` between the parts. */
  files: readonly string[] = [];

  private locations = new Map<string, Location>();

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
    if (this.path !== null) this.locations = sourcesUnder(this.path);
    const all = [...(this.copies ?? this.locations).keys()];
    this.files = all.filter((name) => languageOfFile(name)).sort(inNaturalOrder);
  }

  /** The one to show first. */
  mainFile(design: Design): string {
    const [first] = this.files;
    const named = this.files.find((name) => /^main\.\w+$/i.test(name));
    return named ?? firstProgram(this.linkable(languageOfFile(first) ?? 'tasm7'), design) ?? first;
  }

  /** The sources in a language that can link. Unreadable ones are left out: opening one says why. */
  linkable(language: SourceLanguage): SourceDocument[] {
    const names = TOOLCHAINS[language].linkage
      ? this.files.filter((name) => languageOfFile(name) === language)
      : [];
    return names.flatMap((name) => {
      try {
        const { file, path } = this.read(name);
        return SourceDocument.fromSource(file, path, language);
      } catch {
        return [];
      }
    });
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

/** By their names from the root. Hidden entries and links are passed over. */
function sourcesUnder(root: string): Map<string, Location> {
  const sources = new Map<string, Location>();
  const folders = [{ prefix: '', folder: locateOne(root) }];
  let seen = 0;
  // The list grows as subfolders are found.
  for (const { prefix, folder } of folders) {
    for (const entry of entriesOf(folder)) {
      if (entry.ownName.startsWith('.') || entry.isLink) continue;
      if (entry.kind === 'folder') folders.push({ prefix: `${prefix}${entry.ownName}/`, folder: entry });
      else if (entry.kind === 'file' && languageOfFile(entry.ownName))
        sources.set(prefix + entry.ownName, entry);
      if (++seen > LIMITS.folderEntries || sources.size > LIMITS.folderSources)
        throw new Problem(TOO_MANY).at(root);
    }
  }
  return sources;
}
