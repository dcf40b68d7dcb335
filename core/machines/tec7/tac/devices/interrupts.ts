import type { Clock } from '../../../../parts/devices/clock';

/** A request's vector is the word at FFE0H plus twice its number. The older boards use some for other ends. */
// prettier-ignore
export const enum Request {
  TIMER_0, TIMER_1, BLUETOOTH_RECEIVE, BLUETOOTH_SEND, USB_RECEIVE, USB_SEND, TEC_RECEIVE, TEC_SEND, CARD, PINS,
  TLB_MISS, MEMORY_VIOLATION, DIVISION_BY_ZERO, PRIVILEGE, UNDEFINED, SVC,
}

export const FIRST_VECTOR = 0xffe0;
/** States from a line's rise until the CPU can see it. */
const LATENCY = 2;

/** Sixteen latches, each set by a rising edge and cleared only by its own entry or by reset. */
export class TacInterrupts {
  readonly state = { latched: 0, lines: 0, seenFrom: new Float64Array(16) };

  /** The requests in the mask `exceptions` ignore E, and outrank the devices. */
  constructor(
    private readonly clock: Clock,
    private readonly exceptions: number,
  ) {}

  setLine(request: Request, high: boolean): void {
    const bit = 1 << request;
    if (high && !(this.state.lines & bit)) this.pulse(request);
    this.state.lines = high ? this.state.lines | bit : this.state.lines & ~bit;
  }

  pulse(request: Request): void {
    this.latch(request, this.clock.now + LATENCY);
  }

  /** An exception, which the CPU knows of at once. */
  trap(request: Request): void {
    this.latch(request, 0);
  }

  /** The latched requests that E lets through, whether or not the CPU can see them yet. */
  eligible(enabled: boolean): number {
    return this.state.latched & (enabled ? 0xffff : this.exceptions);
  }

  /** Those of them that the CPU sees in state `time`. */
  seen(enabled: boolean, time: number): number {
    let requests = this.eligible(enabled);
    for (let rest = requests; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      if (this.state.seenFrom[31 - Math.clz32(bit)] > time) requests &= ~bit;
    }
    return requests;
  }

  /** Picks the most urgent of `requests`, clears its latch, and returns its number. */
  acknowledge(requests: number): number {
    const rivals = requests & this.exceptions || requests;
    const winner = rivals & -rivals;
    this.state.latched &= ~winner;
    return 31 - Math.clz32(winner);
  }

  /** Makes every latched request visible now. */
  settle(): void {
    this.state.seenFrom.fill(0);
  }

  reset(): void {
    this.state.latched = 0;
  }

  private latch(request: Request, seenFrom: number): void {
    if (this.state.latched & (1 << request)) return;
    this.state.latched |= 1 << request;
    this.state.seenFrom[request] = seenFrom;
  }
}
