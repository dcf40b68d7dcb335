import { explain } from '../../../core/parts/text/problem';
import { invoke, type Call } from '../../../core/protocol/call';
import type { Args, PageId } from '../../../core/protocol/commands';
import type { HostEvent } from '../../../core/protocol/events';
import type { LoadedProgram } from '../../../core/protocol/workspace';
import { Emulator, type EmulatorCall, type EmulatorOptions } from './emulator';
import type { NumberedCall, Report } from './messages';

const FRAME_MS = 16;
/** Numbers that change faster than this cannot be read anyway. */
const DEBUG_FRAME_MS = 66;
/**
 * Short ticks keep sound close behind the board; in silence, fewer save the battery. Windows' timers fire every
 * 15.6 ms, so a tick that is due a whole frame after the last would wait for two of them.
 */
const TICK_MS = { sounding: 5, silent: FRAME_MS - 1, unchanged: 2 * FRAME_MS, inputWaiting: 1, resting: 66 };
/** A stopped board rests once it has had nothing to report for this long. Any call wakes it at once. */
const REST_AFTER_MS = 1000;
/**
 * Later it sleeps, since it is the waking that costs. A press must wait for the time that was slept to be caught
 * up with, so sleeps grow only while that is quick: the TaC may be at work behind a stopped TeC.
 */
const SLEEP = { afterMs: 5000, longestMs: 1000, quickCatchUpMs: 2 };
/** How long a running program gets to answer one input before the next: a button sample, or a glance. */
const SETTLE_MS = { press: 27, toggle: 2 };
/** Calls that are not the user's doing. */
const HOUSEKEEPING: readonly string[] = [
  'emulator.autosave',
  'debugger.watch',
  'debugger.configure',
  'debugger.sourceText',
  'debugger.valueAt',
] satisfies EmulatorCall[];

/**
 * The emulator thread's work, one tick at a time.
 *
 * Input bypasses the panel's slow sampling, which would lose a brief click or pair it with later data
 * switches. Calls wait in one queue instead, and each acts once, in turn.
 */
export class EmulatorLoop {
  private readonly emulator: Emulator;
  private readonly calls: NumberedCall[] = [];
  private settledAt = 0;
  private nextFrameAt = 0;
  private nextDebugFrameAt = 0;
  private wasRunning = false;
  private lastNewsAt = 0;
  private sleepMs = 0;
  private shownProgram: LoadedProgram | null | undefined;
  private shownView = '';
  private readonly shownDebug = new Map<PageId, string>();

  constructor(
    options: EmulatorOptions,
    private readonly report: (report: Report) => void,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.emulator = new Emulator(options, now, (event) => this.emit(event));
  }

  enqueue(call: NumberedCall): void {
    this.calls.push(call);
  }

  /** Returns the milliseconds until the next tick is due. */
  tick(): number {
    const { emulator, calls } = this;
    if (emulator.debugger.searching) return this.search();

    const began = this.now();
    emulator.debugger.prepare();
    const keptUp = emulator.active?.catchUp(emulator.speed) ?? true;
    const catchUpMs = this.now() - began;
    const samples = emulator.board.live?.takeSound();
    if (samples) this.report({ type: 'sound', samples });

    const done: Report[] = [];
    while (calls.length > 0 && this.takesCalls(began)) done.push(this.perform(calls.splice(0, 1)[0]));
    if (done.length > 0 || this.now() >= this.nextFrameAt) this.showFrame(done.length > 0);
    done.forEach(this.report);

    if (!keptUp) return 0;
    if (calls.length > 0 || done.length > 0) return TICK_MS.inputWaiting;
    if (samples) return TICK_MS.sounding;
    const quietFor = this.now() - this.lastNewsAt;
    if (quietFor < FRAME_MS / 2) return Math.max(1, began + TICK_MS.silent - this.now());
    if (emulator.board.live?.running || quietFor < REST_AFTER_MS) return TICK_MS.unchanged;
    return this.rest(quietFor, catchUpMs);
  }

  private rest(quietFor: number, catchUpMs: number): number {
    const { active, board, tutor } = this.emulator;
    const sleeps = quietFor >= SLEEP.afterMs && !active?.running && !tutor.isDemonstrating;
    const wanted = sleeps ? this.sleepMs * (catchUpMs < SLEEP.quickCatchUpMs ? 2 : 0.5) : 0;
    this.sleepMs = Math.max(TICK_MS.resting, Math.min(wanted, SLEEP.longestMs));
    if (sleeps) board.live?.sleep(this.sleepMs);
    return this.sleepMs;
  }

  /** By the time up to which the machine has run. The clock's own time may have passed in a stall. */
  private takesCalls(caughtUpTo: number): boolean {
    const isSettling = this.emulator.active?.running && caughtUpTo < this.settledAt;
    return !isSettling && !this.emulator.debugger.searching;
  }

  /** Anything that the user does calls a search off. Housekeeping waits for it. */
  private search(): number {
    if (this.calls.every(({ name }) => HOUSEKEEPING.includes(name))) this.emulator.debugger.continueSearch();
    else this.emulator.debugger.abandonSearch();
    if (this.emulator.debugger.searching && this.now() >= this.nextDebugFrameAt) {
      this.nextDebugFrameAt = this.now() + DEBUG_FRAME_MS;
      this.showDebugger();
    }
    return 0;
  }

  private perform(call: NumberedCall): Report {
    const { emulator } = this;
    this.settledAt = this.now() + settlingTime(call);
    const isUsers = !HOUSEKEEPING.includes(call.name);
    if (isUsers) {
      this.lastNewsAt = this.now();
      emulator.changes++;
    }
    try {
      // What the user does is done to their own board, and not to a demonstration's.
      if (isUsers) emulator.tutor.endDemonstration();
      return { type: 'done', id: call.id, result: invoke(emulator.services, call) };
    } catch (error) {
      return { type: 'done', id: call.id, error: explain(error) };
    }
  }

  private showFrame(afterCalls: boolean): void {
    const { emulator } = this;
    // A little early, or a timer that fires a moment too soon would cost a whole frame.
    this.nextFrameAt = this.now() + FRAME_MS - 2;
    const { undone = 0, bytes } = emulator.board.live?.takeSerial() ?? {};
    if (undone > 0) this.emit({ name: 'serialUndone', data: undone });
    if (bytes?.length) this.emit({ name: 'serial', data: { from: 'emulator', bytes, isOld: false } });

    emulator.card.showChanges();
    this.showMachine();
    const running = emulator.active?.running ?? false;
    if (afterCalls || running !== this.wasRunning || this.now() >= this.nextDebugFrameAt) {
      this.nextDebugFrameAt = this.now() + DEBUG_FRAME_MS;
      this.showDebugger();
    }
    this.wasRunning = running;
  }

  private showMachine(): void {
    const program = this.emulator.active?.program ?? null;
    if (program !== this.shownProgram) this.emit({ name: 'loaded', data: program });
    this.shownProgram = program;

    const view = this.emulator.view();
    const fingerprint = JSON.stringify(view);
    if (fingerprint !== this.shownView) this.emit({ name: 'view', data: view });
    this.shownView = fingerprint;
  }

  private showDebugger(): void {
    const views = this.emulator.debugger.views();
    for (const page of new Set([...this.shownDebug.keys(), ...views.keys()])) {
      const view = views.get(page) ?? null;
      const fingerprint = JSON.stringify(view);
      if (fingerprint !== this.shownDebug.get(page)) this.emit({ name: 'debug', data: view }, page);
      if (view) this.shownDebug.set(page, fingerprint);
      else this.shownDebug.delete(page);
    }
  }

  private emit(event: HostEvent, page?: PageId): void {
    this.lastNewsAt = this.now();
    this.report({ type: 'event', event, page });
  }
}

function settlingTime({ name, args }: Call): number {
  switch (name as EmulatorCall) {
    case 'board.toggle':
      return SETTLE_MS.toggle;
    case 'board.button':
      return (args as Args<'board.button'>).motion === 'up' ? 0 : SETTLE_MS.press;
    case 'debugger.move':
    case 'debugger.stepStatement':
      return SETTLE_MS.press;
    default:
      return 0;
  }
}
