import type { Alarm, Clock } from '../../../../parts/devices/clock';
import { TICK } from './timer';

const SEND = 0x80;
const RECEIVE = 0x40;

/**
 * The PS/2 port, and a keyboard on it that takes a millisecond over each byte. A new byte replaces an
 * unread one. Sending has a holding byte and a shift register, as the serial ports have.
 * Known departure: the keyboard neither obeys nor answers what it is sent.
 */
export class KeyboardPort {
  readonly state = { status: SEND, control: 0, received: 0, queue: [] as number[], shifterFreeAt: 0 };
  private readonly byteArrives: Alarm;
  private readonly shifterLoads: Alarm;

  constructor(
    private readonly clock: Clock,
    private readonly setRequests: (receive: boolean, send: boolean) => void,
  ) {
    this.byteArrives = clock.alarm(() => this.receive());
    this.shifterLoads = clock.alarm(() => this.loadShifter());
  }

  get byteWaiting(): boolean {
    return (this.state.status & RECEIVE) !== 0;
  }

  /** Has the keyboard send these scan codes, one after another. */
  type(codes: Iterable<number>): void {
    for (const code of codes) this.state.queue.push(code);
    if (this.state.queue.length > 0 && !this.byteArrives.armed) this.byteArrives.after(TICK);
  }

  readStatus(): number {
    return this.state.status;
  }

  readData(): number {
    this.setStatus(this.state.status & ~RECEIVE);
    return this.state.received;
  }

  writeData(): void {
    this.setStatus(this.state.status & ~SEND);
    this.shifterLoads.at(Math.max(this.clock.now, this.state.shifterFreeAt) + 1);
  }

  /** Lets a free shift register take its byte without waiting the state that it should. */
  settle(): void {
    if (!this.shifterLoads.armed || this.state.shifterFreeAt > this.clock.now) return;
    this.shifterLoads.cancel();
    this.loadShifter();
  }

  writeControl(bits: number): void {
    this.state.control = bits & (SEND | RECEIVE);
    this.setStatus(this.state.status);
  }

  /** The keyboard is not reset, and goes on with what it has to send. */
  reset(): void {
    this.shifterLoads.cancel();
    this.state.control = this.state.received = this.state.shifterFreeAt = 0;
    this.setStatus(SEND);
  }

  private loadShifter(): void {
    this.state.shifterFreeAt = this.clock.now + TICK;
    this.setStatus(this.state.status | SEND);
  }

  private receive(): void {
    this.state.received = this.state.queue.shift() ?? 0;
    this.setStatus(this.state.status | RECEIVE);
    this.type([]);
  }

  private setStatus(status: number): void {
    this.state.status = status;
    const requests = status & this.state.control;
    this.setRequests((requests & RECEIVE) !== 0, (requests & SEND) !== 0);
  }
}
