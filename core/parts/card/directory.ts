import { SECTOR_BYTES, viewOf, type Disk } from './disk';
import { ENTRY_BYTES } from './geometry';
import { decodeName } from './names';

const ENTRIES_PER_SECTOR = SECTOR_BYTES / ENTRY_BYTES;
/** FAT's own limit. */
export const MOST_SLOTS = 65_536;
const DELETED = 0xe5;
const Attribute = { LABEL: 0x08, FOLDER: 0x10, ARCHIVE: 0x20, LONG_NAME: 0x0f } as const;
const Field = { ATTRIBUTES: 11, MODIFIED: 22, CLUSTER: 26, SIZE: 28 } as const;

/** A date in the high word and a time in the low, as FAT keeps them. */
export type Stamp = number;
/** 1 January 1980, for cards that must be the same every time. */
export const EPOCH: Stamp = 0x0021_0000;

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly size: number;
  readonly cluster: number;
}

interface Slotted extends Entry {
  readonly slot: number;
  /** Slots before it that hold its long name, which the TaC ignores. */
  readonly longNameSlots: number;
}

export function encodeEntry(
  name: Uint8Array,
  { isFolder, size, cluster }: Omit<Entry, 'name'>,
  stamp: Stamp,
): Uint8Array {
  const bytes = new Uint8Array(ENTRY_BYTES);
  const view = viewOf(bytes);
  bytes.set(name);
  view.setUint8(Field.ATTRIBUTES, isFolder ? Attribute.FOLDER : Attribute.ARCHIVE);
  view.setUint32(Field.MODIFIED, stamp, true);
  view.setUint16(Field.CLUSTER, cluster, true);
  view.setUint32(Field.SIZE, size, true);
  return bytes;
}

/** One folder's table of names, read once and kept in step with the card. */
export class Directory {
  readonly entries = new Map<string, Slotted>();
  private readonly sectors: number[] = [];
  /** Deleted slots, and after them every slot from `unusedFrom` on. */
  private readonly reusable: number[] = [];
  private unusedFrom = 0;

  constructor(
    private readonly disk: Disk,
    sectors: readonly number[],
  ) {
    this.extend(sectors);
    for (
      let longNameSlots = 0, sector: Uint8Array = new Uint8Array();
      this.unusedFrom < this.slotCount;
      this.unusedFrom++
    ) {
      const slot = this.unusedFrom;
      if (slot % ENTRIES_PER_SECTOR === 0) sector = disk.read(this.sectorOf(slot));
      const bytes = sector.subarray(this.offsetOf(slot), this.offsetOf(slot) + ENTRY_BYTES);
      if (bytes[0] === 0) break;
      if (bytes[0] === DELETED) this.reusable.push(slot);
      else if (!(bytes[Field.ATTRIBUTES] & Attribute.LABEL)) this.remember(bytes, slot, longNameSlots);
      longNameSlots =
        bytes[0] !== DELETED && bytes[Field.ATTRIBUTES] === Attribute.LONG_NAME ? longNameSlots + 1 : 0;
    }
  }

  get slotCount(): number {
    return Math.min(this.sectors.length * ENTRIES_PER_SECTOR, MOST_SLOTS);
  }

  get isFull(): boolean {
    return this.reusable.length === 0 && this.unusedFrom === this.slotCount;
  }

  /** The new sectors must be blank. */
  extend(sectors: readonly number[]): void {
    for (const sector of sectors) this.sectors.push(sector);
  }

  /** Adds an entry, or replaces the one of the same name in a single write. */
  put(bytes: Uint8Array): void {
    const old = this.entries.get(decodeName(bytes));
    const slot = old?.slot ?? this.reusable.pop() ?? this.unusedFrom++;
    this.patch(slot, bytes);
    this.remember(bytes, slot, old?.longNameSlots ?? 0);
  }

  remove(name: string): void {
    const entry = this.entries.get(name);
    if (!entry) return;
    for (let slot = entry.slot - entry.longNameSlots; slot <= entry.slot; slot++) {
      this.patch(slot, Uint8Array.of(DELETED));
      this.reusable.push(slot);
    }
    this.entries.delete(name);
  }

  private remember(bytes: Uint8Array, slot: number, longNameSlots: number): void {
    const view = viewOf(bytes);
    const name = decodeName(bytes);
    const isFolder = (bytes[Field.ATTRIBUTES] & Attribute.FOLDER) !== 0;
    if (isFolder && (name === '.' || name === '..')) return;
    const size = isFolder ? 0 : view.getUint32(Field.SIZE, true);
    this.entries.set(name, {
      name,
      isFolder,
      size,
      cluster: view.getUint16(Field.CLUSTER, true),
      slot,
      longNameSlots,
    });
  }

  private patch(slot: number, bytes: Uint8Array): void {
    const sector = Uint8Array.from(this.disk.read(this.sectorOf(slot)));
    sector.set(bytes, this.offsetOf(slot));
    this.disk.write(this.sectorOf(slot), sector);
  }

  private sectorOf(slot: number): number {
    return this.sectors[Math.floor(slot / ENTRIES_PER_SECTOR)];
  }

  private offsetOf(slot: number): number {
    return (slot % ENTRIES_PER_SECTOR) * ENTRY_BYTES;
  }
}
