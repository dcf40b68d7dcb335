import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { TOO_MANY_FILES } from '../../core/parts/zip/directory';
import { isHidden, isLitter } from '../../core/tools/grading/case-files';
import { entriesOf, type Entry, type Location } from './locations';

/** An entry somewhere in a folder, and the way to it from there, with `/` between the names. */
export type Found = Entry & { readonly path: string };

/** All that is in a folder but litter. Hidden folders are listed, but never entered. */
export function search(root: Location, mayEnter: (folder: Entry) => boolean): Found[] {
  const found: Found[] = [];
  const folders = [{ folder: root, prefix: '' }];
  // The list grows as subfolders are found.
  for (const { folder, prefix } of folders) {
    for (const entry of entriesOf(folder).filter(({ ownName }) => !isLitter(ownName))) {
      const path = prefix + entry.ownName;
      if (found.push({ ...entry, path }) > LIMITS.gradedFiles)
        throw new Problem(TOO_MANY_FILES).at(root.name);
      if (entry.kind === 'folder' && !isHidden(entry.ownName) && mayEnter(entry))
        folders.push({ folder: entry, prefix: `${path}/` });
    }
  }
  return found;
}
