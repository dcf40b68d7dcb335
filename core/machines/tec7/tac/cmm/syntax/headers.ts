// Where an `#include` looks.
import type { Source } from '../../../../../parts/asm/assembly';

export interface HeaderSearch {
  /** A file's text, if there is such a file. May throw a `Problem`. */
  read(path: string): string | undefined;
  /** Those of `-I`, in order. */
  readonly folders: readonly string[];
  /** The library's headers, by the name in an `#include`. */
  readonly standard: ReadonlyMap<string, Source>;
}

/** `"name"` is first looked for beside the file that includes it; `<name>` has no `includer`. */
export function findHeader(
  name: string,
  includer: string | undefined,
  search: HeaderSearch,
): Source | undefined {
  const folders = includer === undefined ? search.folders : [folderOf(includer), ...search.folders];
  for (const folder of isAbsolute(name) ? [''] : folders) {
    const path = normalise(folder === '' ? name : `${folder}/${name}`);
    const text = search.read(path);
    if (text !== undefined) return { name: path, text };
  }
  return search.standard.get(name);
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

function isAbsolute(path: string): boolean {
  return /^(?:[/\\]|[A-Za-z]:)/.test(path);
}

/** With `/` between names, and without `.` or a `..` that can go, so that a file has one name. */
export function normalise(path: string): string {
  const root = /^[/\\]{0,2}/.exec(path)?.[0].replaceAll('\\', '/') ?? '';
  const names: string[] = [];
  for (const name of path.split(/[/\\]/)) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (name !== '.' && name !== '') names.push(name);
  }
  return root + names.join('/');
}
