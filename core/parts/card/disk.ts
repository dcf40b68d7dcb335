export const SECTOR_BYTES = 512;

/** A card's sectors, wherever they are kept. A fault is thrown as a `Problem`. */
export interface Disk {
  readonly sectorCount: number;
  /** The caller must not change what it gets. */
  read(sector: number): Uint8Array;
  /** The caller must not change `bytes` afterwards. */
  write(sector: number, bytes: Uint8Array): void;
}

const BLANK_SECTOR = new Uint8Array(SECTOR_BYTES);

export function blankDisk(sectorCount: number): MemoryDisk {
  return new MemoryDisk({ sectorCount, read: () => BLANK_SECTOR, write: () => undefined });
}

/** Keeps its writes in memory, and reads everything else from a disk that it never changes. */
export class MemoryDisk implements Disk {
  readonly written = new Map<number, Uint8Array>();

  constructor(readonly base: Disk) {}

  get sectorCount(): number {
    return this.base.sectorCount;
  }

  read(sector: number): Uint8Array {
    return this.written.get(sector) ?? this.base.read(sector);
  }

  write(sector: number, bytes: Uint8Array): void {
    this.written.set(sector, bytes);
  }
}

/**
 * Lets `edit` work on a stand-in, and only if it succeeds repeats its writes on the disk, in their
 * order. So a refused edit changes nothing, and an interrupted one stops at a point the editor chose.
 */
export function transact<T>(disk: Disk, edit: (standIn: Disk) => T): T {
  const draft = new MemoryDisk(disk);
  const writes: [number, Uint8Array][] = [];
  const result = edit({
    sectorCount: disk.sectorCount,
    read: (sector) => draft.read(sector),
    write: (sector, bytes) => {
      draft.write(sector, bytes);
      writes.push([sector, bytes]);
    },
  });
  for (const [sector, bytes] of writes) disk.write(sector, bytes);
  return result;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
