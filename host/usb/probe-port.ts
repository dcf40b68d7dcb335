import type { ProbeLine } from '../../core/tools/probes/dialogue';
import type { ProgramTransfer } from '../../core/tools/usb/program-transfer';
import { pause, writePaced, type ByteStream } from './byte-stream';

const LOOK_MS = 4;
/** A stall of our own, with the board's bytes still unread, must not pass for the board's silence. */
const LONGEST_LOOK_MS = 100;
/** Far more than any report, so that only a flood is cut. */
const KEPT_BYTES = 65_536;

/** A serial line as a probe uses it. It listens from the start, since a reply may come before the keying is waited out. */
export class ProbePort implements ProbeLine {
  seconds = 0;
  readonly close: () => void;
  private received: Uint8Array = new Uint8Array();

  constructor(
    private readonly line: ByteStream,
    private readonly cancelled: AbortSignal,
    readonly twrite: (transfer: ProgramTransfer) => Promise<void>,
  ) {
    this.close = line.listen((bytes) => {
      this.received = Buffer.concat([this.received, bytes]).subarray(-KEPT_BYTES);
    });
  }

  /** Cancelling does not cut this short, or the board would be left waiting for the rest. */
  send(bytes: Uint8Array): Promise<void> {
    return writePaced(this.line, bytes, this.line.lost);
  }

  async receive(): Promise<Uint8Array> {
    const began = performance.now();
    await pause(LOOK_MS, this.line.lost, this.cancelled);
    this.seconds += Math.min(performance.now() - began, LONGEST_LOOK_MS) / 1000;
    const { received } = this;
    this.received = new Uint8Array();
    return received;
  }
}
