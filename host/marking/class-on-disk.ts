import * as fs from 'node:fs';
import { resolve, sep } from 'node:path';
import { compose, text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import type { HandedFile } from '../../core/tools/marking/handed-files';
import { identityOf, type Location } from '../files/locations';
import { isFolder, readLimited } from '../files/read';
import { search } from '../files/search';

/** A file has the name that the system knows it by too. */
type DiskFile = HandedFile & { readonly onDisk?: string };

const LINK = text('it is a link to a folder', 'フォルダへのリンクです');
const DEVICE = text('it is no ordinary file', '通常のファイルではありません');

/** The command line's files and folders as if they had been dropped on the window, each under its own name. */
export function classOnDisk(given: readonly Location[]): DiskFile[] {
  const distinct = [...new Map(given.map((location) => [identityOf(location), location])).values()];
  const roots = rootNames(distinct);
  return distinct.flatMap((location, i) => {
    const root = roots[i];
    if (!isFolder(location)) return fileAt(root, location);
    const inside = search(location, ({ isLink }) => !isLink).map((entry): DiskFile => {
      const path = `${root}/${entry.path}`;
      if (entry.kind === 'file') return fileAt(path, entry);
      if (entry.kind === 'device')
        return {
          path,
          read: () => {
            throw new Problem(DEVICE);
          },
        };
      return { path, refusal: entry.isLink ? LINK : undefined };
    });
    return [{ path: root }, ...inside];
  });
}

/** Paths from the folder that they all lie in, so that `a/add.t7 b/add.t7` keeps its two students. */
function rootNames(locations: readonly Location[]): string[] {
  const paths = locations.map(({ name }) => resolve(name).split(sep));
  let shared = 0;
  while (paths.every((names) => shared < names.length - 1 && names[shared] === paths[0][shared])) shared++;
  // A hidden folder that is named on the command line is meant.
  return paths.map((names) =>
    names
      .slice(shared)
      .map((name) => name.replace(/^\./, '_'))
      .join('/'),
  );
}

export function fileAt(path: string, location: Location): DiskFile {
  const read = (limit: number): Uint8Array => {
    try {
      return readLimited(location, limit);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      // Whoever reports this names the file.
      throw new Problem(compose((language) => error.text[language].replace(`${location.name}: `, '')));
    }
  };
  return { path, onDisk: location.name, modified: modifiedAt(location), read };
}

/** If the file cannot be had, reading it says why. */
function modifiedAt({ raw }: Location): number | undefined {
  try {
    return fs.statSync(raw).mtimeMs;
  } catch {
    return undefined;
  }
}
