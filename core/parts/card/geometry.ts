import { Problem } from '../text/problem';
import { SECTOR_BYTES, viewOf, type Disk } from './disk';
import { say } from './messages';

export const ENTRY_BYTES = 32;
export const FIRST_CLUSTER = 2;
/** The number of clusters alone decides which FAT a volume has. */
export const FAT16_CLUSTERS = { least: 4085, most: 65_524 };

export const PARTITION_TABLE = 446;
const PARTITION_BYTES = 16;
/** In the order in which the IPL looks for them. */
const FAT16_PARTITION_TYPES = [0x06, 0x04, 0x0e];
const OTHER_PARTITION_TYPES: Readonly<Record<number, string | undefined>> = {
  0x01: 'FAT12',
  0x07: 'exFAT/NTFS',
  0x0b: 'FAT32',
  0x0c: 'FAT32',
  0xee: 'GPT',
};

/** Offsets in a volume's boot sector. */
export const Boot = {
  SECTOR_BYTES: 11,
  CLUSTER_SECTORS: 13,
  RESERVED_SECTORS: 14,
  FAT_COPIES: 16,
  ROOT_ENTRIES: 17,
  SMALL_TOTAL: 19,
  FAT_SECTORS: 22,
  LARGE_TOTAL: 32,
} as const;

/** Where a FAT16 volume's parts lie, in sectors from the start of the card. */
export interface Geometry {
  readonly fatStart: number;
  readonly fatSectors: number;
  readonly fatCopies: number;
  readonly rootStart: number;
  readonly dataStart: number;
  readonly clusterSectors: number;
  readonly clusterCount: number;
}

/** Finds the volume that the IPL would boot from, or says why there is none. */
export function readGeometry(disk: Disk): Geometry {
  const start = findVolume(disk);
  if (start >= disk.sectorCount) throw truncated(disk, start + 1);
  const boot = viewOf(disk.read(start));
  if (!isBootSector(boot)) throw new Problem(say.noVolume);

  const fatSectors = boot.getUint16(Boot.FAT_SECTORS, true);
  if (fatSectors === 0) throw new Problem(say.otherFormat('FAT32'));
  const fatCopies = boot.getUint8(Boot.FAT_COPIES);
  const clusterSectors = boot.getUint8(Boot.CLUSTER_SECTORS);
  const end = start + (boot.getUint16(Boot.SMALL_TOTAL, true) || boot.getUint32(Boot.LARGE_TOTAL, true));
  const fatStart = start + boot.getUint16(Boot.RESERVED_SECTORS, true);
  const rootStart = fatStart + fatCopies * fatSectors;
  const dataStart =
    rootStart + Math.ceil((boot.getUint16(Boot.ROOT_ENTRIES, true) * ENTRY_BYTES) / SECTOR_BYTES);
  const clusterCount = Math.floor((end - dataStart) / clusterSectors);

  if (clusterCount > 0 && clusterCount < FAT16_CLUSTERS.least) throw new Problem(say.otherFormat('FAT12'));
  const fatHolds = (fatSectors * SECTOR_BYTES) / 2 - FIRST_CLUSTER;
  if (clusterCount <= 0 || clusterCount > Math.min(FAT16_CLUSTERS.most, fatHolds))
    throw new Problem(say.noVolume);
  if (end > disk.sectorCount) throw truncated(disk, end);
  return { fatStart, fatSectors, fatCopies, rootStart, dataStart, clusterSectors, clusterCount };
}

function findVolume(disk: Disk): number {
  const first = viewOf(disk.read(0));
  if (isBootSector(first)) return 0;
  const partitions = [0, 1, 2, 3].map((i) => PARTITION_TABLE + i * PARTITION_BYTES);
  const typeOf = (partition: number): number => first.getUint8(partition + 4);
  for (const type of FAT16_PARTITION_TYPES) {
    const partition = partitions.find((candidate) => typeOf(candidate) === type);
    if (partition !== undefined) return first.getUint32(partition + 8, true);
  }
  const other = partitions.map((partition) => OTHER_PARTITION_TYPES[typeOf(partition)]).find(Boolean);
  throw new Problem(other ? say.otherFormat(other) : say.noVolume);
}

function isBootSector(sector: DataView): boolean {
  return (
    sector.getUint16(Boot.SECTOR_BYTES, true) === SECTOR_BYTES &&
    sector.getUint8(Boot.CLUSTER_SECTORS) > 0 &&
    [1, 2].includes(sector.getUint8(Boot.FAT_COPIES))
  );
}

function truncated(disk: Disk, sectorsNeeded: number): Problem {
  return new Problem(say.truncated(disk.sectorCount * SECTOR_BYTES, sectorsNeeded * SECTOR_BYTES));
}
