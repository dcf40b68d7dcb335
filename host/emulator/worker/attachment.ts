import type { MachinePicture } from '../../../core/machines/catalog';
import { describeEnding, endingOf } from '../../../core/machines/tec7/kernel/ending';
import { Tac } from '../../../core/machines/tec7/tac/tac';
import { type DebugSetup, type DebugView, labelsOf, type Watched } from '../../../core/protocol/debugging';
import type { LoadedProgram } from '../../../core/protocol/workspace';
import { Debugger } from '../../../core/tools/debug/debugger';
import { explainFault } from '../../../core/tools/debug/fault';
import { type LastStep, tellLastStep } from '../../../core/tools/debug/last-step';
import type { StopSet } from '../../../core/tools/debug/stops';
import type { Timeline } from '../../../core/tools/debug/timeline';
import { Inside } from '../../../core/tools/inside/inside';
import { partsOf } from '../../../core/tools/inside/parts';
import type { Cell } from '../../../core/tools/source-debug/evaluate';
import {
  sourceView,
  type SourceQuestion,
  type SourceView,
} from '../../../core/tools/source-debug/source-view';
import { System, type Software } from '../../../core/tools/source-debug/system';
import { SystemWatch } from '../../../core/tools/system-view/system-watch';
import {
  codeView,
  isFollowable,
  marksOf,
  memoryView,
  Names,
  overwrittenCells,
  registersView,
  snapshotOf,
  type StopSnapshot,
} from './debug-views';
import type { LiveMachine } from './live-machine';
import { stopsFor } from './stop-setup';

/** A CPU slowed to this many steps a second, or fewer, has each of them told. */
const FASTEST_TOLD = 10;
const NO_NAMES = new Names([]);

/** A debugger on one stretch of one machine's history. A power cycle, a load or a change of card begins another. */
export class Attachment {
  readonly timeline: Timeline;
  readonly program: LoadedProgram | null;
  readonly control: Debugger;
  /** If the TaC's software has sources. */
  readonly system: System | undefined;
  /** On the Ver.10 TaC. */
  readonly systemWatch: SystemWatch | undefined;
  stops: StopSet;
  private names: Names;
  private readonly inside: Inside | undefined;
  /** At the latest stop, and at the one before, against which changes are marked. */
  private latest: StopSnapshot;
  private before: StopSnapshot;
  private latestAt: number;
  private zeroedAt = 0;

  private lastStep: { readonly at: number; readonly told: LastStep | undefined } | undefined;

  constructor(
    readonly live: LiveMachine,
    setup: DebugSetup,
    software: Software | undefined,
  ) {
    this.timeline = live.timeline;
    this.program = live.program;
    this.system = software && live.machine instanceof Tac ? new System(live.machine, software) : undefined;
    this.stops = stopsFor(live, setup, this.system);
    this.names = new Names(labelsOf(live.name, setup, live.program));
    this.control = new Debugger(live.machine, live.timeline, this.stops, () => live.start());
    this.systemWatch = SystemWatch.of(live.machine, live.timeline, software);
    const parts = partsOf(live.name, live.machine);
    this.inside = parts && new Inside(live.machine, live.timeline, parts);
    this.latest = snapshotOf(live.machine);
    this.before = this.latest;
    this.latestAt = live.machine.runner.state.workedUntil;
    this.zeroStopwatch();
  }

  configure(setup: DebugSetup): void {
    this.stops = stopsFor(this.live, setup, this.system);
    this.names = new Names(labelsOf(this.live.name, setup, this.program));
    this.control.setStops(this.stops);
  }

  zeroStopwatch(): void {
    this.zeroedAt = this.live.machine.runner.state.workedStates;
  }

  view(watched: Watched): DebugView {
    const { registers, memory, table, code, lastStep, picture } = watched;
    const { live, timeline, stops } = this;
    const { machine } = live;
    const { cpu, runner, clock, inspector } = machine;
    const followable = isFollowable(machine, clock.hertz / FASTEST_TOLD);
    const names = stops.inChosenSpace ? this.names : NO_NAMES;
    if (followable) this.noteStop();
    const before = followable ? this.before : this.latest;
    const ending = this.program?.runsOn === 'kernel' ? endingOf(machine, this.program.lines) : undefined;
    const failure = ending && (ending.fault || ending.status < 0) ? describeEnding(ending) : undefined;
    return {
      running: cpu.running,

      ended: cpu.stopReason !== null,
      hasPast: timeline.hasPast,
      reason: cpu.running
        ? undefined
        : (this.control.reason ?? failure ?? explainFault(machine, this.program?.lines)),
      exitStatus: ending?.status,
      wordBits: machine.wordBits,
      cellBits: machine.memory.bits,
      memorySize: machine.memory.cells.length,
      pc: cpu.pc,
      marks: followable ? marksOf(machine) : { instruction: [] },
      inChosenSpace: stops.inChosenSpace,
      translating: inspector.translating,
      states: runner.state.workedStates,
      stopwatch: runner.state.workedStates - this.zeroedAt,
      hertz: clock.hertz,
      registers: registers ? registersView(machine, before) : undefined,
      hasSource: this.system !== undefined,
      source: followable && watched.source ? this.sourceView(watched.source) : undefined,
      lastStep: followable && (lastStep || memory || picture) ? this.tellLastStep(names) : undefined,
      inside: watched.inside ? this.inside?.view(names.at, followable) : undefined,
      memory: memory && memoryView(machine, memory, before),
      overwritten:
        watched.overwritten && this.program && !this.program.runsOn
          ? overwrittenCells(machine, this.program.lines)
          : undefined,
      table: table && {
        start: table.start,
        bytes: [...machine.memory.cells.subarray(table.start, table.start + table.length)],
      },

      code: code && codeView(machine, code.start, names),
      picture: picture ? (inspector.picture?.(names.at) as MachinePicture | undefined) : undefined,
      system: watched.system && this.systemWatch?.view(watched.system),
      ...live.ownViews(watched),
    };
  }

  private sourceView(question: SourceQuestion): SourceView | undefined {
    const [now, before] = [this.live.machine.memory.cells, this.before.memory];
    const hasChanged = ({ address, bytes }: Cell): boolean =>
      now.subarray(address, address + bytes).some((byte, i) => byte !== before[address + i]);
    // A breakpoint in the library shows the library.
    const everywhere = question.everywhere === true || this.stops.atBreakpoint() !== undefined;
    return this.system && sourceView(this.system, { ...question, everywhere }, hasChanged);
  }

  private noteStop(): void {
    const { machine } = this.live;
    if (this.latestAt === machine.runner.state.workedUntil) return;
    this.latestAt = machine.runner.state.workedUntil;
    this.before = this.latest;
    this.latest = snapshotOf(machine);
  }

  private tellLastStep(names: Names): LastStep | undefined {
    const { machine } = this.live;
    const at = machine.runner.state.workedUntil;
    if (this.lastStep?.at !== at)
      this.lastStep = { at, told: tellLastStep(machine, this.timeline, names.at) };
    return this.lastStep.told;
  }
}
