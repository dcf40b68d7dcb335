import { text } from '../text/language';
import { LIMITS } from '../text/limits';
import { Problem, tooLarge } from '../text/problem';
import { blankDisk, MemoryDisk, SECTOR_BYTES } from './disk';

/** A card image without its zeros, which are nearly all of it. */
export interface SparseImage {
  readonly sectorCount: number;
  /** Whole sectors, in rising order. */
  readonly runs: readonly { readonly sector: number; readonly bytes: Uint8Array }[];
}

const TOO_SMALL = text('too small to be a card image', 'カードのイメージとしては小さすぎます');

export function sectorsInImage(size: number): number {
  if (size < SECTOR_BYTES) throw new Problem(TOO_SMALL);
  if (size > LIMITS.cardImageBytes) throw tooLarge(LIMITS.cardImageBytes);
  return Math.floor(size / SECTOR_BYTES);
}

export function fromSparse({ sectorCount, runs }: SparseImage): MemoryDisk {
  const disk = blankDisk(sectorCount);
  for (const { sector, bytes } of runs) {
    for (let i = 0; (i + 1) * SECTOR_BYTES <= bytes.length && sector + i < sectorCount; i++) {
      disk.write(sector + i, bytes.subarray(i * SECTOR_BYTES, (i + 1) * SECTOR_BYTES));
    }
  }
  return disk;
}

/** `disk` must be in memory all the way down to a blank one. */
export function toSparse(disk: MemoryDisk): SparseImage {
  const written = new Set<number>();
  for (let layer: unknown = disk; layer instanceof MemoryDisk; layer = layer.base) {
    for (const sector of layer.written.keys()) written.add(sector);
  }

  const runs = [...written]
    .filter((sector) => !written.has(sector - 1))
    .sort((a, b) => a - b)
    .map((sector) => {
      let length = 1;
      while (written.has(sector + length)) length++;
      const bytes = new Uint8Array(length * SECTOR_BYTES);
      for (let i = 0; i < length; i++) bytes.set(disk.read(sector + i), i * SECTOR_BYTES);
      return { sector, bytes };
    });
  return { sectorCount: disk.sectorCount, runs };
}
