import { programMemoryOf, type Machine } from '../../parts/machine/machine';
import type { Monitor } from '../../parts/machine/runner';
import { text, type Text } from '../../parts/text/language';
import type { StopSet } from './stops';
import type { Search, Timeline } from './timeline';

export const MOVES = ['continue', 'byPhases', 'pause', 'step', 'phase', 'over', 'out', 'back'] as const;
export type Move = (typeof MOVES)[number];

const NO_PAST = text('There is no earlier step to go back to.', 'これより前には戻れません。');
const NO_EARLIER_STOP = text(
  'No breakpoint or watchpoint was met in the remembered past.',
  '記録の範囲に、ブレークポイントやウォッチポイントで止まる箇所はありません。',
);
const NO_EARLIER_WRITE = text(
  'No instruction in the remembered past changed that address.',
  '記録の範囲に、その番地を書き換えた命令はありません。',
);
const BEFORE_STOP = text(
  'Went back to just before the previous stop.',
  '前に止まる箇所の直前まで戻りました。',
);
const BEFORE_WRITE = text(
  'The next instruction is the one that last changed that address.',
  '次に実行する命令が、その番地を最後に書き換えた命令です。',
);

/**
 * Stops and starts a machine as its panel does, so the two always agree: at a breakpoint RUN is dark,
 * and pressing it goes on. While nothing is armed it leaves the CPU entirely alone.
 */
export class Debugger implements Monitor {
  /** Why the CPU was last stopped or moved, until it runs again. */
  reason: Text | undefined;
  /** Asked after each step of a move: has it arrived? */
  private goal: (() => boolean) | undefined;
  private wantsFlow = false;
  private returned = false;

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

  move(move: Move): void {
    const { cpu, inspector } = this.machine;
    this.pause();
    const level = (): number => inspector.callLevel ?? cpu.readRegister('SP');
    const [sp, space] = [level(), inspector.translating];
    // The stack may wrap, as a TeC's does when SP is left at 0.
    const spare = 32 - Math.min(16, this.machine.wordBits);
    const climbed = (): number => ((level() - sp) << spare) >> spare;
    const next = inspector.decode(cpu.pc, () => undefined);

    if (move === 'continue') this.run(undefined);
    else if (move === 'byPhases') this.run(undefined, { byPhase: true });
    else if (move === 'back' && !this.timeline.back(1)) this.reason = NO_PAST;
    else if (move === 'back') this.pause();
    else if (move === 'out')
      this.run(() => this.returned && (inspector.translating === space ? climbed() > 0 : !space), {
        wantsFlow: true,
      });
    else if (move === 'over' && next.flow === 'call') {
      const after = (cpu.pc + next.cells.length) % programMemoryOf(this.machine).cells.length;
      this.run(() => cpu.pc === after && inspector.translating === space && climbed() >= 0);
    } else if (move === 'phase') this.run(() => true, { byPhase: true });
    else if (move !== 'pause') this.run(() => !cpu.partway);
  }

  runTo(address: number): void {
    this.run(() => this.machine.cpu.pc === address && this.stops.inChosenSpace);
  }

  /** Starts a program just loaded, unless its very first instruction has a breakpoint. */
  launch(): void {
    this.reason = this.stops.atBreakpoint();
    if (!this.reason) this.run(undefined);
  }

  /** Back to the previous breakpoint, or to just before the step that set off a watchpoint. */
  runBack(): Generator<void, void> {
    const { stops } = this;
    let atBreakpoint = false;
    const search: Search = {
      tracer: stops.needsTrace ? stops : undefined,
      beforeStep: (): void => {
        stops.triggered = undefined;
        atBreakpoint = stops.atBreakpoint() !== undefined;
      },
      afterStep: () => atBreakpoint || stops.triggered !== undefined,
    };
    return this.goBackTo(search, () => stops.atBreakpoint() ?? BEFORE_STOP, NO_EARLIER_STOP);
  }

  /** Back to just before the step that last changed this cell of physical memory. */
  runBackToWrite(address: number): Generator<void, void> {
    const { cells } = this.machine.memory;
    let before = 0;
    const search: Search = {
      beforeStep: () => void (before = cells[address]),
      afterStep: () => cells[address] !== before,
    };
    return this.goBackTo(search, () => BEFORE_WRITE, NO_EARLIER_WRITE);
  }

  /** To be called when time has passed: a move ends when anything else stops the CPU. */
  settle(): void {
    if (this.machine.cpu.running) this.reason = undefined;
    else if (this.goal) this.endMove();
  }

  beforeStep(): void {
    const { cpu, inspector } = this.machine;
    this.stops.triggered = undefined;
    this.returned = this.wantsFlow && inspector.decode(cpu.pc, () => undefined).flow === 'return';
  }

  afterStep(): boolean {
    const reason = this.stops.triggered ?? this.stops.atBreakpoint();
    if (!reason && !this.goal?.()) return false;
    this.pause();
    this.reason = reason;
    return true;
  }

  private *goBackTo(search: Search, found: () => Text, notFound: Text): Generator<void, void> {
    this.pause();
    const time = yield* this.timeline.find(search);
    if (time !== undefined) this.timeline.goTo(time);
    this.pause();
    this.reason = time === undefined ? notFound : found();
  }

  private run(goal: (() => boolean) | undefined, { wantsFlow = false, byPhase = false } = {}): void {
    this.goal = goal;
    this.wantsFlow = wantsFlow;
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
    this.wantsFlow = false;
    this.arm();
  }

  private arm(): void {
    const { stops, machine } = this;
    machine.runner.monitor = this.goal || !stops.isEmpty ? this : undefined;
    machine.cpu.tracer = stops.needsTrace ? stops : undefined;
  }
}
