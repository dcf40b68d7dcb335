import type { Label, PlacedLine, Source } from '../../../parts/asm/assembly';
import type { Direction, Tracer } from '../../../parts/machine/cpu';
import type { ProgramFacts } from '../../../parts/machine/inspector';
import type { Machine } from '../../../parts/machine/machine';
import { Budget } from './budget';
import type { Check } from './check';
import { LoadedText } from './loaded-text';
import { Scene } from './scene';
import type { ProgramSlip, SlipKind } from './slip';
import { Stretch } from './stretch';

export interface CheckedProgram {
  readonly lines: readonly PlacedLine[];
  readonly sources: readonly Source[];
  readonly symbols: readonly Label[];
}

/** These have one cause, however many instructions suffer from it. */
const ONCE_A_RUN: readonly SlipKind[] = ['no-stack', 'stack-overflow', 'stale-flags'];

/** Beginning a stretch takes as long as watching a step for so many cells of memory. */
const CELLS_PER_STEP = 8;

/**
 * Notices beginners' slips in a running program, and changes nothing. It must be both the runner's monitor
 * and the CPU's tracer while `watching` is true, and may be left out of both while that is false.
 */
export class ProgramCheck implements Check, Tracer {
  readonly tracer: Tracer = this;
  private readonly facts: ProgramFacts;
  private readonly source: LoadedText | undefined;
  private readonly reported = new Set<string>();
  private budget: Budget;
  private stretch: Stretch | undefined;
  /** The stretch, during a step that is watched. */
  private active: Stretch | undefined;
  /** The last reset, until the first step after it. */
  private reset: { readonly time: number; readonly workedStates: number } | undefined;
  /** Since when the program has been off its course. */
  private lostAt: number | undefined;
  private runsSystem = false;
  /** What the present step costs, in steps. */
  private cost = 1;

  static appliesTo({ inspector }: Machine): boolean {
    return inspector.facts !== undefined;
  }

  /**
   * `onSlip` is told when the step to blame began. On a machine that has run before, nothing is assumed of
   * the past until `restart`.
   */
  constructor(
    private readonly machine: Machine,
    private readonly program: CheckedProgram | undefined,
    private readonly onSlip: (slip: ProgramSlip, time: number) => void,
  ) {
    const { facts } = machine.inspector;
    if (!facts) throw new Error('The checks do not apply to this machine');
    this.facts = facts;
    this.source = program && new LoadedText(program.lines, program.sources, machine.memory.cells.slice());
    this.budget = new Budget(machine.clock);
    if (machine.runner.state.workedStates === 0) this.restart();
  }

  /**
   * False while it rests so that a fast machine keeps real time, after a slip has sent the program astray,
   * and under an operating system. It forgets by itself what it then misses.
   */
  get watching(): boolean {
    return this.lostAt === undefined && !this.runsSystem && !this.budget.resting;
  }

  restart(): void {
    const { clock, runner } = this.machine;
    this.stretch = this.active = this.lostAt = undefined;
    this.runsSystem = false;
    this.reported.clear();
    this.budget = new Budget(clock);
    this.reset = { time: clock.now, workedStates: runner.state.workedStates };
  }

  wentBack(): void {
    this.forget();
  }

  forget(): void {
    const { clock, cpu } = this.machine;
    this.stretch = this.active = undefined;
    if (this.lostAt !== undefined && (!cpu.running || clock.now <= this.lostAt)) this.lostAt = undefined;
  }

  beforeStep(): void {
    this.active = undefined;
    if (!this.watching) return;
    // A user program's addresses are not those of the source.
    if (this.machine.inspector.translating) this.stretch = this.reset = undefined;
    else this.active = this.stretch ??= this.begin();
    if (this.active) this.active.scene.time = this.machine.clock.now;
    else this.spend();
  }

  afterStep(): boolean {
    const { active } = this;
    if (!active) return false;
    this.active = undefined;
    active.finishInstruction();
    if (active.scene.lost) this.lostAt = active.scene.time;
    if (active.scene.lost || (active.outdated && !this.facts.isRom(this.machine.cpu.pc)))
      this.stretch = undefined;
    this.spend();
    return false;
  }

  instruction(): void {
    this.active?.instruction();
  }

  memory(direction: Direction, address: number, physical: number | undefined, size: number): void {
    this.active?.memory(direction, address, physical, size);
  }

  port(direction: Direction, port: number): void {
    this.active?.port(direction, port);
  }

  entering(): void {
    this.active?.entering();
  }

  entered(source: number): void {
    this.active?.entered(source);
  }

  private spend(): void {
    if (!this.budget.spend(this.cost)) this.stretch = undefined;
    this.cost = 1;
  }

  private begin(): Stretch | undefined {
    const { machine, facts, reset } = this;
    const { cpu, clock, runner } = machine;
    // What is keyed in between RESET and RUN does not make it any less the start of a run.
    const isStart = reset?.workedStates === runner.state.workedStates && clock.now >= reset.time;
    this.reset = undefined;
    this.runsSystem = facts.bootsFromRom === true && facts.isRom(cpu.pc);
    if (this.runsSystem) return undefined;

    // A kernel is entered from its user programs over and over, and each time a stretch begins.
    this.cost += machine.memory.cells.length / CELLS_PER_STEP;
    const source = this.sourceIfLoaded();
    const scene = new Scene(machine, facts, source, isStart ? cpu.pc : undefined, (slip, time) =>
      this.report(slip, time),
    );
    if (source) scene.map.readSource(source, this.program?.symbols ?? []);
    return new Stretch(scene);
  }

  /** The source tells nothing once other instructions have been put in its place. */
  private sourceIfLoaded(): LoadedText | undefined {
    const { source } = this;
    const { cells } = this.machine.memory;
    const code = source?.lines.filter(({ kind }) => kind === 'code') ?? [];
    const isInPlace = (line: PlacedLine): boolean =>
      cells[line.address] === line.cells[0] || source?.isExcused(line.address) === true;
    return code.length > 0 && code.every(isInPlace) ? source : undefined;
  }

  private report(slip: ProgramSlip, time: number): void {
    const key = ONCE_A_RUN.includes(slip.kind) ? slip.kind : `${slip.kind} ${slip.address}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    if (!this.source?.isExcused(slip.address)) this.onSlip(slip, time);
  }
}
