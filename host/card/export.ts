// Getting the new and changed files off a card that is a copy.
import * as fs from 'node:fs';
import { extname, relative } from 'node:path';
import { withExtension } from '../../core/machines/languages';
import { Volume, type CardItem } from '../../core/parts/card/volume';
import { LIMITS } from '../../core/parts/text/limits';
import { isFolder, readLimited } from '../files/read';
import type { Card } from './card';
import { writeFolder } from './folders';
import { digestOf, manifestOf } from './manifest';

/** What differs from the original, or has gone back to it since an export. */
export function changesOn(card: Card): CardItem[] {
  const { originalFiles, exported } = card;
  return new Volume(card)
    .extract('')
    .filter(({ path, bytes }) => exported.has(path) || originalFiles.get(path) !== digestOf(bytes));
}

/**
 * Writes changes into a folder. A file there is replaced only if it is a version that the card has had;
 * otherwise someone has changed it since, and the card's goes beside it. Returns the names of those.
 */
export function exportChanges(card: Card, changes: readonly CardItem[], root: string): string[] {
  const besides: string[] = [];
  writeFolder(root, changes, (target, { path, bytes }) => {
    if (!fs.existsSync(target)) return target;
    const [ours, theirs] = [digestOf(bytes), digestAt(target)];
    if (theirs === card.originalFiles.get(path) || theirs === card.exported.get(path)) return target;
    if (theirs === ours || ours === card.exported.get(path)) return undefined;

    const extension = extname(target);
    for (let number = 1; ; number++) {
      const beside = withExtension(target, ` (card${number > 1 ? ` ${number}` : ''})${extension}`);
      if (fs.existsSync(beside) && digestAt(beside) !== ours) continue;
      besides.push(relative(root, beside));
      return beside;
    }
  });
  card.exported = new Map([...card.exported, ...manifestOf(changes)]);
  return besides;
}

function digestAt(path: string): string {
  return isFolder(path) ? '' : digestOf(readLimited(path, LIMITS.cardCopyBytes));
}
