import type { Alarm, Clock } from '../machine/clock';
import type { Pins } from '../machine/machine';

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
    inputs: 0,
    /** Port C: bit 7 makes the board drive inputs 7–4 with bits 3–0. */
    drive: 0,
    results: new Uint8Array(CHANNELS),
  };
  private readonly rampEnds: Alarm;

  constructor(private readonly clock: Clock) {
    this.rampEnds = clock.alarm(() => this.convert());
  }

  get outputs(): number {
    return this.state.outputs;
  }

  setInputs(bits: number): void {
    this.state.inputs = bits;
    if (!this.rampEnds.armed) this.rampEnds.at(this.clock.nextMultipleOf(RAMP) + RAMP);
  }

  readInputs(): number {
    const { drive, inputs, results } = this.state;
    let bits = (drive & 0x80 ? drive << 4 : inputs) & 0xf0;
    for (let channel = 0; channel < CHANNELS; channel++) bits |= (results[channel] >> 7) << channel;
    return bits;
  }

  reset(): void {
    this.state.outputs = this.state.drive = 0;
  }

  private convert(): void {
    const { inputs, results } = this.state;
    for (let channel = 0; channel < CHANNELS; channel++) results[channel] = (inputs >> channel) & 1 ? 255 : 0;
  }
}
