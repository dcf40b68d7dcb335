import { Uart } from '../../../../parts/devices/uart';

const FIFO_BYTES = 128;
const LINES_AFTER_RESET = 1;

/**
 * The adapter for the RN4020 Bluetooth module: a serial port at 115,200 baud that receives into a FIFO,
 * and the module's control lines. The module itself is not emulated, so flow control has no one to pause.
 */
export class BluetoothAdapter extends Uart {
  readonly adapterState = { fifo: [] as number[], lines: LINES_AFTER_RESET, scratch: 0, connected: false };

  /** The receive line dips at each read, so there is a fresh interrupt if more bytes remain. */
  override readData(): number {
    const byte = super.readData();
    const next = this.adapterState.fifo.shift();
    if (next !== undefined) super.receive(next);
    return byte;
  }

  /** `scratch` survives. */
  override reset(): void {
    this.adapterState.fifo = [];
    this.adapterState.lines = LINES_AFTER_RESET;
    super.reset();
  }

  protected override receive(byte: number): void {
    const { fifo } = this.adapterState;
    if (!this.byteWaiting) super.receive(byte);
    else if (fifo.length + 1 < FIFO_BYTES) fifo.push(byte);
  }
}
