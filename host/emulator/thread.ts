import { Worker } from 'node:worker_threads';
import { compose, text, type Text } from '../../core/parts/text/language';
import { explain, Problem } from '../../core/parts/text/problem';
import type { Client } from '../audience';
import { builtPath } from '../build-layout';
import type { Beginning, NumberedOrder, Order, Report } from './messages';

interface Waiter {
  resolve(result: unknown): void;
  reject(problem: Problem): void;
}

/** Deaths closer together than this are taken to have one cause. */
const SPELL_MS = 30_000;
const MOST_DEATHS = 3;

const DIED = text('The emulator stopped unexpectedly.', 'エミュレータが予期せず停止しました。');
const REVIVED = text(
  'It has been started again from its last save. Your text is as you left it.',
  '最後に保存した状態から再開しました。編集中のテキストはそのままです。',
);
const GAVE_UP = text(
  'It keeps failing. Save your text, and start the app again.',
  '停止が繰り返されています。テキストを保存して、アプリを起動し直してください。',
);

/** The main thread's handle on the emulator thread, which it starts again if it dies. */
export class EmulatorThread {
  private worker: Worker;
  private readonly waiters = new Map<number, Waiter>();
  /** What the page last asked the debugger for, to be asked of a new thread too. */
  private readonly standingOrders = new Map<string, Order>();
  private lastId = 0;
  private deaths: number[] = [];
  private failure: Problem | undefined;

  constructor(
    /** Without the kept board if that may be what killed the last thread. */
    private readonly beginning: (withBoard: boolean) => Beginning,
    private readonly listener: Client,
  ) {
    this.worker = this.start(true);
  }

  /** Resolves when the order has taken effect. */
  perform(order: Order): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    if (order.type === 'debug' && ['watch', 'setup'].includes(order.order.type))
      this.standingOrders.set(order.order.type, order);
    const id = ++this.lastId;
    this.worker.postMessage({ id, order } satisfies NumberedOrder);
    return new Promise((resolve, reject) => this.waiters.set(id, { resolve, reject }));
  }

  async close(): Promise<void> {
    await this.worker.removeAllListeners('exit').terminate();
  }

  private start(withBoard: boolean): Worker {
    let cause: Text | undefined;
    return new Worker(builtPath('worker'), { workerData: this.beginning(withBoard) })
      .on('message', (report: Report) => this.receive(report))
      .on('error', (error) => (cause = explain(error)))
      .on('exit', () => this.revive(cause));
  }

  private receive(report: Report): void {
    if (report.type === 'event') return this.listener.onEvent(report.event);
    if (report.type === 'sound') return this.listener.onSound(report.samples);
    const waiter = this.waiters.get(report.id);
    this.waiters.delete(report.id);
    if (report.error) waiter?.reject(new Problem(report.error));
    else waiter?.resolve(report.result);
  }

  private revive(cause: Text | undefined): void {
    const now = performance.now();
    this.deaths = [...this.deaths.filter((time) => now - time < SPELL_MS), now];
    const givesUp = this.deaths.length === MOST_DEATHS;
    const parts = [DIED, givesUp ? GAVE_UP : REVIVED, ...(cause ? [cause] : [])];
    const problem = new Problem(compose((language) => parts.map((part) => part[language]).join(' ')));
    for (const waiter of this.waiters.values()) waiter.reject(problem);
    this.waiters.clear();
    this.listener.onEvent({ name: 'notice', data: { severity: 'error', message: problem.text } });
    if (givesUp) return void (this.failure = problem);

    this.worker = this.start(this.deaths.length === 1);
    for (const order of this.standingOrders.values())
      this.worker.postMessage({ id: 0, order } satisfies NumberedOrder);
  }
}
