import type { Clock } from '../../../../parts/devices/clock';
import { pinsWhere, type Pins } from '../../../../parts/machine/machine';
import { Spi } from './spi';

const SPI_DATA_IN = 6;
const COMPARATORS = 4;

type PinRegister = 'outputs' | 'drive' | 'reference' | 'mask' | 'invert';

/**
 * The TaC's side of the I/O connector, and its interrupt. It has no converter: inputs 3–0 are the outputs
 * of comparators, and software measures a voltage by varying their reference.
 */
export class TacPins {
  readonly state = { outputs: 0, levels: new Uint8Array(8), drive: 0, reference: 0x80, mask: 0, invert: 0 };
  onOutputs: (() => void) | undefined;
  readonly spi: Spi;

  constructor(
    clock: Clock,
    private readonly setRequest: (high: boolean) => void,
    private readonly referenceAfterReset: number,
  ) {
    this.spi = new Spi(
      clock,
      () => (this.inputs >> SPI_DATA_IN) & 1,
      () => this.onOutputs?.(),
    );
  }

  get outputs(): number {
    return this.state.outputs ^ this.spi.outputs;
  }

  /** Bit 7 of `drive` makes the board drive inputs 7–4 with its bits 3–0. */
  get inputs(): number {
    const { drive, levels, reference } = this.state;
    const bits = pinsWhere(
      levels,
      (level, pin) => level > 0 && level >= (pin < COMPARATORS ? reference : 0x80),
    );
    return drive & 0x80 ? ((drive << 4) & 0xf0) | (bits & 0x0f) : bits;
  }

  set(register: PinRegister, byte: number): void {
    this.state[register] = byte & 0xff;
    if (register === 'outputs') this.onOutputs?.();
    this.updateRequest();
  }

  /** All at once, so that the interrupt sees no edge in between. */
  setLevels(levels: ArrayLike<number>, first = 0): void {
    this.state.levels.set(levels, first);
    this.updateRequest();
  }

  private updateRequest(): void {
    this.setRequest(((this.inputs ^ this.state.invert) & this.state.mask) !== 0);
  }

  reset(): void {
    for (const register of ['mask', 'invert', 'drive', 'outputs'] as const) this.set(register, 0);
    this.set('reference', this.referenceAfterReset);
    this.spi.reset();
  }
}

/** The pins as the world outside meets them. `settle` is called after a job has set them. */
export function connectorOf(pins: TacPins, settle: () => void): Pins {
  const connector: Pins = {
    get outputs(): number {
      return pins.outputs;
    },
    get extraOutputs(): number {
      return pins.state.drive & 0x80 ? pins.inputs >> 4 : 0;
    },
    setInputs: (bits) => {
      pins.setLevels(pins.state.levels.map((_, pin) => ((bits >> pin) & 1 ? 255 : 0)));
      settle();
    },
    get inputs(): number {
      return pins.inputs;
    },
    levels: pins.state.levels,
    setLevel: (pin, level) => pins.setLevels([level], pin),
    onOutputs: undefined,
  };
  pins.onOutputs = (): void => connector.onOutputs?.();
  return connector;
}
