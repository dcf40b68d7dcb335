import { randomUUID } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { demoCardItems } from '../../core/machines/tec7/demo-card.precomputed';
import { cardWith } from '../../core/parts/card/contents';
import { MemoryDisk, type Disk } from '../../core/parts/card/disk';
import { readGeometry } from '../../core/parts/card/geometry';
import { say } from '../../core/parts/card/messages';
import { checksum } from '../../core/parts/text/checksum';
import { text, type Text } from '../../core/parts/text/language';
import { Problem, within } from '../../core/parts/text/problem';
import { isFolder } from '../files/read';
import { readFolder } from './folders';
import { ImageFile } from './image-file';
import { manifestOfDisk, type Manifest } from './manifest';

const PROTECTED = text(
  'The card is write-protected, so the write was refused.',
  'カードが書き込み禁止のため、書き込みを拒否しました。',
);

/** Where a card can be had again as it was before any writes. */
export interface CardOrigin {
  readonly from: 'demo' | 'path';
  readonly path: string;
}

/** A card that can go in the slot: an image file, which takes its writes, or a copy in memory. */
export class Card implements Disk {
  writeProtected = false;
  /** Counts the writes, so that a view can tell when to look again. */
  writes = 0;
  /** The count of writes when a copy was last saved. */
  savedAt = 0;
  /** Of a folder, what could not go on the card. */
  warning: Text | undefined;
  /** Of a copy: its files as they were at first, where that is not its disk's base, and as last exported. */
  original: Manifest | undefined;
  exported: Manifest = new Map();
  private readonly id = randomUUID();
  private marked: { writes: number; mark: number } | undefined;

  constructor(
    readonly name: string,
    readonly disk: ImageFile | MemoryDisk,
    readonly origin?: CardOrigin,
  ) {}

  static copyOf(name: string, original: Disk, origin?: CardOrigin): Card {
    return new Card(name, new MemoryDisk(original), origin);
  }

  static demo(): Card {
    return Card.copyOf('demo', cardWith(demoCardItems()), { from: 'demo', path: '' });
  }

  static open(path: string, wanted: 'read' | 'write'): Card {
    const name = basename(resolve(path));
    const origin = { from: 'path', path: resolve(path) } as const;
    if (!isFolder(path)) return new Card(name, new ImageFile(path, wanted), origin);

    const { items, leftOut } = readFolder(path);
    const card = Card.copyOf(
      name,
      within(path, () => cardWith(items)),
      origin,
    );
    if (leftOut.length > 0) card.warning = say.leftOut(leftOut);
    return card;
  }

  get sectorCount(): number {
    return this.disk.sectorCount;
  }

  get version(): string {
    return `${this.id} ${this.writes}`;
  }

  get unsaved(): boolean {
    return this.disk instanceof MemoryDisk && this.writes !== this.savedAt;
  }

  /** Whether `origin` would give this very card again. */
  get isAtOrigin(): boolean {
    return this.disk instanceof ImageFile || (this.origin !== undefined && this.writes === 0);
  }

  get originalFiles(): Manifest {
    this.original ??= this.disk instanceof MemoryDisk ? manifestOfDisk(this.disk.base) : new Map();
    return this.original;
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
