import { signed } from '../../parts/machine/cells';
import type { Tracer } from '../../parts/machine/cpu';
import { type Machine, programMemoryOf } from '../../parts/machine/machine';
import type { Monitor } from '../../parts/machine/runner';
import { NO_STOP_POINTS, type StopPoints } from '../../parts/machine/stop-points';
import { text, type Text } from '../../parts/text/language';
import { bothMonitors, bothTracers } from './both';
import { goToLastWrite, type Cells } from './last-write';
import type { StopSet } from './stops';
import type { Search, Searching, Timeline } from './timeline';

export const MOVES = ['continue', 'byPhases', 'pause', 'step', 'phase', 'over', 'out', 'back'] as const;
export type Move = (typeof MOVES)[number];

/** Where a move ends, told by the machine's state alone. */
export interface Destination {
  /** The only values of PC at which it can be reached. */
  readonly addresses: readonly number[];
  isReached(): boolean;
}

/** Accepts the steps that begin there. */
export function searchFor(destination: Destination, machine: Machine): Search {
  const hasArrived = arrivalAt(destination, machine);
  let isThere = false;
  return {
    points: { ...NO_STOP_POINTS, breakpoints: destination.addresses },
    beforeStep: (): void => {
      isThere = hasArrived();
    },
    afterStep: () => isThere,
  };
}

function arrivalAt(destination: Destination, { cpu }: Machine): () => boolean {
  const addresses = new Set(destination.addresses);
  return () => addresses.has(cpu.pc) && destination.isReached();
}

type Observer = Monitor & { readonly tracer?: Tracer };

interface MoveOptions {
  readonly steppingOut?: boolean;
  readonly byPhase?: boolean;
  readonly addresses?: readonly number[];
}

const NO_PAST = text('There is no earlier step to go back to.', 'これより前には戻れません。');
const NO_EARLIER_STOP = text(
  'No breakpoint or watchpoint was met in the remembered past.',
  '記録をさかのぼりましたが、ブレークポイントやウォッチポイントで止まるところはありませんでした。',
);
const BEFORE_STOP = text(
  'Went back to just before the previous stop.',
  '1 つ前の止まるところを見つけて、その直前まで戻りました。',
);
/**
 * Stops and starts a machine as its panel does, so the two always agree: at a breakpoint RUN is dark,
 * and pressing it goes on. While nothing is armed it leaves the CPU entirely alone.
 */
export class Debugger implements Monitor {
  /** Why the CPU was last stopped or moved, until it runs again. */
  reason: Text | undefined;
  points: StopPoints | undefined;
  /** Asked after each step of a move: has it arrived? */
  private goal: (() => boolean) | undefined;
  /** The only addresses at which the goal can be met, if they are known. */
  private goalAddresses: readonly number[] | undefined;
  /** Whether the present step is a return. Finding out takes time, so it is done only while stepping out. */
  private returning = false;
  private steppingOut = false;
  private observer: Observer | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly timeline: Timeline,
    private stops: StopSet,
    /** Starts the CPU, for a board that must know. */
    private readonly start: () => void,
  ) {
    this.arm();
  }

  setStops(stops: StopSet): void {
    this.stops = stops;
    this.arm();
  }

  /** Lets another tool watch each step too. */
  share(observer: Observer | undefined): void {
    if (observer === this.observer) return;
    this.observer = observer;
    this.arm();
  }

  move(move: Move): void {
    this.pause();
    switch (move) {
      case 'pause':
        return;
      case 'continue':
        return this.run(undefined);
      case 'byPhases':
        return this.run(undefined, { byPhase: true });
      case 'phase':
        return this.run(() => true, { byPhase: true });
      case 'step':
        return this.step();
      case 'over':
        return this.stepOver();
      case 'out':
        return this.stepOut();
      case 'back':
        return this.stepBack();
    }
  }

  runTo(address: number): void {
    this.run(() => this.machine.cpu.pc === address && this.stops.inChosenSpace, { addresses: [address] });
  }

  runUntil(destination: Destination): void {
    this.pause();
    this.run(arrivalAt(destination, this.machine), { addresses: destination.addresses });
  }

  runBackUntil(destination: Destination): Searching<void> {
    return this.goBackTo(searchFor(destination, this.machine), () => undefined, NO_PAST);
  }

  /** Starts a program just loaded, unless its very first instruction has a breakpoint. */
  launch(): void {
    this.reason = this.stops.atBreakpoint();
    if (!this.reason) this.run(undefined);
  }

  /** Back to the previous breakpoint, or to just before the step that set off a watchpoint. */
  runBack(): Searching<void> {
    const { stops } = this;
    let atBreakpoint = false;
    const search: Search = {
      points: stops.points,
      tracer: stops.needsTrace ? stops : undefined,
      beforeStep: (): void => {
        stops.beginStep();
        atBreakpoint = stops.atBreakpoint() !== undefined;
      },
      afterStep: () => atBreakpoint || stops.triggered !== undefined,
    };
    return this.goBackTo(search, () => stops.atBreakpoint() ?? BEFORE_STOP, NO_EARLIER_STOP);
  }

  *runBackToWrite(cells: Cells): Searching<void> {
    this.pause();
    const reason = yield* goToLastWrite(this.machine, this.timeline, cells);
    this.pause();
    this.reason = reason;
  }

  /** To be called when time has passed: a move ends when anything else stops the CPU. */
  settle(): void {
    if (this.machine.cpu.running) this.reason = undefined;
    else if (this.goal) this.endMove();
  }

  beforeStep(): void {
    const { cpu, inspector } = this.machine;
    this.stops.beginStep();
    this.returning = this.steppingOut && inspector.decode(cpu.pc, () => undefined).flow === 'return';
  }

  afterStep(): boolean {
    const reason = this.stops.triggered ?? this.stops.atBreakpoint();
    if (!reason && !this.goal?.()) return false;
    this.pause();
    this.reason = reason;
    return true;
  }

  private step(): void {
    this.run(() => !this.machine.cpu.partway);
  }

  private stepOver(): void {
    const { cpu, inspector } = this.machine;
    const next = inspector.decode(cpu.pc, () => undefined);
    if (next.flow !== 'call') return this.step();

    const returnAddress = (cpu.pc + next.cells.length) % programMemoryOf(this.machine).cells.length;
    const [startLevel, startedInUserProgram] = [this.callLevel, inspector.translating];
    // A recursive call comes back to the same address, but deeper in the stack.
    this.run(
      () =>
        cpu.pc === returnAddress &&
        inspector.translating === startedInUserProgram &&
        this.climbedSince(startLevel) >= 0,
      { addresses: [returnAddress] },
    );
  }

  private stepOut(): void {
    const { inspector } = this.machine;
    const [startLevel, startedInUserProgram] = [this.callLevel, inspector.translating];
    const hasLeft = (): boolean => {
      if (!this.returning) return false;
      if (inspector.translating === startedInUserProgram) return this.climbedSince(startLevel) > 0;
      // The stacks differ: a kernel that returns to a user program has left, but not the reverse.
      return !startedInUserProgram;
    };
    this.run(hasLeft, { steppingOut: true });
  }

  private stepBack(): void {
    if (this.timeline.back(1)) this.pause();
    else this.reason = NO_PAST;
  }

  private get callLevel(): number {
    return this.machine.inspector.callLevel ?? this.machine.cpu.readRegister('SP');
  }

  /** The stack may wrap, as a TeC's does when SP is left at 0. SP never has more than 16 bits. */
  private climbedSince(level: number): number {
    return signed(this.callLevel - level, Math.min(16, this.machine.wordBits));
  }

  private *goBackTo(search: Search, found: () => Text | undefined, notFound: Text): Searching<void> {
    this.pause();
    const time = yield* this.timeline.find(search);
    if (time !== undefined) this.timeline.goTo(time);
    this.pause();
    this.reason = time === undefined ? notFound : found();
  }

  private run(
    goal: (() => boolean) | undefined,
    { steppingOut = false, byPhase = false, addresses }: MoveOptions = {},
  ): void {
    this.goal = goal;
    this.goalAddresses = addresses;
    this.steppingOut = steppingOut;
    this.reason = undefined;
    this.arm();
    this.timeline.input(() => {
      this.machine.cpu.stepByPhase?.(byPhase);
      this.start();
    }, true);
  }

  private pause(): void {
    const { cpu } = this.machine;
    if (cpu.running) this.timeline.input(() => cpu.stop());
    this.reason = undefined;
    this.endMove();
  }

  private endMove(): void {
    this.goal = undefined;
    this.steppingOut = false;
    this.arm();
  }

  private arm(): void {
    const { stops, machine, observer, goal, goalAddresses } = this;
    if (!goal) this.points = stops.points;
    else if (!goalAddresses) this.points = undefined;
    else this.points = { ...stops.points, breakpoints: [...stops.points.breakpoints, ...goalAddresses] };
    machine.runner.monitor = bothMonitors(observer, goal || !stops.isEmpty ? this : undefined);
    machine.cpu.tracer = bothTracers(observer?.tracer, stops.needsTrace ? stops : undefined);
  }
}
