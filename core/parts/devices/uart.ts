import type { Alarm, Clock } from './clock';

export interface UartTiming {
  /** States from the beginning of a start bit to the end of the stop bit. */
  readonly frame: number;
  /** States from the beginning of a start bit until the byte can be read: the middle of the stop bit. */
  readonly receiveDelay: number;
}

/** What is plugged into a UART. */
export interface UartPeer {
  /** A start bit has just gone onto the line. */
  frameBegan?(byte: number): void;
  /** Its stop bit has ended. */
  frameEnded?(byte: number): void;
  /** The program has taken the waiting byte, or a reset has discarded it. */
  receiverEmptied?(): void;
}

const SEND = 0x80;
const RECEIVE = 0x40;

/**
 * An 8N1 serial port with a holding byte and a shift register for sending, and one byte for receiving.
 * It has no error flags: a new byte replaces one that is waiting, in either direction.
 */
export class Uart {
  readonly state = {
    /** SEND while the holding byte is free, RECEIVE while a byte waits to be read. */
    status: SEND,
    /** The same bits: which of them request an interrupt. */
    control: 0,
    holding: 0,
    shifting: 0,
    arriving: 0,
    received: 0,
  };
  /** Looks at the status, since the last byte in or out, that found nothing to do. It is no part of the hardware. */
  idleLooks = 0;
  peer: UartPeer = {};
  /** Told of each frame as its start bit begins, in either direction. */
  onFrame: ((direction: 'sent' | 'received', byte: number) => void) | undefined;
  private readonly shifterLoads: Alarm;
  private readonly frameEnds: Alarm;
  private readonly byteArrives: Alarm;

  constructor(
    clock: Clock,
    private readonly timing: UartTiming,
    /** Told the levels of the two interrupt lines whenever they may have changed. */
    private readonly setRequests: (receive: boolean, send: boolean) => void,
  ) {
    this.shifterLoads = clock.alarm(() => this.loadShifter());
    this.frameEnds = clock.alarm(() => this.endFrame());
    this.byteArrives = clock.alarm(() => this.receive(this.state.arriving));
  }

  get byteWaiting(): boolean {
    return (this.state.status & RECEIVE) !== 0;
  }

  /** Whether a byte waits for its turn to be sent. Another would replace it. */
  get holdingByte(): boolean {
    return (this.state.status & SEND) === 0;
  }

  get arriving(): boolean {
    return this.byteArrives.armed;
  }

  /** Whether a byte is still on its way out. */
  get sending(): boolean {
    return this.frameEnds.armed || this.shifterLoads.armed;
  }

  get interruptsOnReceiving(): boolean {
    return (this.state.control & RECEIVE) !== 0;
  }

  readStatus(): number {
    const { status } = this.state;
    this.idleLooks = status === SEND ? this.idleLooks + 1 : 0;
    return status;
  }

  writeData(byte: number): void {
    this.idleLooks = 0;
    this.state.holding = byte & 0xff;
    this.setStatus(this.state.status & ~SEND);
    if (!this.sending) this.shifterLoads.after(1);
  }

  readData(): number {
    if (this.byteWaiting) {
      this.setStatus(this.state.status & ~RECEIVE);
      this.peer.receiverEmptied?.();
    }
    return this.state.received;
  }

  writeControl(bits: number): void {
    this.state.control = bits & (SEND | RECEIVE);
    this.setStatus(this.state.status);
  }

  /** The other end began to send `byte` in state `time`. */
  beginReceiving(byte: number, time: number): void {
    this.state.arriving = byte;
    this.onFrame?.('received', byte);
    this.byteArrives.at(time + this.timing.receiveDelay);
  }

  /** Lets a free shift register take its byte without waiting the state that it should. */
  settle(): void {
    if (!this.shifterLoads.armed) return;
    this.shifterLoads.cancel();
    this.loadShifter();
  }

  /** Cuts off any byte on the line, in either direction. */
  reset(): void {
    this.shifterLoads.cancel();
    this.frameEnds.cancel();
    this.byteArrives.cancel();
    this.state.control = this.state.received = 0;
    this.setStatus(SEND);
    this.peer.receiverEmptied?.();
  }

  protected receive(byte: number): void {
    this.state.received = byte;
    this.setStatus(this.state.status | RECEIVE);
  }

  private loadShifter(): void {
    this.state.shifting = this.state.holding;
    this.setStatus(this.state.status | SEND);
    this.frameEnds.after(this.timing.frame);
    this.onFrame?.('sent', this.state.shifting);
    this.peer.frameBegan?.(this.state.shifting);
  }

  private endFrame(): void {
    if (!(this.state.status & SEND)) this.shifterLoads.after(1);
    this.peer.frameEnded?.(this.state.shifting);
  }

  private setStatus(status: number): void {
    this.state.status = status;
    const requests = status & this.state.control;
    this.setRequests((requests & RECEIVE) !== 0, (requests & SEND) !== 0);
  }
}
