import type { SpeakerListener } from './signal';

export const SAMPLE_RATE = 48_000;

/** Height of the speaker's step. Leaves room for the filter's overshoot. */
const AMPLITUDE = 0.5;
/** Samples over which an edge is spread, and positions between two samples at which it can fall. */
const TAPS = 16;
const PHASES = 64;
/** As a fraction of the sample rate: 16 kHz. */
const CUTOFF = 1 / 3;
/** A speaker does not hold a level. This lets one fade in about 8 ms: a high-pass at 19 Hz. */
const LEAK = 0.9975;
/** Below one step of a 16-bit sample. */
const SILENCE = 1e-5;

/** For each phase, a windowed-sinc impulse of unit area. Summed up, it is a band-limited step. */
const IMPULSES = Array.from({ length: PHASES + 1 }, (_, phase) => {
  const taps = Float64Array.from({ length: TAPS }, (_, tap) => {
    const x = tap - TAPS / 2 + 1 - phase / PHASES;
    const angle = (2 * Math.PI * x) / TAPS;
    const blackman = 0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
    return blackman * (x === 0 ? 2 * Math.PI * CUTOFF : Math.sin(2 * Math.PI * CUTOFF * x) / x);
  });
  const area = taps.reduce((sum, tap) => sum + tap);
  return taps.map((tap) => tap / area);
});

/**
 * Turns the speaker's edges into band-limited samples. Sound is a function of board time alone: the
 * same program gives the same samples however the rendering is cut up, for the window and a WAV alike.
 */
export class Synthesizer {
  /** The derivative of the signal, from sample number `rendered` on. */
  private slopes = new Float64Array(4096);
  private rendered = 0;
  /** The number of the first sample that no edge has touched. */
  private untouchedFrom = 0;
  private output = 0;
  private level = false;
  private toneHz = 0;
  /** The tone's half wave that the wire is in, counted from power-on. */
  private halfWave = 0;
  private wire = false;
  /** Off while the board runs too fast to be heard. */
  private audible = true;

  readonly listener: SpeakerListener = (seconds, level, toneHz) => {
    this.playToneUntil(seconds);
    this.level = level;
    this.toneHz = toneHz;
    this.halfWave = Math.floor(seconds * 2 * toneHz);
    this.drive(seconds);
  };

  /** The samples from the last call up to `seconds` of board time. */
  render(seconds: number): Float32Array {
    this.playToneUntil(seconds);
    const count = Math.max(0, Math.floor(seconds * SAMPLE_RATE) - this.rendered);
    this.reserve(count + TAPS + 1);
    const samples = new Float32Array(count);
    for (let i = 0; i < count; i++) {
      this.output = this.output * LEAK + this.slopes[i];
      if (Math.abs(this.output) < SILENCE) this.output = 0;
      samples[i] = this.output;
    }
    this.slopes.copyWithin(0, count).fill(0, this.slopes.length - count);
    this.rendered += count;
    return samples;
  }

  /** If `render` would give only zeros, passes over them without making them. */
  skipSilence(seconds: number): boolean {
    this.playToneUntil(seconds);
    const isSilent = this.output === 0 && this.untouchedFrom <= this.rendered;
    if (isSilent) this.rendered = Math.max(this.rendered, Math.floor(seconds * SAMPLE_RATE));
    return isSilent;
  }

  /** Stops making samples, at no cost per edge, until `resume`. */
  suspend(): void {
    this.audible = false;
  }

  resume(seconds: number): void {
    if (this.audible) return;
    this.audible = true;
    this.slopes.fill(0);
    this.untouchedFrom = 0;
    this.output = 0;
    this.rendered = Math.floor(seconds * SAMPLE_RATE);
    this.halfWave = Math.floor(seconds * 2 * this.toneHz);
  }

  private playToneUntil(seconds: number): void {
    if (!this.audible) return;
    const halfWavesPerSecond = 2 * this.toneHz;
    while (this.halfWave + 1 <= seconds * halfWavesPerSecond)
      this.drive(++this.halfWave / halfWavesPerSecond);
  }

  private drive(seconds: number): void {
    const wire = this.level !== (this.halfWave % 2 === 1);
    if (wire === this.wire) return;
    this.wire = wire;
    if (!this.audible) return;

    const position = Math.max(0, seconds * SAMPLE_RATE - this.rendered);
    const first = Math.floor(position);
    const impulse = IMPULSES[Math.round((position - first) * PHASES)];
    const height = wire ? AMPLITUDE : -AMPLITUDE;
    this.reserve(first + TAPS);
    this.untouchedFrom = Math.max(this.untouchedFrom, this.rendered + first + TAPS);
    for (let tap = 0; tap < TAPS; tap++) this.slopes[first + tap] += height * impulse[tap];
  }

  private reserve(length: number): void {
    if (length <= this.slopes.length) return;
    const grown = new Float64Array(2 * length);
    grown.set(this.slopes);
    this.slopes = grown;
  }
}
