import { Button, type Controls } from '../../../../parts/board/controls';

/** The rest of the board, as the adapter reaches it. */
export interface AdapterWiring {
  tecDataLamps(): number;
  /** The real buttons that are down, undebounced, whoever has the panel. */
  heldButtons(): number;
  /** `controls` has changed. */
  changed(): void;
}

/** Ports 30H to 36H, through which the TaC works the panel's switches and buttons itself. */
export class TecAdapter {
  readonly state = { data: 0, functions: 0, control: 0 };

  constructor(readonly wiring: AdapterWiring) {}

  /** While the adapter is on, these take the place of all the real controls. */
  get controls(): Controls | undefined {
    const { data, functions, control } = this.state;
    if (!(control & 0x80)) return undefined;
    // `Button` numbers its bits as these two ports do: RUN to WRITE, then RESET, LEFT and RIGHT.
    const held = (functions & 0x3f) | ((control & 7) << 6);
    return { data, break: (functions & 0x80) !== 0, step: (functions & 0x40) !== 0, held, sampled: held };
  }

  readButtons(): number {
    const held = this.wiring.heldButtons();
    return (held & Button.RESET ? 2 : 0) | (held & Button.SETA ? 1 : 0);
  }

  set(register: keyof TecAdapter['state'], byte: number): void {
    this.state[register] = byte & 0xff;
    this.wiring.changed();
  }

  reset(): void {
    if (this.controls) this.set('control', 0);
    this.state.data = this.state.functions = this.state.control = 0;
  }
}
