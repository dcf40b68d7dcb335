import { DATA_TOGGLES } from './controls';
import type { Lamps } from './panel';

/** The console's lamps but RUN, in the order of the bits of `litMask`, highest first. */
// prettier-ignore
export const LAMP_NAMES = [
  'A7', 'A6', 'A5', 'A4', 'A3', 'A2', 'A1', 'A0',
  ...DATA_TOGGLES,
  'G0', 'G1', 'G2', 'SP', 'PC', 'MM', 'C', 'S', 'Z',
] as const;
export type LampName = (typeof LAMP_NAMES)[number];

/** For each of `LAMP_NAMES`, the part of the time for which it was lit: 0 to 1. */
export type Duties = readonly number[];

/** Coarse enough that a steady program gives a steady picture. */
const LEVELS = 32;

function litMask({ address, data, rotary, flags }: Lamps): number {
  return (address << 17) | (data << 9) | (rotary << 3) | flags;
}

/** Does what the eye does: averages lamps that change faster than the screen. */
export class LampMeter {
  private readonly counts = new Uint32Array(LAMP_NAMES.length);
  private samples = 0;

  sample(lamps: Lamps): void {
    const mask = litMask(lamps);
    for (let i = 0; i < this.counts.length; i++) this.counts[i] += (mask >> (this.counts.length - 1 - i)) & 1;
    this.samples++;
  }

  /** The duties since the last reading. A stopped CPU's lamps are simply as they are `now`. */
  read(now: Lamps): Duties {
    if (now.run !== 'on') this.clear();
    if (this.samples === 0) this.sample(now);
    const duties = Array.from(this.counts, (count) => Math.round((LEVELS * count) / this.samples) / LEVELS);
    this.clear();
    return duties;
  }

  private clear(): void {
    this.counts.fill(0);
    this.samples = 0;
  }
}
