import { blankDisk, SECTOR_BYTES, viewOf, type MemoryDisk } from './disk';
import { Boot, FAT16_CLUSTERS, FIRST_CLUSTER, PARTITION_TABLE } from './geometry';

/** In MiB. Past 2 GiB a cluster would be larger than TacOS can count. */
export const CARD_SIZES = { least: 8, usual: 32, most: 2048 } as const;

const SECTORS_PER_MIB = 2 ** 20 / SECTOR_BYTES;
const VOLUME_START = 2048;
const ROOT_ENTRIES = 512;
const FAT_COPIES = 2;
const FIXED_DISK = 0xf8;
const SIGNATURE = [0x55, 0xaa];

/** A blank card as the real IPL wants it: an MBR, and one FAT16 partition of type 06H. */
export function formatCard(mebibytes: number): MemoryDisk {
  const disk = blankDisk(mebibytes * SECTORS_PER_MIB);
  const total = disk.sectorCount - VOLUME_START;
  // TacOS hangs in mkdir if a cluster is a single sector, so the smallest cards get two.
  let clusterSectors = mebibytes < 16 ? 2 : 4;
  while (total / clusterSectors > FAT16_CLUSTERS.most) clusterSectors *= 2;
  const fatSectors = Math.ceil((2 * (total / clusterSectors + FIRST_CLUSTER)) / SECTOR_BYTES);

  disk.write(0, masterBootRecord(total));
  disk.write(VOLUME_START, bootSector(total, clusterSectors, fatSectors));
  for (let copy = 0; copy < FAT_COPIES; copy++) {
    disk.write(VOLUME_START + 1 + copy * fatSectors, sectorWith([0, [FIXED_DISK, 0xff, 0xff, 0xff]]));
  }
  return disk;
}

/** A size with room for these files and as much again. */
export function sizeFor(contentBytes: number, entries: number): number {
  const largestCluster = 8192;
  let mebibytes: number = CARD_SIZES.usual;
  while (mebibytes * 2 ** 20 < 2 * contentBytes + entries * largestCluster) mebibytes *= 2;
  return mebibytes;
}

function masterBootRecord(total: number): Uint8Array {
  // FE FF FF in place of cylinder, head and sector means "use the sector numbers".
  const sector = sectorWith(
    [PARTITION_TABLE, [0, 0xfe, 0xff, 0xff, 0x06, 0xfe, 0xff, 0xff]],
    [510, SIGNATURE],
  );
  viewOf(sector).setUint32(PARTITION_TABLE + 8, VOLUME_START, true);
  viewOf(sector).setUint32(PARTITION_TABLE + 12, total, true);
  return sector;
}

function bootSector(total: number, clusterSectors: number, fatSectors: number): Uint8Array {
  const ascii = (letters: string): Uint8Array => new TextEncoder().encode(letters);
  const sector = sectorWith(
    [0, [0xeb, 0x3c, 0x90, ...ascii('TEC7    ')]],
    [Boot.CLUSTER_SECTORS, [clusterSectors, 1, 0, FAT_COPIES]],
    [21, [FIXED_DISK]],
    // Sectors a track, and heads. Nothing uses them, but mtools refuses zeros.
    [24, [32, 0, 64, 0]],
    // Drive number, the mark of the fields that follow, serial number, label and kind.
    [36, [0x80, 0, 0x29, ...ascii('TeC7NO NAME    FAT16   ')]],
    [510, SIGNATURE],
  );
  const view = viewOf(sector);
  view.setUint16(Boot.SECTOR_BYTES, SECTOR_BYTES, true);
  view.setUint16(Boot.ROOT_ENTRIES, ROOT_ENTRIES, true);
  view.setUint16(Boot.FAT_SECTORS, fatSectors, true);
  view.setUint32(28, VOLUME_START, true);
  if (total <= 0xffff) view.setUint16(Boot.SMALL_TOTAL, total, true);
  else view.setUint32(Boot.LARGE_TOTAL, total, true);
  return sector;
}

function sectorWith(...fields: [offset: number, bytes: number[]][]): Uint8Array {
  const sector = new Uint8Array(SECTOR_BYTES);
  for (const [offset, bytes] of fields) sector.set(bytes, offset);
  return sector;
}
