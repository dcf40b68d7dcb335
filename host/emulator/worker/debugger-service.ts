import type { MachinePicture } from '../../../core/machines/catalog';
import type { Revision } from '../../../core/parts/board/setup';
import { boardIoOf, type Machine } from '../../../core/parts/machine/machine';
import { text } from '../../../core/parts/text/language';
import { Problem } from '../../../core/parts/text/problem';
import { notOneOf } from '../../../core/parts/text/validate';
import type { Args, Service } from '../../../core/protocol/commands';
import type { DebugSetup, DebugView, Watched } from '../../../core/protocol/debugging';
import { Debugger } from '../../../core/tools/debug/debugger';
import { explainFault } from '../../../core/tools/debug/fault';
import { tellLastStep, type LastStep } from '../../../core/tools/debug/last-step';
import { StopSet } from '../../../core/tools/debug/stops';
import type { Timeline } from '../../../core/tools/debug/timeline';
import { checkGoal, GoalCheck } from '../../../core/tools/learn/goal';
import {
  codeView,
  isFollowable,
  marksOf,
  memoryView,
  Names,
  registersView,
  snapshotOf,
  type StopSnapshot,
} from './debug-views';
import type { LiveMachine } from './live-machine';

/** A CPU slowed to this many steps a second, or fewer, has each of them told. */
const FASTEST_TOLD = 10;
const NO_SETUP: DebugSetup = { machine: 'tec', stops: [], inUserProgram: false, labels: [] };
const NO_NAMES = new Names([]);

const POWER_OFF = text('The power is off.', '電源が切れています。');
const IN_ROM = text(
  'That address is in ROM, which cannot be written.',
  'その番地は ROM なので、書き換えられません。',
);

/** What is tied to one stretch of history. A power cycle or a change of card begins another. */
interface Attachment {
  readonly live: LiveMachine;
  readonly timeline: Timeline;
  readonly debugger: Debugger;
  stops: StopSet;
  /** At the latest stop, and at the one before, against which changes are marked. */
  latest: StopSnapshot;
  before: StopSnapshot;
  latestAt: number;
  zeroedAt: number;
  goal?: { readonly key: string; readonly check: GoalCheck };
  lastStep?: { readonly at: number; readonly told: LastStep | undefined };
}

/** The debugger of the machine that is running: its commands, and the views that the page has open. */
export class DebuggerService implements Service<'debugger'> {
  private setup = NO_SETUP;
  private names = NO_NAMES;
  private watched: Watched = {};
  private attachment: Attachment | undefined;
  private search: Generator<void, void> | undefined;
  private beforeSearch: DebugView | undefined;

  constructor(
    private readonly live: () => LiveMachine | undefined,
    private readonly revision: () => Revision,
  ) {}

  /** While searching, the board is somewhere in its past, and must be neither run nor shown. */
  get searching(): boolean {
    return this.search !== undefined;
  }

  /** To be called before time passes. */
  prepare(): void {
    this.attached()?.debugger.settle();
  }

  continueSearch(): void {
    if (!this.search?.next().done) return;
    this.search = undefined;
    this.live()?.rewound();
  }

  abandonSearch(): void {
    this.search?.return();
    this.search = undefined;
  }

  /** A goal that cannot be understood is refused here, since making a view must not fail. */
  watch(watched: Watched): void {
    const { goal } = watched;
    if (goal && goal.key !== this.watched.goal?.key) checkGoal(goal, goal.machine);
    this.watched = watched;
  }

  configure(setup: DebugSetup): void {
    const attachment = this.attached();
    if (attachment) {
      attachment.stops = stopsFor(attachment.live, setup);
      attachment.debugger.setStops(attachment.stops);
    }
    this.setup = setup;
    this.names = new Names(setup.labels);
  }

  move({ move }: Args<'debugger.move'>): void {
    const attachment = this.requirePower();
    attachment.debugger.move(move);
    if (move === 'back') attachment.live.rewound();
  }

  launch(): void {
    this.requirePower().debugger.launch();
  }

  runTo({ address }: Args<'debugger.runTo'>): void {
    this.requirePower().debugger.runTo(address);
  }

  runBack({ toWriteOf }: Args<'debugger.runBack'>): void {
    const control = this.requirePower().debugger;
    this.beforeSearch = this.view();
    this.search = toWriteOf === undefined ? control.runBack() : control.runBackToWrite(toWriteOf);
  }

  reset(): void {
    this.move({ move: 'pause' });
    this.input((machine) => machine.reset());
  }

  zeroStopwatch(): void {
    const attachment = this.requirePower();
    attachment.zeroedAt = attachment.live.machine.runner.state.workedStates;
  }

  setRegister({ name, value }: Args<'debugger.setRegister'>): void {
    const known = this.requirePower().live.machine.registers.map((register) => register.name);
    if (!known.includes(name)) throw notOneOf(name, known);
    this.input(({ cpu }) => cpu.writeRegister(name, value));
  }

  setCell({ address, value }: Args<'debugger.setCell'>): void {
    const written = this.input(({ memory }) => address < memory.cells.length && memory.write(address, value));
    if (!written) throw new Problem(IN_ROM);
  }

  setPin({ pin, level }: Args<'debugger.setPin'>): void {
    const { pins } = boardIoOf(this.requirePower().live.machine);
    this.input(() => pins.setLevel(pin, level));
  }

  /** Nothing if no view is open. */
  view(): DebugView | undefined {
    if (this.searching) return this.beforeSearch && { ...this.beforeSearch, running: false, searching: true };
    const attachment = this.attached();
    const { registers, memory, table, goal, code, lastStep, picture } = this.watched;
    const ownViews = attachment?.live.ownViews(this.watched);
    if (!attachment || Object.values(this.watched).every((wanted) => !wanted)) return undefined;

    const { live, timeline, stops } = attachment;
    const { machine } = live;
    const { cpu, runner, clock, inspector } = machine;
    const followable = isFollowable(machine, clock.hertz / FASTEST_TOLD);
    const names = stops.inChosenSpace && this.setup.machine === live.name ? this.names : NO_NAMES;
    if (followable) this.noteStop(attachment);
    const before = followable ? attachment.before : attachment.latest;
    return {
      running: cpu.running,
      searching: false,
      ended: cpu.stopReason !== null,
      hasPast: timeline.hasPast,
      reason: cpu.running ? undefined : (attachment.debugger.reason ?? explainFault(machine, live.lines)),
      wordBits: machine.wordBits,
      cellBits: machine.memory.bits,
      memorySize: machine.memory.cells.length,
      pc: cpu.pc,
      marks: followable ? marksOf(machine) : { instruction: [] },
      inChosenSpace: stops.inChosenSpace,
      translating: inspector.translating,
      states: runner.state.workedStates,
      stopwatch: runner.state.workedStates - attachment.zeroedAt,
      hertz: clock.hertz,
      registers: registers ? registersView(machine, before) : undefined,
      lastStep: followable && (lastStep || memory || picture) ? this.lastStep(attachment, names) : undefined,
      memory: memory && memoryView(machine, memory, before),
      table: table && {
        start: table.start,
        bytes: [...machine.memory.cells.subarray(table.start, table.start + table.length)],
      },
      goal: goal && this.goalStatus(attachment, goal),
      code: code && codeView(machine, code.start, names),
      picture: picture ? (inspector.picture?.(names.at) as MachinePicture | undefined) : undefined,
      ...ownViews,
    };
  }

  private requirePower(): Attachment {
    const attachment = this.attached();
    if (!attachment) throw new Problem(POWER_OFF);
    return attachment;
  }

  private input<T>(apply: (machine: Machine) => T): T {
    const { timeline, live } = this.requirePower();
    return timeline.input(() => apply(live.machine));
  }

  private goalStatus(attachment: Attachment, goal: NonNullable<Watched['goal']>): DebugView['goal'] {
    const { live } = attachment;
    const { key, machine } = goal;
    if (machine !== live.name) return undefined;
    if (attachment.goal?.key !== key)
      attachment.goal = {
        key,
        check: new GoalCheck(goal, live.machine, { machine, revision: this.revision() }),
      };
    return { key, ...attachment.goal.check.status };
  }

  private noteStop(attachment: Attachment): void {
    const { machine } = attachment.live;
    if (attachment.latestAt === machine.runner.state.workedUntil) return;
    attachment.latestAt = machine.runner.state.workedUntil;
    attachment.before = attachment.latest;
    attachment.latest = snapshotOf(machine);
  }

  private lastStep(attachment: Attachment, names: Names): LastStep | undefined {
    const { machine } = attachment.live;
    const at = machine.runner.state.workedUntil;
    if (attachment.lastStep?.at !== at)
      attachment.lastStep = { at, told: tellLastStep(machine, attachment.timeline, names.at) };
    return attachment.lastStep.told;
  }

  private attached(): Attachment | undefined {
    const live = this.live();
    if (!live || this.attachment?.timeline === live.timeline) return live && this.attachment;
    const { timeline } = live;
    let stops: StopSet;
    try {
      stops = stopsFor(live, this.setup);
    } catch {
      // The page sends its stops again for the new machine, and is then told what is wrong with them.
      stops = stopsFor(live, NO_SETUP);
    }
    const { workedUntil, workedStates } = live.machine.runner.state;
    const moment = snapshotOf(live.machine);
    const control = new Debugger(live.machine, timeline, stops, () => live.start());
    return (this.attachment = {
      live,
      timeline,
      debugger: control,
      stops,
      latest: moment,
      before: moment,
      latestAt: workedUntil,
      zeroedAt: workedStates,
    });
  }
}

function stopsFor({ name, machine }: LiveMachine, setup: DebugSetup): StopSet {
  return new StopSet(setup.machine === name ? setup : NO_SETUP, machine, setup.labels);
}
