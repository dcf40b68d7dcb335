import type { Alarm, Clock } from './clock';
import type { TextPort } from './text-port';
import type { Uart } from './uart';

/** 9,600 baud, ten bits a frame. */
const FRAMES_PER_SECOND = 960;
/** Marks a queued byte that must not overrun the one before it. */
const PATIENT = 0x100;

/** The PC's end of a serial line: it sends queued bytes at 9,600 baud and listens. */
export class SerialCable implements TextPort {
  readonly state = { queue: [] as number[], sent: 0, heard: 0 };
  /** Called with each byte from the machine when its stop bit ends. */
  onByte: (byte: number) => void = () => undefined;
  /** A second receiver on the same wire, told of each byte as it begins. */
  tap: ((byte: number) => void) | undefined;
  private readonly lineFrees: Alarm;

  constructor(
    private readonly clock: Clock,
    private readonly uart: Uart,
  ) {
    this.lineFrees = clock.alarm(() => this.sendNext());
    this.plugIn();
  }

  plugIn(): void {
    this.uart.peer = {
      frameEnded: (byte) => this.hear(byte),
      receiverEmptied: () => this.sendNext(),
    };
  }

  hear(byte: number): void {
    this.state.heard++;
    this.onByte(byte);
  }

  /** Bytes that have yet to go onto the line. */
  get backlog(): number {
    return this.state.queue.length - this.state.sent;
  }

  get allRead(): boolean {
    return this.backlog === 0 && !this.uart.arriving && !this.uart.byteWaiting;
  }

  get receiving(): boolean {
    return this.uart.sending;
  }

  /** Sends back to back, as a PC does, whether or not the program keeps up. */
  send(bytes: Uint8Array): void {
    this.enqueue(bytes, 0);
  }

  feed(bytes: Uint8Array): void {
    this.enqueue(bytes, PATIENT);
  }

  private enqueue(bytes: Uint8Array, manner: number): void {
    for (const byte of bytes) this.state.queue.push(byte | manner);
    this.sendNext();
  }

  sendNext(): void {
    const { state, clock, uart } = this;
    if (this.lineFrees.armed || this.backlog === 0) return;
    const next = state.queue[state.sent];
    if (next & PATIENT && uart.byteWaiting) return;

    // Dropping the sent part only when it is the larger keeps a long queue linear in time.
    if (++state.sent > this.backlog) {
      state.queue = state.queue.slice(state.sent);
      state.sent = 0;
    }
    uart.beginReceiving(next & 0xff, clock.now);
    this.tap?.(next & 0xff);
    this.lineFrees.after(clock.hertz / FRAMES_PER_SECOND);
  }
}
