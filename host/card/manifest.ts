import { createHash } from 'node:crypto';
import type { Disk } from '../../core/parts/card/disk';
import { Volume, type CardItem } from '../../core/parts/card/volume';
import { Problem } from '../../core/parts/text/problem';

/** A digest of each file of a card, by its path. A folder's is empty. */
export type Manifest = ReadonlyMap<string, string>;

export function digestOf(bytes: Uint8Array | undefined): string {
  return bytes ? createHash('sha256').update(bytes).digest('base64') : '';
}

export function manifestOf(items: readonly CardItem[]): Manifest {
  return new Map(items.map(({ path, bytes }) => [path, digestOf(bytes)]));
}

/** Empty for a card whose files cannot be read, so that all of them will count as new. */
export function manifestOfDisk(disk: Disk): Manifest {
  try {
    return manifestOf(new Volume(disk).extract(''));
  } catch (error) {
    if (error instanceof Problem) return new Map();
    throw error;
  }
}
