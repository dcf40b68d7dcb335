import { EPOCH, type Stamp } from './directory';
import { transact, type Disk, type MemoryDisk } from './disk';
import { formatCard, sizeFor } from './format';
import { Volume, type CardItem } from './volume';

/** A new card in memory. The same items always give the same sectors. */
export function cardWith(items: readonly CardItem[], mebibytes?: number, stamp: Stamp = EPOCH): MemoryDisk {
  const total = items.reduce((sum, { bytes }) => sum + (bytes?.length ?? 0), 0);
  const disk = formatCard(mebibytes ?? sizeFor(total, items.length));
  const volume = new Volume(disk);
  for (const item of items) volume.put(item, stamp);
  return disk;
}

/** Makes all of an edit, or none of it. */
export function editCard(disk: Disk, edit: (volume: Volume) => void): void {
  transact(disk, (standIn) => edit(new Volume(standIn)));
}
