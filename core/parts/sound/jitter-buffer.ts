import { SAMPLE_RATE } from './synthesizer';

const samplesIn = (milliseconds: number): number => (milliseconds * SAMPLE_RATE) / 1000;

/** How far playing stays behind the board, to ride out late deliveries. */
const TARGET_DEPTH = samplesIn(40);
/** Anything older is dropped rather than played late. */
const GREATEST_DEPTH = samplesIn(65);
/** The most that playing speeds up or slows down to hold the depth: 3 cents, which nobody hears. */
const GREATEST_BEND = 0.002;
const CAPACITY = 1 << 14;
/** How fast the last sample fades when there is nothing to play, so that a gap does not pop. */
const FADE = 0.99;

export interface PlaybackStats {
  received: number;
  /** Times the samples ran out in the middle of a sound. */
  underruns: number;
  /** Times late samples were thrown away. */
  drops: number;
  /** The longest that any sample has waited here. */
  longestDelayMs: number;
}

/**
 * Joins the board's clock to the sound card's. Samples arrive in bursts, and not at all during silence;
 * a sound ends on zeros, which tells finishing from running out.
 */
export class JitterBuffer {
  readonly stats: PlaybackStats = { received: 0, underruns: 0, drops: 0, longestDelayMs: 0 };
  private readonly ring = new Float32Array(CAPACITY);
  private written = 0;
  /** Has a fraction, since the two rates differ. */
  private read = 0;
  private trailingZeros = Infinity;
  private averageDepth = TARGET_DEPTH;
  private last = 0;

  constructor(private readonly outputRate: number) {}

  push(samples: Float32Array): void {
    this.stats.received += samples.length;
    // A new sound starts the whole target depth late, so that its next burst is in time.
    if (this.depth === 0 || this.finished) {
      while (this.depth + samples.length < TARGET_DEPTH) this.write(0);
      this.averageDepth = TARGET_DEPTH;
    }
    for (const sample of samples) this.write(sample);
    if (this.depth > GREATEST_DEPTH) {
      this.read = this.written - TARGET_DEPTH;
      this.stats.drops++;
    }
    this.stats.longestDelayMs = Math.max(this.stats.longestDelayMs, (1000 * this.depth) / SAMPLE_RATE);
  }

  pull(output: Float32Array): void {
    this.averageDepth += (this.depth - this.averageDepth) / 64;
    const error = (this.averageDepth - TARGET_DEPTH) / TARGET_DEPTH;
    const step = (SAMPLE_RATE / this.outputRate) * (1 + GREATEST_BEND * Math.max(-1, Math.min(1, 4 * error)));

    for (let i = 0; i < output.length; i++) {
      if (this.depth > 0 && this.depth < step + 1) {
        this.read = this.written;
        if (!this.finished) this.stats.underruns++;
      }
      output[i] = this.last = this.depth > 0 ? this.next(step) : this.last * FADE;
    }
  }

  private get depth(): number {
    return this.written - this.read;
  }

  /** One zero may be a wave crossing the middle. */
  private get finished(): boolean {
    return this.trailingZeros > 1;
  }

  private write(sample: number): void {
    this.ring[this.written++ % CAPACITY] = sample;
    this.trailingZeros = sample === 0 ? this.trailingZeros + 1 : 0;
  }

  private next(step: number): number {
    const whole = Math.floor(this.read);
    const before = this.ring[whole % CAPACITY];
    const after = this.ring[(whole + 1) % CAPACITY];
    const sample = before + (after - before) * (this.read - whole);
    this.read += step;
    return sample;
  }
}
