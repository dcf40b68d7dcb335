import type { Clock } from '../machine/clock';
import { Spi } from './spi';

const SPI_DATA_IN = 6;

/**
 * The TaC's side of the I/O connector, and its interrupt. The comparators behind inputs 3–0 are taken
 * as ideal, and an input is only ever 0 V or 3.3 V, so the reference is kept but changes nothing.
 */
export class TacPins {
  readonly state = { outputs: 0, inputs: 0, drive: 0, reference: 0x80, mask: 0, invert: 0 };
  readonly spi: Spi;

  constructor(
    clock: Clock,
    private readonly setRequest: (high: boolean) => void,
  ) {
    this.spi = new Spi(clock, () => (this.inputs >> SPI_DATA_IN) & 1);
  }

  get outputs(): number {
    return this.state.outputs ^ this.spi.outputs;
  }

  /** Bit 7 of `drive` makes the board drive inputs 7–4 with its bits 3–0. */
  get inputs(): number {
    const { inputs, drive } = this.state;
    return drive & 0x80 ? ((drive << 4) & 0xf0) | (inputs & 0x0f) : inputs;
  }

  set(register: keyof TacPins['state'], byte: number): void {
    this.state[register] = byte & 0xff;
    this.setRequest(((this.inputs ^ this.state.invert) & this.state.mask) !== 0);
  }

  reset(): void {
    for (const register of ['mask', 'invert', 'drive', 'outputs'] as const) this.set(register, 0);
    this.set('reference', 0x80);
    this.spi.reset();
  }
}
