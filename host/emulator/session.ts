import { explain } from '../../core/parts/text/problem';
import type { HostEvent } from '../../core/protocol/events';
import { Desk } from './desk';
import type { Beginning, NumberedOrder, Order, Report } from './messages';

const FRAME_MS = 16;
/** Numbers that change faster than this cannot be read anyway. */
const DEBUG_FRAME_MS = 66;
/** Short ticks keep sound close behind the board; in silence, fewer save the battery. */
const TICK_MS = { sounding: 5, silent: FRAME_MS, unchanged: 2 * FRAME_MS, inputWaiting: 1, resting: 66 };
/** A stopped board rests once it has had nothing to report for this long. Any order wakes it at once. */
const REST_AFTER_MS = 1000;
/** How long a running program gets to answer one input before the next: a button sample, or a glance. */
const SETTLE_MS = { press: 27, toggle: 2 };

/**
 * The emulator thread's work, one tick at a time.
 *
 * Input bypasses the panel's slow sampling, which would lose a brief click or pair it with later data
 * switches. Orders wait in one queue instead, and each acts once, in turn.
 */
export class Session {
  private readonly desk: Desk;
  private readonly orders: NumberedOrder[] = [];
  private settledAt = 0;
  private nextFrameAt = 0;
  private nextDebugFrameAt = 0;
  private wasRunning = false;
  private lastNewsAt = 0;
  private readonly shown = { view: '', debug: '' };

  constructor(
    beginning: Beginning,
    private readonly report: (report: Report) => void,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.desk = new Desk(beginning, now, (event) => this.emit(event));
  }

  enqueue(order: NumberedOrder): void {
    this.orders.push(order);
  }

  /** Returns the milliseconds until the next tick is due. */
  tick(): number {
    const { desk, orders } = this;
    if (desk.debug.searching) return this.search();

    desk.debug.prepare();
    const keptUp = desk.active?.catchUp(desk.speed) ?? true;
    const samples = desk.live?.takeSound();
    if (samples) this.report({ type: 'sound', samples });

    const done: Report[] = [];
    while (
      orders.length > 0 &&
      !desk.debug.searching &&
      !(desk.active?.running && this.now() < this.settledAt)
    ) {
      done.push(this.perform(orders.splice(0, 1)[0]));
    }
    if (done.length > 0 || this.now() >= this.nextFrameAt) this.showFrame(done.length > 0);
    done.forEach(this.report);

    if (!keptUp) return 0;
    if (orders.length > 0 || done.length > 0) return TICK_MS.inputWaiting;
    if (samples) return TICK_MS.sounding;
    const quietFor = this.now() - this.lastNewsAt;
    if (quietFor < FRAME_MS / 2) return TICK_MS.silent;
    return desk.live?.running || quietFor < REST_AFTER_MS ? TICK_MS.unchanged : TICK_MS.resting;
  }

  /** Anything that the user does to the board calls a search off. Housekeeping waits for it. */
  private search(): number {
    const { debug } = this.desk;
    if (this.orders.some(({ order }) => !isHousekeeping(order))) debug.abandonSearch();
    else debug.continueSearch();
    return 0;
  }

  private perform({ id, order }: NumberedOrder): Report {
    this.settledAt = this.now() + settlingTime(order);
    if (!isHousekeeping(order)) this.lastNewsAt = this.now();
    try {
      return { type: 'done', id, result: this.desk.perform(order) };
    } catch (error) {
      return { type: 'done', id, error: explain(error) };
    }
  }

  private showFrame(afterOrders: boolean): void {
    const { live, slot, debug } = this.desk;
    // A little early, or a timer that fires a moment too soon would cost a whole frame.
    this.nextFrameAt = this.now() + FRAME_MS - 2;
    const { undone = 0, bytes } = live?.takeSerial() ?? {};
    if (undone > 0) this.emit({ name: 'serialUndone', data: undone });
    if (bytes?.length) this.emit({ name: 'serial', data: { from: 'emulator', bytes, isOld: false } });

    slot.showChanges();
    this.showIfChanged({ name: 'view', data: this.desk.view() });
    const running = this.desk.active?.running ?? false;
    if (afterOrders || running !== this.wasRunning || this.now() >= this.nextDebugFrameAt) {
      this.nextDebugFrameAt = this.now() + DEBUG_FRAME_MS;
      this.showIfChanged({ name: 'debug', data: debug.view() ?? null });
    }
    this.wasRunning = running;
  }

  private showIfChanged(event: Extract<HostEvent, { name: 'view' | 'debug' }>): void {
    const fingerprint = JSON.stringify(event.data);
    if (fingerprint !== this.shown[event.name]) this.emit(event);
    this.shown[event.name] = fingerprint;
  }

  private emit(event: HostEvent): void {
    this.lastNewsAt = this.now();
    this.report({ type: 'event', event });
  }
}

function isHousekeeping(order: Order): boolean {
  return (
    (order.type === 'keep' && !order.closing) || (order.type === 'debug' && order.order.type === 'watch')
  );
}

function settlingTime(order: Order): number {
  if (order.type === 'toggle') return SETTLE_MS.toggle;
  const presses =
    order.type === 'button' ? order.motion !== 'up' : order.type === 'debug' && order.order.type === 'move';
  return presses ? SETTLE_MS.press : 0;
}
