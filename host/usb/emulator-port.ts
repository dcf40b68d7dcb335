import type { Text } from '../../core/parts/text/language';
import type { EmulatorThread } from '../emulator/thread';
import { Listeners, type ByteStream } from './byte-stream';
import { PortSlot } from './port-slot';

/** More than this waiting to go out on a real port is dropped: the emulator is outrunning 9,600 baud. */
const GREATEST_BACKLOG = 2048;

/** The emulated board's USB socket: a line for our own transfers, and optionally a real port for others'. */
export class EmulatorPort implements ByteStream {
  readonly lost = new AbortController().signal;
  readonly shared: PortSlot;
  private readonly listeners = new Listeners();
  private backlog = 0;

  constructor(
    private readonly emulator: EmulatorThread,
    onTrouble: (cause: Text) => void,
  ) {
    this.shared = new PortSlot((bytes) => void this.takeFromPort(bytes), onTrouble);
  }

  async write(bytes: Uint8Array): Promise<void> {
    await this.emulator.call('board.sendSerial', bytes);
  }

  drain(): Promise<void> {
    return Promise.resolve();
  }

  listen(listener: (bytes: Uint8Array) => void): () => void {
    return this.listeners.add(listener);
  }

  /** Bytes that the emulated board has sent. */
  receive(bytes: Uint8Array): void {
    this.listeners.tell(bytes);
    const { line } = this.shared;
    if (!line || this.backlog > GREATEST_BACKLOG) return;
    const part = bytes.subarray(0, GREATEST_BACKLOG);
    this.backlog += part.length;
    // A failure has been reported already, as the loss of the line.
    void line
      .write(part)
      .catch(() => undefined)
      .then(() => (this.backlog -= part.length));
  }

  /** A pseudo-terminal has no baud rate, so it is read no faster than the emulated line takes it. */
  private async takeFromPort(bytes: Uint8Array): Promise<void> {
    const { line } = this.shared;
    line?.setReading(false);
    const backlog = await this.emulator.call('board.sendSerial', bytes).catch(() => 0);
    setTimeout(() => line?.setReading(true), Math.min(1000, Math.max(0, backlog - GREATEST_BACKLOG))).unref();
  }
}
