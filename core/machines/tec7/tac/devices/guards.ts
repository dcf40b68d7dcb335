import { Guard } from '../../../../parts/machine/stop-points';

const FRAME_BYTES = 256;
const FRAME_WORDS = FRAME_BYTES / 2;

/** The words of memory that translated code must not touch unnoticed: its own, and those that are watched. */
export class Guards {
  /** `Guard` bits, by word. */
  readonly bits: Uint8Array;
  /** By frame: changes whenever code in it may have. */
  readonly stamps: Int32Array;
  private latestStamp = 0;

  constructor(cellCount: number) {
    this.bits = new Uint8Array(cellCount / 2);
    this.stamps = new Int32Array(cellCount / FRAME_BYTES);
  }

  /** To be called when a cell is changed. The frame's code is guarded again once it has been checked. */
  noteChange(cell: number): void {
    if (!(this.bits[cell >> 1] & Guard.CODE)) return;
    const frame = cell >> 8;
    for (let word = frame * FRAME_WORDS; word < (frame + 1) * FRAME_WORDS; word++)
      this.bits[word] &= ~Guard.CODE;
    this.stamps[frame] = this.nextStamp();
  }

  /** Anything may have been changed, without a word. */
  suspectAll(): void {
    this.stamps.fill(this.nextStamp());
  }

  private nextStamp(): number {
    return (this.latestStamp = (this.latestStamp + 1) | 0);
  }
}
