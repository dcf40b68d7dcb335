import type { Alarm, Clock } from '../../../parts/devices/clock';
import { pinsWhere, type Pins } from '../../../parts/machine/machine';

/** States in which the converter's reference climbs through its 256 levels. */
const RAMP = 2048;
const CHANNELS = 4;

/**
 * The I/O connector. Inputs 7–4 are digital; inputs 3–0 reach the CPU only through the converter.
 * A result changes when a whole ramp has seen the new voltage; the hardware's values in between are
 * not modelled.
 */
export class TecPins implements Pins {
  readonly state = {
    outputs: 0,
    /** Port C: bit 7 makes the board drive inputs 7–4 with bits 3–0. */
    drive: 0,
    levels: new Uint8Array(8),
    results: new Uint8Array(CHANNELS),
  };
  onOutputs: (() => void) | undefined;
  private readonly rampEnds: Alarm;

  constructor(private readonly clock: Clock) {
    this.rampEnds = clock.alarm(() => this.state.results.set(this.levels.subarray(0, CHANNELS)));
  }

  get outputs(): number {
    return this.state.outputs;
  }

  get extraOutputs(): number {
    return this.state.drive & 0x80 ? this.state.drive & 0x0f : 0;
  }

  get levels(): Uint8Array {
    return this.state.levels;
  }

  get inputs(): number {
    const { drive, levels, results } = this.state;
    const bits = pinsWhere(levels, (level, pin) => (pin < CHANNELS ? results[pin] : level) >= 0x80);
    return drive & 0x80 ? ((drive << 4) & 0xf0) | (bits & 0x0f) : bits;
  }

  setInputs(bits: number): void {
    for (const pin of this.levels.keys()) this.setLevel(pin, (bits >> pin) & 1 ? 255 : 0);
  }

  setLevel(pin: number, level: number): void {
    this.levels[pin] = level;
    if (!this.rampEnds.armed) this.rampEnds.at(this.clock.nextMultipleOf(RAMP) + RAMP);
  }

  setOutputs(bits: number): void {
    this.state.outputs = bits;
    this.onOutputs?.();
  }

  reset(): void {
    this.state.drive = 0;
    this.setOutputs(0);
  }
}
