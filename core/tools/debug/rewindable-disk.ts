import type { Disk } from '../../parts/card/disk';

type Write = { readonly sector: number; readonly before: Uint8Array } | { readonly refusal: unknown };

/** A card that remembers what its writes replaced, so that it can be seen, or put back, as it was. */
export class RewindableDisk implements Disk {
  /** How many writes there have been, as of the time being visited. */
  position = 0;
  private writes: Write[] = [];
  private forgotten = 0;
  /** During a visit to the past, the sectors that differed then. The card itself is left alone. */
  private past: Map<number, Uint8Array> | undefined;

  constructor(private readonly disk: Disk) {}

  get sectorCount(): number {
    return this.disk.sectorCount;
  }

  get remembered(): number {
    return this.writes.length;
  }

  read(sector: number): Uint8Array {
    return this.past?.get(sector) ?? this.disk.read(sector);
  }

  write(sector: number, bytes: Uint8Array): void {
    const original = this.writes.at(this.position++ - this.forgotten);
    if (this.past) {
      if (original && 'refusal' in original) throw original.refusal;
      this.past.set(sector, bytes);
      return;
    }
    try {
      const before = this.disk.read(sector);
      this.disk.write(sector, bytes);
      this.writes.push({ sector, before });
    } catch (refusal) {
      this.writes.push({ refusal });
      throw refusal;
    }
  }

  visit(position: number): void {
    this.position = position;
    this.past = this.sectorsAt(position);
  }

  leave(): void {
    this.position = this.forgotten + this.writes.length;
    this.past = undefined;
  }

  /** Makes the time being visited the present, on the card itself too. If that refuses, it stays as it was. */
  stay(): void {
    const undone: [number, Uint8Array][] = [];
    try {
      for (const [sector, bytes] of this.sectorsAt(this.position)) {
        const latest = this.disk.read(sector);
        this.disk.write(sector, bytes);
        undone.push([sector, latest]);
      }
    } catch (refusal) {
      for (const [sector, latest] of undone) this.disk.write(sector, latest);
      throw refusal;
    }
    this.writes.length = Math.min(this.writes.length, this.position - this.forgotten);
    this.leave();
  }

  forgetBefore(position: number): void {
    if (position > this.forgotten) this.writes = this.writes.slice(position - this.forgotten);
    this.forgotten = position;
  }

  private sectorsAt(position: number): Map<number, Uint8Array> {
    const later = this.writes.slice(position - this.forgotten).reverse();
    return new Map(later.flatMap((write) => ('sector' in write ? [[write.sector, write.before]] : [])));
  }
}
