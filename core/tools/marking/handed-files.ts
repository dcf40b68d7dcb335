// What a teacher hands over to be marked: files and folders, with each zip seen as the folder that it holds.
import { extensionOf, SOURCE_EXTENSIONS } from '../../machines/languages';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { Problem, tooLarge } from '../../parts/text/problem';
import { readZipEntry } from '../../parts/zip/contents';
import { listZip, TOO_MANY_FILES } from '../../parts/zip/directory';
import { HAND_IN_EXTENSION } from '../exercises/hand-in';
import { isHidden, isLitter } from '../grading/case-files';

export const ZIP_EXTENSION = '.zip';

export interface HandedFile {
  /** With `/` between its names. */
  readonly path: string;
  /** Milliseconds since 1970. */
  readonly modified?: number;
  /** A folder has none. It throws a `Problem`, which does not name the file. */
  readonly read?: (limit: number) => Uint8Array;
  /** Why nothing can be had from it. */
  readonly refusal?: Text;
}

const TOO_DEEP = text(
  `zips lie inside each other more than ${LIMITS.zipDepth} deep`,
  `zip の入れ子が ${LIMITS.zipDepth} 段を超えています`,
);

export function isZip(path: string): boolean {
  return extensionOf(path) === ZIP_EXTENSION;
}

/** Notepad adds `.txt` to a name, and Windows then hides it. */
export function withoutAddedTxt(name: string): string {
  const shorter = name.replace(/\.txt$/i, '');
  return [...SOURCE_EXTENSIONS, HAND_IN_EXTENSION].includes(extensionOf(shorter)) ? shorter : name;
}

/** The most that marking reads of a file of this name, or `undefined` if it reads none. */
export function readingLimitOf(path: string): number | undefined {
  const extension = extensionOf(withoutAddedTxt(path));
  if (extension === ZIP_EXTENSION) return LIMITS.zipFileBytes;
  if (extension === HAND_IN_EXTENSION) return LIMITS.problemFileBytes;
  return SOURCE_EXTENSIONS.includes(extension) ? LIMITS.programFileBytes : undefined;
}

/** What may still be taken out of a zip, counting the zips inside it. */
interface Allowance {
  readonly limit: number;
  bytesRead: number;
  entries: number;
}

/**
 * All that is in a zip but litter, with paths from inside it. Every folder is listed, and a hidden one is not
 * entered. A zip inside is a folder, with a `refusal` if it cannot be opened. No other file is inflated yet.
 */
export function filesInZip(bytes: Uint8Array, enclosing: readonly Allowance[] = []): HandedFile[] {
  if (enclosing.length === LIMITS.zipDepth) throw new Problem(TOO_DEEP);
  const limit = enclosing.length === 0 ? LIMITS.zipReadBytes : LIMITS.innerZipReadBytes;
  const allowances = [...enclosing, { limit, bytesRead: 0, entries: 0 }];
  const entries = listZip(bytes).filter(({ path }) => path !== '' && !isLitter(path));
  countEntries(allowances, entries.length);

  const folders = new Set<string>();
  const files = entries.flatMap((entry): HandedFile[] => {
    const names = entry.path.split('/');
    let folder = '';
    for (const name of entry.isFolder ? names : names.slice(0, -1)) {
      folder += folder === '' ? name : `/${name}`;
      if (folders.add(folder).size > LIMITS.gradedFiles) throw new Problem(TOO_MANY_FILES);
      if (isHidden(name)) return [];
    }
    if (entry.isFolder) return [];
    const read = (most: number): Uint8Array => {
      if (entry.size > most) throw tooLarge(most);
      countBytes(allowances, Math.max(entry.size, entry.packedSize));
      return readZipEntry(bytes, entry, most);
    };
    return expandZip({ path: entry.path, modified: entry.modified, read }, allowances);
  });
  return [...Array.from(folders, (path) => ({ path })), ...files];
}

/** A zip as a folder, followed by what it holds. Anything else comes back as it is. */
export function expandZip(file: HandedFile, enclosing: readonly Allowance[] = []): HandedFile[] {
  const { path, read } = file;
  if (!read || !isZip(path) || isHidden(path)) return [file];
  try {
    const inside = filesInZip(read(LIMITS.zipFileBytes), enclosing);
    return [{ path }, ...inside.map((inner) => ({ ...inner, path: `${path}/${inner.path}` }))];
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return [{ path, refusal: error.text }];
  }
}

function countEntries(allowances: readonly Allowance[], count: number): void {
  if (allowances.some(({ entries }) => entries + count > LIMITS.gradedFiles))
    throw new Problem(TOO_MANY_FILES);
  for (const allowance of allowances) allowance.entries += count;
}

function countBytes(allowances: readonly Allowance[], count: number): void {
  const spent = allowances.find(({ limit, bytesRead }) => bytesRead + count > limit);
  if (spent) {
    const limit = `${spent.limit / 2 ** 20} MiB`;
    throw new Problem(text(`its zip expands to more than ${limit}`, `zip を展開すると ${limit} を超えます`));
  }
  for (const allowance of allowances) allowance.bytesRead += count;
}
