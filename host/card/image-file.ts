import * as fs from 'node:fs';
import { SECTOR_BYTES, type Disk } from '../../core/parts/card/disk';
import { sectorsInImage, type SparseImage } from '../../core/parts/card/sparse-image';
import { checksum } from '../../core/parts/text/checksum';
import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { errorCode, onFile } from '../files/errors';
import { writeAtomically } from '../files/write';
import { lockImage } from './image-lock';

const SCAN_SECTORS = 128;

const NOT_A_FILE = text(
  'a card image must be an ordinary file',
  'カードのイメージは通常のファイルでなければなりません',
);
const READ_ONLY = text('the image file is read-only', 'イメージファイルが読み取り専用です');
const CHANGED_OUTSIDE = text(
  'another program has changed this image since it was inserted, so writing could damage it. Eject it and insert it again',
  'カードを入れたあとに、ほかのプログラムがこのイメージを書き換えました。壊さないよう書き込みを止めています。カードを入れ直してください',
);

/**
 * A card image, read and written a sector at a time, so its size costs nothing. Each write goes straight
 * to the system, and so survives this process being killed.
 */
export class ImageFile implements Disk {
  readonly sectorCount: number;
  /** False also when writing was wanted but the file does not allow it. */
  readonly writable: boolean;
  private readonly descriptor: number;
  private readonly unlock: () => void = () => undefined;
  /** The file's time when we last knew that nothing we rely on had changed. */
  private modified: bigint;
  /** A checksum of each sector as it was when first read, or as we wrote it. */
  private readonly known = new Map<number, number>();

  constructor(
    readonly path: string,
    wanted: 'read' | 'write',
  ) {
    this.sectorCount = onFile(path, () => {
      const status = fs.statSync(path);
      if (!status.isFile()) throw new Problem(NOT_A_FILE);
      return sectorsInImage(status.size);
    });
    const writing = wanted === 'write' ? onFile(path, () => openForWriting(path)) : undefined;
    this.writable = writing !== undefined;
    this.descriptor = writing ?? onFile(path, () => fs.openSync(path, 'r'));
    this.modified = this.modifiedAt();
    try {
      if (this.writable) this.unlock = onFile(path, () => lockImage(this.descriptor));
    } catch (error) {
      fs.closeSync(this.descriptor);
      throw error;
    }
  }

  read(sector: number): Uint8Array {
    const bytes = this.readSector(sector);
    if (this.writable && !this.known.has(sector)) this.known.set(sector, checksum(bytes));
    return bytes;
  }

  /** The sectors, but for long stretches of zeros. */
  *usedSectors(): Generator<[number, Uint8Array]> {
    const [block, zeros] = [
      Buffer.alloc(SCAN_SECTORS * SECTOR_BYTES),
      Buffer.alloc(SCAN_SECTORS * SECTOR_BYTES),
    ];
    for (let first = 0; first < this.sectorCount; first += SCAN_SECTORS) {
      onFile(this.path, () =>
        fs.readSync(this.descriptor, block.fill(0), 0, block.length, first * SECTOR_BYTES),
      );
      if (block.equals(zeros)) continue;
      for (let sector = first; sector < Math.min(first + SCAN_SECTORS, this.sectorCount); sector++)
        yield [sector, this.read(sector)];
    }
  }

  write(sector: number, bytes: Uint8Array): void {
    onFile(this.path, () => {
      if (!this.writable) throw new Problem(READ_ONLY);
      if (this.wasReplaced() || this.wasChanged()) throw new Problem(CHANGED_OUTSIDE);
      fs.writeSync(this.descriptor, bytes, 0, SECTOR_BYTES, sector * SECTOR_BYTES);
      this.known.set(sector, checksum(bytes));
      this.modified = this.modifiedAt();
    });
  }

  close(): void {
    try {
      if (this.writable) onFile(this.path, () => fs.fsyncSync(this.descriptor));
    } finally {
      fs.closeSync(this.descriptor);
      this.unlock();
    }
  }

  private readSector(sector: number): Uint8Array {
    const bytes = new Uint8Array(SECTOR_BYTES);
    onFile(this.path, () => fs.readSync(this.descriptor, bytes, 0, SECTOR_BYTES, sector * SECTOR_BYTES));
    return bytes;
  }

  /** A write would then go to a file that has no name, and be lost. */
  private wasReplaced(): boolean {
    return fs.fstatSync(this.descriptor).nlink === 0;
  }

  /**
   * A new time is only a reason to look: a backup may have touched the file, and on a network folder our own
   * write can move its time seconds later. What counts is whether any sector that we have seen has changed.
   */
  private wasChanged(): boolean {
    if (this.modifiedAt() === this.modified) return false;
    for (const [sector, sum] of this.known) if (checksum(this.readSector(sector)) !== sum) return true;
    return false;
  }

  private modifiedAt(): bigint {
    return fs.fstatSync(this.descriptor, { bigint: true }).mtimeNs;
  }
}

function openForWriting(path: string): number | undefined {
  try {
    return fs.openSync(path, 'r+');
  } catch (error) {
    if (['EACCES', 'EPERM', 'EROFS'].includes(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}

export function withImage<T>(path: string, wanted: 'read' | 'write', work: (image: ImageFile) => T): T {
  const image = new ImageFile(path, wanted);
  try {
    return work(image);
  } finally {
    image.close();
  }
}

/** Where the file system allows it, the zeros take no space. */
export function writeImage(path: string, { sectorCount, runs }: SparseImage): void {
  // Replacing an image that is in use would leave its user writing to a file that no longer has a name.
  if ((fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0) >= SECTOR_BYTES)
    withImage(path, 'write', () => undefined);
  writeAtomically({
    path,
    contents: (descriptor) => {
      fs.ftruncateSync(descriptor, sectorCount * SECTOR_BYTES);
      for (const { sector, bytes } of runs) {
        for (let done = 0; done < bytes.length;) {
          done += fs.writeSync(descriptor, bytes, done, bytes.length - done, sector * SECTOR_BYTES + done);
        }
      }
    },
  });
}
