import { existsSync, mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { MemoryDisk } from '../../core/parts/card/disk';
import { readGeometry } from '../../core/parts/card/geometry';
import { toSparse, type SparseImage } from '../../core/parts/card/sparse-image';
import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { warningAt } from '../../core/parts/text/warning';
import { Card } from '../../host/card/card';
import { withImage, writeImage } from '../../host/card/image-file';
import { checkWritable } from '../../host/files/write';
import { t, tell, tr, warn } from '../language';
import { ignoredWithout, UsageError } from '../usage';

export interface CardOptions {
  readonly card?: string;
  readonly writeProtect?: boolean;
  readonly saveCard?: string;
  readonly force?: boolean;
}

const NOT_AN_IMAGE = text(
  'this file is not a card image. Choose another name for --save-card, or add --force to replace it',
  'このファイルはカードのイメージではありません。--save-card に別の名前を指定するか、--force を付けて上書きしてください',
);

/** The card of `tec7 run`. Whatever would keep it from being saved is found now, and not after an hour's work. */
export function openCard({
  card: path,
  writeProtect = false,
  saveCard,
  force = false,
}: CardOptions): Card | undefined {
  if (force && saveCard === undefined) warn(warningAt('--force', ignoredWithout('--save-card')));
  if (path === undefined) {
    if (writeProtect) warn(warningAt('--write-protect', ignoredWithout('--card')));
    if (saveCard !== undefined) warn(warningAt('--save-card', ignoredWithout('--card')));
    return undefined;
  }
  const card =
    path === 'demo' && !existsSync(path) ? Card.demo() : Card.open(path, writeProtect ? 'read' : 'write');
  if (saveCard !== undefined && !(card.disk instanceof MemoryDisk)) {
    card.close();
    throw new UsageError(
      tr(
        'an image takes its writes itself, and needs no --save-card',
        'イメージには直接書き込まれるので、--save-card は不要です',
      ),
    );
  }
  if (saveCard !== undefined) checkImagePath(saveCard, force);
  card.writeProtected = writeProtect;
  if (card.warning) tell(t(card.warning));
  return card;
}

export function keepChanges({ disk, writes }: Card, path: string | undefined): void {
  if (!(disk instanceof MemoryDisk)) return;
  if (path !== undefined) return saveSomewhere(path, toSparse(disk));
  if (writes === 0) return;
  tell(
    tr(
      'The TaC wrote to the card, but a folder is never changed. To keep such changes, add --save-card OUT.img.',
      'TaC がカードに書き込みましたが、フォルダは変更しません。変更を残すには --save-card OUT.img を付けてください。',
    ),
  );
}

function checkImagePath(path: string, force: boolean): void {
  checkWritable(path);
  if (force || !existsSync(path) || statSync(path).size === 0) return;
  try {
    withImage(path, 'read', readGeometry);
  } catch {
    throw new Problem(NOT_AN_IMAGE).at(path);
  }
  // Refuses one that is in use.
  withImage(path, 'write', () => undefined);
}

/** The path was good when the run began. If it is not now, the card still must not be lost. */
function saveSomewhere(path: string, image: SparseImage): void {
  try {
    writeImage(path, image);
  } catch (error) {
    try {
      const spare = join(mkdtempSync(join(tmpdir(), 'tec7-')), basename(path));
      writeImage(spare, image);
      tell(tr(`The card is kept as ${spare}`, `カードは ${spare} に残しました`));
    } catch {
      // The first failure is the one to tell.
    }
    throw error;
  }
}
