import { basename, resolve } from 'node:path';
import { demoCardItems } from '../../core/machines/tec7/demo-card';
import { cardWith } from '../../core/parts/card/contents';
import { MemoryDisk, type Disk } from '../../core/parts/card/disk';
import { readGeometry } from '../../core/parts/card/geometry';
import { say } from '../../core/parts/card/messages';
import { checksum } from '../../core/parts/text/checksum';
import { text, type Text } from '../../core/parts/text/language';
import { Problem, within } from '../../core/parts/text/problem';
import { isFolder, readFolder } from './folders';
import { ImageFile } from './image-file';

const PROTECTED = text(
  'The card is write-protected, so the write was refused.',
  'カードが書き込み禁止のため、書き込みを拒否しました。',
);

/** A card that can go in the slot: an image file, which takes its writes, or a copy in memory. */
export class Card implements Disk {
  writeProtected = false;
  /** Counts the writes, so that a view can tell when to look again. */
  writes = 0;
  /** Of a folder, what could not go on the card. */
  warning: Text | undefined;
  /** Where the card can be had again as it was before any writes: a path, or the demo card. */
  origin: { readonly from: 'demo' | 'path'; readonly path: string } | undefined;
  private marked: { writes: number; mark: number } | undefined;

  constructor(
    readonly name: string,
    readonly disk: ImageFile | MemoryDisk,
  ) {}

  static copyOf(name: string, original: Disk): Card {
    return new Card(name, new MemoryDisk(original));
  }

  static demo(): Card {
    return Object.assign(Card.copyOf('demo', cardWith(demoCardItems())), {
      origin: { from: 'demo', path: '' },
    });
  }

  static open(path: string, wanted: 'read' | 'write'): Card {
    const name = basename(resolve(path));
    const origin = { from: 'path', path: resolve(path) } as const;
    if (!isFolder(path)) return Object.assign(new Card(name, new ImageFile(path, wanted)), { origin });

    const { items, leftOut } = readFolder(path);
    const card = Card.copyOf(
      name,
      within(path, () => cardWith(items)),
    );
    card.origin = origin;
    if (leftOut.length > 0) card.warning = say.leftOut(leftOut);
    return card;
  }

  get sectorCount(): number {
    return this.disk.sectorCount;
  }

  /** A checksum of what an OS keeps in memory of a card: its FAT and its root directory. */
  get mark(): number {
    if (this.marked?.writes !== this.writes) this.marked = { writes: this.writes, mark: markOf(this) };
    return this.marked.mark;
  }

  read(sector: number): Uint8Array {
    return this.disk.read(sector);
  }

  write(sector: number, bytes: Uint8Array): void {
    if (this.writeProtected) throw new Problem(PROTECTED);
    this.disk.write(sector, bytes);
    this.writes++;
  }

  close(): void {
    if (this.disk instanceof ImageFile) this.disk.close();
  }
}

function markOf(disk: Disk): number {
  let mark = checksum(disk.read(0));
  try {
    const { fatStart, dataStart } = readGeometry(disk);
    for (let sector = fatStart; sector < dataStart; sector++) mark = checksum(disk.read(sector), mark);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
  return mark;
}
