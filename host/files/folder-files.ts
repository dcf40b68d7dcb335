// The files of a folder that the user has chosen. Only what is listed here can be read, so no name leads outside.
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import type { ReadFile } from '../../core/tools/project/project';
import { entriesOf, locateOne, type Location } from './locations';
import { readLimited } from './read';

export const TOO_LARGE_A_FOLDER = text(
  `too large a folder: the limit is ${LIMITS.folderSources} sources among ${LIMITS.folderEntries} files`,
  `フォルダが大きすぎます（上限はソース ${LIMITS.folderSources} 個、ファイル ${LIMITS.folderEntries} 個です）`,
);

/** By their names from the root, with `/` between the parts. Hidden entries and links are passed over. */
export function filesUnder(root: string): Map<string, Location> {
  const files = new Map<string, Location>();
  const folders = [{ prefix: '', folder: locateOne(root) }];
  let seen = 0;
  // The list grows as subfolders are found.
  for (const { prefix, folder } of folders) {
    for (const entry of entriesOf(folder)) {
      if (entry.ownName.startsWith('.') || entry.isLink) continue;
      if (entry.kind === 'folder') folders.push({ prefix: `${prefix}${entry.ownName}/`, folder: entry });
      else if (entry.kind === 'file') files.set(prefix + entry.ownName, entry);
      if (++seen > LIMITS.folderEntries) throw new Problem(TOO_LARGE_A_FOLDER).at(root);
    }
  }
  return files;
}

export function readerOf(files: ReadonlyMap<string, Location>): ReadFile {
  return (name) => {
    const location = files.get(name);
    return location && readLimited(location, LIMITS.programFileBytes);
  };
}
