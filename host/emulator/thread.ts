import { Worker } from 'node:worker_threads';
import { explain, Problem } from '../../core/text/problem';
import type { Client } from '../audience';
import { builtPath } from '../build-layout';
import type { Beginning, NumberedOrder, Order, Report } from './messages';

interface Waiter {
  resolve(result: unknown): void;
  reject(problem: Problem): void;
}

/** The main thread's handle on the emulator thread. */
export class EmulatorThread {
  private readonly worker: Worker;
  private readonly waiters = new Map<number, Waiter>();
  private lastId = 0;
  private failure: Problem | undefined;

  constructor(
    beginning: Beginning,
    private readonly listener: Client,
  ) {
    this.worker = new Worker(builtPath('worker'), { workerData: beginning });
    this.worker.on('message', (report: Report) => this.receive(report));
    this.worker.on('error', (error) => this.fail(new Problem(explain(error))));
  }

  /** Resolves when the order has taken effect. */
  perform(order: Order): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    const id = ++this.lastId;
    this.worker.postMessage({ id, order } satisfies NumberedOrder);
    return new Promise((resolve, reject) => this.waiters.set(id, { resolve, reject }));
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private receive(report: Report): void {
    if (report.type === 'event') return this.listener.onEvent(report.event);
    if (report.type === 'sound') return this.listener.onSound(report.samples);
    const waiter = this.waiters.get(report.id);
    this.waiters.delete(report.id);
    if (report.error) waiter?.reject(new Problem(report.error));
    else waiter?.resolve(report.result);
  }

  private fail(problem: Problem): void {
    this.failure = problem;
    for (const waiter of this.waiters.values()) waiter.reject(problem);
    this.waiters.clear();
    this.listener.onEvent({ name: 'notice', data: { severity: 'error', message: problem.text } });
  }
}
