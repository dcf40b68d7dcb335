import type { Alarm, Clock } from '../../../../parts/devices/clock';

const HALF_BITS = 16;

/** The SPI master on the I/O connector: data out on O0, clock on O1, data in on I6. */
export class Spi {
  readonly state = { shifter: 0, divider: 0, halfBitsLeft: 0 };
  private readonly halfBitEnds: Alarm;

  constructor(
    clock: Clock,
    private readonly dataIn: () => number,
    private readonly outputsChanged: () => void,
  ) {
    this.halfBitEnds = clock.alarm(() => this.endHalfBit());
  }

  get busy(): boolean {
    return this.state.halfBitsLeft > 0;
  }

  /** What is XORed onto the output pins. Each bit has the clock low, then high. */
  get outputs(): number {
    return this.busy ? ((this.state.halfBitsLeft & 1) << 1) | (this.state.shifter >> 7) : 0;
  }

  start(byte: number): void {
    this.state.shifter = byte & 0xff;
    this.state.halfBitsLeft = HALF_BITS;
    this.halfBitEnds.after(this.state.divider + 1);
    this.outputsChanged();
  }

  reset(): void {
    this.state.shifter = this.state.divider = this.state.halfBitsLeft = 0;
    this.halfBitEnds.cancel();
  }

  private endHalfBit(): void {
    const { state } = this;
    if (--state.halfBitsLeft % 2 === 0) state.shifter = ((state.shifter << 1) | this.dataIn()) & 0xff;
    if (this.busy) this.halfBitEnds.after(state.divider + 1);
    this.outputsChanged();
  }
}
