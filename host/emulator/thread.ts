import { isDeepStrictEqual } from 'node:util';
import type { Worker } from 'node:worker_threads';
import { compose, text, type Text } from '../../core/parts/text/language';
import { explain, Problem } from '../../core/parts/text/problem';
import type { Call, MethodOf } from '../../core/protocol/call';
import type { PageId } from '../../core/protocol/commands';
import type { HostEvent } from '../../core/protocol/events';
import type { Hardware } from '../../core/protocol/settings';
import { takeThread } from './spare-thread';
import type { EmulatorCall, EmulatorOptions, EmulatorServices } from './worker/emulator';
import type { NumberedCall, Report } from './worker/messages';

type MethodNamed<Name> = MethodOf<EmulatorServices, Name>;

interface Waiter {
  resolve(result: unknown): void;
  reject(problem: Problem): void;
}

/** Deaths closer together than this are taken to have one cause. */
const ONE_CAUSE_MS = 30_000;
const MOST_DEATHS = 3;

/** These say how things should stand from now on, so a new thread must hear the latest of them too. */
const STANDING_CALLS: readonly string[] = ['debugger.watch', 'debugger.configure'] satisfies EmulatorCall[];

const DIED = text('The emulator stopped unexpectedly.', 'エミュレータが予期せず停止しました。');
const RESTARTED = text(
  'It has been started again from its last save. Your text is as you left it.',
  '最後に保存した状態から再開しました。編集中のテキストはそのままです。',
);
const GAVE_UP = text(
  'It keeps failing. Save your text, and start the app again.',
  '何度も止まってしまいます。テキストを保存して、アプリを起動し直してください。',
);

/** The main thread's handle on the emulator thread, which it starts again if it dies. */
export class EmulatorThread {
  private worker: Worker;
  private readonly waiters = new Map<number, Waiter>();
  private readonly standingCalls = new Map<string, Call>();
  private hardware: Hardware | undefined;
  private lastId = 0;
  private deaths: number[] = [];
  private failure: Problem | undefined;

  constructor(
    /** Without the autosaved board if that may be what killed the last thread. */
    private readonly options: (withBoard: boolean) => EmulatorOptions,
    private readonly listener: {
      onEvent(event: HostEvent, page?: PageId): void;
      onSound(samples: Float32Array): void;
    },
  ) {
    this.worker = this.start(true);
  }

  /** Calls a method in the thread. Calls take effect strictly in turn. */
  call<Name extends EmulatorCall>(
    name: Name,
    ...parameters: Parameters<MethodNamed<Name>>
  ): Promise<ReturnType<MethodNamed<Name>>> {
    const [args, page] = parameters as [unknown?, PageId?];
    return this.forward({ name, args, page }) as Promise<ReturnType<MethodNamed<Name>>>;
  }

  forward(call: Call): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    if (STANDING_CALLS.includes(call.name)) this.standingCalls.set(`${call.name} ${call.page}`, call);
    const id = ++this.lastId;
    this.worker.postMessage({ ...call, id } satisfies NumberedCall);
    return new Promise((resolve, reject) => this.waiters.set(id, { resolve, reject }));
  }

  /** Passes on only a change, since any call ends a search through the past. */
  configure(hardware: Hardware): void {
    const differs = this.hardware && !isDeepStrictEqual(hardware, this.hardware);
    this.hardware = hardware;
    // A thread that dies meanwhile is started with the new settings.
    if (differs) this.call('emulator.configure', hardware).catch(() => undefined);
  }

  async close(): Promise<void> {
    await this.call('card.close').catch(() => undefined);
    await this.worker.removeAllListeners('exit').terminate();
  }

  private start(withBoard: boolean): Worker {
    let cause: Text | undefined;
    const worker = takeThread();
    worker.postMessage(this.options(withBoard));
    return worker
      .on('message', (report: Report) => this.receive(report))
      .on('error', (error) => (cause = explain(error)))
      .on('exit', () => this.restart(cause));
  }

  private receive(report: Report): void {
    if (report.type === 'event') return this.listener.onEvent(report.event, report.page);
    if (report.type === 'sound') return this.listener.onSound(report.samples);
    const waiter = this.waiters.get(report.id);
    this.waiters.delete(report.id);
    if (report.error) waiter?.reject(new Problem(report.error));
    else waiter?.resolve(report.result);
  }

  private restart(cause: Text | undefined): void {
    const now = performance.now();
    this.deaths = [...this.deaths.filter((time) => now - time < ONE_CAUSE_MS), now];
    const givesUp = this.deaths.length === MOST_DEATHS;
    const parts = [DIED, givesUp ? GAVE_UP : RESTARTED, ...(cause ? [cause] : [])];
    const problem = new Problem(compose((language) => parts.map((part) => part[language]).join(' ')));
    for (const waiter of this.waiters.values()) waiter.reject(problem);
    this.waiters.clear();
    this.listener.onEvent({ name: 'notice', data: { severity: 'error', message: problem.text } });
    if (givesUp) {
      this.failure = problem;
      return;
    }

    this.worker = this.start(this.deaths.length === 1);
    for (const call of this.standingCalls.values())
      this.worker.postMessage({ ...call, id: 0 } satisfies NumberedCall);
  }
}
