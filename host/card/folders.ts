import * as fs from 'node:fs';
import { join } from 'node:path';
import type { Stamp } from '../../core/parts/card/directory';
import { say } from '../../core/parts/card/messages';
import { joinPath } from '../../core/parts/card/names';
import { Selection } from '../../core/parts/card/selection';
import type { CardItem } from '../../core/parts/card/volume';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem, within } from '../../core/parts/text/problem';
import { onFile } from '../files/errors';
import { readLimited } from '../files/read';
import { writeAtomically } from '../files/write';

/** What of a folder can go on a card, in a fixed order. Links to folders are not followed. */
export function readFolder(root: string): { items: CardItem[]; leftOut: string[] } {
  const selection = new Selection();
  const items: CardItem[] = [];
  const visit = (relative: string): void => {
    const folder = join(root, relative);
    for (const name of onFile(folder, () => fs.readdirSync(folder)).sort()) {
      const [path, full] = [joinPath(relative, name), join(folder, name)];
      const isSubfolder = onFile(full, () => fs.lstatSync(full).isDirectory());
      const status = onFile(full, () => fs.statSync(full, { throwIfNoEntry: false }));
      if (!status || !(isSubfolder || status.isFile())) continue;
      if (!within(root, () => selection.admits(path, isSubfolder ? 0 : status.size))) continue;
      items.push(isSubfolder ? { path } : { path, bytes: readLimited(full, LIMITS.cardCopyBytes) });
      if (isSubfolder) visit(path);
    }
  };
  visit('');
  return { items, leftOut: selection.leftOut };
}

/**
 * Writes items from a card into a folder. A card's names are in capitals, so each goes to the file or
 * folder that is there already under the same name in any case. `redirect` may send a file elsewhere, or nowhere.
 */
export function writeFolder(
  root: string,
  items: readonly CardItem[],
  redirect: (target: string, item: CardItem) => string | undefined = (target) => target,
): void {
  const listings = new Map<string, Map<string, string>>();
  const locate = (folder: string, name: string): string => {
    const existing =
      listings.get(folder) ?? new Map(namesIn(folder).map((known) => [known.toUpperCase(), known]));
    listings.set(folder, existing);
    const path = join(folder, existing.get(name) ?? name);
    if (onFile(path, () => fs.lstatSync(path, { throwIfNoEntry: false }))?.isSymbolicLink())
      throw new Problem(say.escapes).at(path);
    return path;
  };
  const targets = items.flatMap((item) => {
    const target = item.path.split('/').reduce(locate, root);
    const path = item.bytes ? redirect(target, item) : target;
    return path === undefined ? [] : { path, contents: item.bytes };
  });

  for (const folder of [
    root,
    ...listings.keys(),
    ...targets.flatMap(({ path, contents }) => (contents ? [] : path)),
  ]) {
    onFile(folder, () => fs.mkdirSync(folder, { recursive: true }));
  }
  writeAtomically(...targets.flatMap(({ path, contents }) => (contents ? { path, contents } : [])));
}

function namesIn(folder: string): string[] {
  return fs.existsSync(folder) ? onFile(folder, () => fs.readdirSync(folder)) : [];
}

export function stampNow(): Stamp {
  const now = new Date();
  const date = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  const time = (now.getHours() << 11) | (now.getMinutes() << 5) | (now.getSeconds() >> 1);
  return date * 0x10000 + time;
}
