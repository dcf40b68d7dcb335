import type { Revision } from '../../core/parts/board/setup';
import { explainFault } from '../../core/parts/machine/fault';
import { onBoard } from '../../core/parts/machine/machine';
import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { notOneOf } from '../../core/parts/text/validate';
import type { DebugSetup, DebugView, Watched } from '../../core/protocol/debugging';
import { Debugger } from '../../core/tools/debug/debugger';
import { tellLastStep, type LastStep } from '../../core/tools/debug/last-step';
import { StopSet } from '../../core/tools/debug/stops';
import type { Timeline } from '../../core/tools/debug/timeline';
import { checkGoal, GoalCheck } from '../../core/tools/learn/goal';
import {
  codeView,
  isFollowable,
  marksOf,
  memoryView,
  momentOf,
  Names,
  registersView,
  type Moment,
} from './debug-views';
import type { Live } from './live';
import type { DebugOrder } from './messages';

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
  readonly live: Live;
  readonly timeline: Timeline;
  readonly debugger: Debugger;
  stops: StopSet;
  /** At the latest stop, and at the one before, against which changes are marked. */
  latest: Moment;
  before: Moment;
  latestAt: number;
  zeroedAt: number;
  goal?: { readonly key: string; readonly check: GoalCheck };
  lastStep?: { readonly at: number; readonly told: LastStep | undefined };
}

/** The debugger of the machine on the desk: its orders, and the views that the page has open. */
export class DebugDesk {
  private setup = NO_SETUP;
  private names = NO_NAMES;
  private watched: Watched = {};
  private attachment: Attachment | undefined;
  private search: Generator<void, void> | undefined;
  private beforeSearch: DebugView | undefined;

  constructor(
    private readonly live: () => Live | undefined,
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

  perform(order: DebugOrder): void {
    if (order.type === 'watch') return this.watch(order.watched);
    if (order.type === 'setup') return this.changeSetup(order.setup);
    const attachment = this.attached();
    if (!attachment) throw new Problem(POWER_OFF);
    const { live, timeline, debugger: control } = attachment;
    const { cpu, memory, registers, runner, reset } = live.machine;

    switch (order.type) {
      case 'move':
        control.move(order.move);
        return order.move === 'back' ? live.rewound() : undefined;
      case 'launch':
        return control.launch();
      case 'zeroStopwatch':
        return void (attachment.zeroedAt = runner.state.workedStates);
      case 'reset':
        control.move('pause');
        return timeline.input(reset);
      case 'runTo':
        return control.runTo(order.address);
      case 'runBack':
        this.beforeSearch = this.view();
        this.search =
          order.toWriteOf === undefined ? control.runBack() : control.runBackToWrite(order.toWriteOf);
        return;
      case 'setRegister':
        if (!registers.some(({ name }) => name === order.name))
          throw notOneOf(
            order.name,
            registers.map(({ name }) => name),
          );
        return timeline.input(() => cpu.writeRegister(order.name, order.value));
      case 'setCell':
        if (
          !timeline.input(
            () => order.address < memory.cells.length && memory.write(order.address, order.value),
          )
        )
          throw new Problem(IN_ROM);
        return;
      case 'setPin':
        return timeline.input(() => onBoard(live.machine).pins.setLevel(order.pin, order.level));
    }
  }

  /** Nothing if no view is open. */
  view(): DebugView | undefined {
    if (this.searching) return this.beforeSearch && { ...this.beforeSearch, running: false, searching: true };
    const attachment = this.attached();
    const { registers, memory, table, goal, code, system, lastStep, picture } = this.watched;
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
      reason: cpu.running ? undefined : (attachment.debugger.reason ?? explainFault(machine, live.origin)),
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
      lastStep: followable && (lastStep || memory || system) ? this.lastStep(attachment, names) : undefined,
      memory: memory && memoryView(machine, memory, before),
      table: table && {
        start: table.start,
        bytes: [...machine.memory.cells.subarray(table.start, table.start + table.length)],
      },
      goal: goal && this.standing(attachment, goal),
      code: code && codeView(machine, code.start, names),
      picture: picture ? inspector.picture?.(names.at) : undefined,
      ...ownViews,
    };
  }

  /** A goal that cannot be understood is refused here, since making a view must not fail. */
  private watch(watched: Watched): void {
    const { goal } = watched;
    if (goal && goal.key !== this.watched.goal?.key) checkGoal(goal, goal.machine);
    this.watched = watched;
  }

  private standing(attachment: Attachment, goal: NonNullable<Watched['goal']>): DebugView['goal'] {
    const { live } = attachment;
    const { key, machine } = goal;
    if (machine !== live.name) return undefined;
    if (attachment.goal?.key !== key)
      attachment.goal = {
        key,
        check: new GoalCheck(goal, onBoard(live.machine), { machine, revision: this.revision() }),
      };
    return { key, ...attachment.goal.check.standing };
  }

  private noteStop(attachment: Attachment): void {
    const { machine } = attachment.live;
    if (attachment.latestAt === machine.runner.state.workedUntil) return;
    attachment.latestAt = machine.runner.state.workedUntil;
    attachment.before = attachment.latest;
    attachment.latest = momentOf(machine);
  }

  private lastStep(attachment: Attachment, names: Names): LastStep | undefined {
    const { machine } = attachment.live;
    const at = machine.runner.state.workedUntil;
    if (attachment.lastStep?.at !== at)
      attachment.lastStep = { at, told: tellLastStep(machine, attachment.timeline, names.at) };
    return attachment.lastStep.told;
  }

  private changeSetup(setup: DebugSetup): void {
    const attachment = this.attached();
    if (attachment) {
      attachment.stops = stopsFor(attachment.live, setup);
      attachment.debugger.setStops(attachment.stops);
    }
    this.setup = setup;
    this.names = new Names(setup.labels);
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
    const moment = momentOf(live.machine);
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

function stopsFor({ name, machine }: Live, setup: DebugSetup): StopSet {
  return new StopSet(setup.machine === name ? setup : NO_SETUP, machine, setup.labels);
}
