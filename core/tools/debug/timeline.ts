import type { Tracer } from '../../parts/machine/cpu';
import type { Machine } from '../../parts/machine/machine';
import type { Monitor } from '../../parts/machine/runner';
import { restoreSnapshot, takeSnapshot, type State } from '../../parts/machine/snapshot';
import type { RewindableDisk } from './rewindable-disk';

/** States between checkpoints while the CPU works: a few milliseconds to replay, on either computer. */
const SPAN = 2_500_000;
const IDLE_SPAN_SECONDS = 5;
/** 71 seconds of a TaC that never rests, in about 105 MB; 24 minutes of a TeC. */
const MOST_CHECKPOINTS = 1400;
/** A machine with a larger memory gets fewer. */
const MOST_MEMORY_BYTES = MOST_CHECKPOINTS * 0x10000;
const MOST_CARD_WRITES = 60_000;
const MOST_INPUTS = 200_000;
/** States that a search looks at first. Longer than any step, so one step back takes one look. */
const FIRST_REACH = 256;
/** A long replay leaves a waypoint this far short of its end, since the next one will end close by. */
const WAYPOINT_LEAD = 50_000;

/** What has a history. Times are in the states of `machine`, whose steps are the ones counted. */
export interface Rewindable {
  readonly machine: Machine;
  readonly state: State;
  readonly card?: RewindableDisk;
  passTime(end: number): void;
}

/** Looks at each step of a replay, and says whether it is the kind sought. */
export interface Search extends Monitor {
  readonly tracer?: Tracer;
  /** Every step is sought, so the search may look at ever longer stretches without being slow to end. */
  readonly matchesAll?: boolean;
}

/** A search under way. It yields how much of the past it has been through, from 0 to 1. */
export type Searching<Result> = Generator<number, Result>;

/** A point in the history. Several inputs may come at one time. */
export interface Moment {
  readonly time: number;
  readonly inputsBefore: number;
}

interface Input {
  readonly time: number;
  readonly apply: () => unknown;
  readonly startsCpu: boolean;
}

interface Checkpoint extends Moment {
  readonly snapshot: State;
  readonly cardPosition: number;
}

const EVERY_STEP: Search = { matchesAll: true, beforeStep: () => undefined, afterStep: () => true };

/**
 * A machine's past: occasional snapshots, and everything done to it from outside. The machine is
 * deterministic, so any earlier moment is a snapshot and a replay away, and running costs nothing extra.
 */
export class Timeline {
  /** While true, the machine is reliving its past, and its output should be ignored. */
  replaying = false;
  /** Told when an earlier time has become the present. */
  onRewound: (() => void) | undefined;
  private readonly checkpoints: Checkpoint[] = [];
  private waypoint: Checkpoint | undefined;
  private inputs: Input[] = [];
  private inputsForgotten = 0;
  /** During a replay, the next input to apply. */
  private cursor = 0;

  constructor(
    private readonly system: Rewindable,
    /** Instead of forgetting the oldest past, keeps it reachable by a longer replay. */
    private readonly keepsAll = false,
  ) {
    this.checkpoints.push(this.checkpoint());
  }

  get earliest(): number {
    return this.checkpoints[0].time;
  }

  get hasPast(): boolean {
    return this.system.machine.runner.state.workedUntil > this.earliest;
  }

  get moment(): Moment {
    return { time: this.now, inputsBefore: this.inputsForgotten + this.inputs.length };
  }

  /** False if it has been forgotten. It must not have been undone. */
  remembers({ time, inputsBefore }: Moment): boolean {
    return time >= this.earliest && inputsBefore >= this.inputsForgotten;
  }

  /** Does something to the machine, and will do it again in replays. It must depend on nothing else. */
  input<T>(apply: () => T, startsCpu = false): T {
    this.inputs.push({ time: this.now, apply, startsCpu });
    return apply();
  }

  /** To be called often, between steps. Takes a checkpoint if one is due. */
  note(): void {
    const { checkpoints, system } = this;
    const { clock, runner, memory } = system.machine;
    const most = Math.min(MOST_CHECKPOINTS, MOST_MEMORY_BYTES / memory.cells.byteLength);
    const last = checkpoints[checkpoints.length - 1];
    const worked = runner.state.workedUntil > last.time;
    if (this.now - last.time < (worked ? SPAN : IDLE_SPAN_SECONDS * clock.hertz)) return;

    checkpoints.push(this.checkpoint(last));
    if (this.keepsAll && checkpoints.length > most) checkpoints.splice(1, 1);
    if (this.keepsAll) return;
    const tooMuch = (): boolean =>
      checkpoints.length > most ||
      this.inputs.length > MOST_INPUTS ||
      (system.card?.remembered ?? 0) > MOST_CARD_WRITES;
    while (checkpoints.length > 1 && tooMuch()) {
      checkpoints.shift();
      const [{ inputsBefore, cardPosition }] = checkpoints;
      if (inputsBefore > this.inputsForgotten)
        this.inputs = this.inputs.slice(inputsBefore - this.inputsForgotten);
      this.inputsForgotten = inputsBefore;
      system.card?.forgetBefore(cardPosition);
    }
  }

  /** Undoes that many steps, or all there are. Returns whether there were any. */
  back(steps: number): boolean {
    const time = finish(this.find(EVERY_STEP, steps, true));
    if (time !== undefined) this.goTo(time);
    return time !== undefined;
  }

  /** Undoes the last step that `search` accepts and all that followed, if there is one. */
  goBackTo(search: Search): void {
    const time = finish(this.find(search));
    if (time !== undefined) this.goTo(time);
  }

  /** Shows `search` the last step, and leaves the machine as it is. */
  reviewLastStep(search: Search): boolean {
    const time = finish(this.find(EVERY_STEP, 1));
    if (time === undefined) return false;
    const end = this.system.machine.runner.state.workedUntil;
    const leave = this.visit();
    this.seek(time);
    this.watch(search, end);
    leave();
    return true;
  }

  /** Replays from the last checkpoint before `end`, where it calls `onStart`, and leaves the machine as it is. */
  reviewUpTo(end: number, onStart: () => void): void {
    const leave = this.visit();
    try {
      this.restore(this.checkpointBefore(end));
      onStart();
      this.replay(end);
    } finally {
      leave();
    }
  }

  /** The first time at which the CPU had worked for so many states. It must be no earlier than `guess`. */
  timeOfWork(states: number, guess: number): number {
    let [low, high] = [Math.max(guess, this.earliest), this.now];
    const leave = this.visit();
    try {
      // The guess is right unless the CPU stood still after it.
      for (let time = low; low < high; time = Math.floor((low + high) / 2)) {
        this.seek(time);
        if (this.system.machine.runner.state.workedStates >= states) high = time;
        else low = time + 1;
      }
      return high;
    } finally {
      leave();
    }
  }

  /**
   * The time at which the `count`th last step that `search` accepts began. It yields now and then, with
   * the machine in its past; when it ends, or is told to return, the machine is in the present again.
   */
  *find(search: Search, count = 1, orEarliest = false): Searching<number | undefined> {
    const { runner, cpu } = this.system.machine;
    const leave = this.visit();
    const latest = runner.state.workedUntil;
    let earliestFound: number | undefined;
    try {
      for (let end = latest, reach = FIRST_REACH; count > 0 && end > this.earliest;) {
        const start = reach === SPAN ? this.nearestStart(end - FIRST_REACH) : end - reach;
        this.seek(Math.max(this.earliest, start));
        // An entry and the instruction after it can be one step, which must be seen whole.
        if (cpu.midStep) this.seek(Math.max(this.earliest, start - FIRST_REACH / 2));
        const workedBefore = runner.state.workedUntil;
        const found = this.watch(search, end);
        if (found.length >= count) return found[found.length - count];
        count -= found.length;
        earliestFound = found.at(0) ?? earliestFound;
        end = workedBefore;
        reach = search.matchesAll ? 8 * reach : Math.min(8 * reach, SPAN);
        yield (latest - Math.max(end, this.earliest)) / (latest - this.earliest);
      }
      return orEarliest ? earliestFound : undefined;
    } finally {
      leave();
    }
  }

  /**
   * Makes an earlier time the present, or with `inputsBefore` one moment of it. What came after is gone.
   * If the card refuses, nothing has changed.
   */
  goTo(time: number, inputsBefore = Infinity): void {
    const { checkpoints, system } = this;
    const present = takeSnapshot(system.state);
    const endReplay = this.beginReplay();
    try {
      this.seek(time, inputsBefore === Infinity, inputsBefore);
      system.card?.stay();
    } catch (error) {
      restoreSnapshot(system.state, present);
      system.card?.leave();
      throw error;
    } finally {
      endReplay();
    }
    while (checkpoints.length > 1 && checkpoints[checkpoints.length - 1].time >= time) checkpoints.pop();
    if (this.waypoint && this.waypoint.time >= time) this.waypoint = undefined;
    this.inputs.length = this.cursor - this.inputsForgotten;
    // Or running a little and going back, over and over, would discard every new checkpoint.
    this.note();
    this.onRewound?.();
  }

  private get now(): number {
    return this.system.machine.clock.now;
  }

  private checkpoint(previous?: Checkpoint): Checkpoint {
    const { state, card } = this.system;
    return {
      ...this.moment,
      snapshot: takeSnapshot(state, previous?.snapshot),
      cardPosition: card?.position ?? 0,
    };
  }

  /** Returns what ends the replay. */
  private beginReplay(): () => void {
    const { runner, cpu } = this.system.machine;
    const [{ monitor }, { tracer }] = [runner, cpu];
    runner.monitor = cpu.tracer = undefined;
    this.replaying = true;
    return () => {
      runner.monitor = monitor;
      cpu.tracer = tracer;
      this.replaying = false;
    };
  }

  /** Returns what comes back to the present. */
  private visit(): () => void {
    const { state, card } = this.system;
    const present = takeSnapshot(state);
    const endReplay = this.beginReplay();
    return () => {
      restoreSnapshot(state, present);
      card?.leave();
      endReplay();
    };
  }

  private checkpointBefore(time: number): Checkpoint {
    return this.checkpoints.findLast((checkpoint) => checkpoint.time < time) ?? this.checkpoints[0];
  }

  /** The latest time before this one that `seek` reaches without replaying anything to get there. */
  private nearestStart(time: number): number {
    const checkpoint = this.checkpointBefore(time);
    return checkpoint.time > this.earliest ? checkpoint.time + 1 : this.earliest;
  }

  private restore({ snapshot, cardPosition, inputsBefore }: Checkpoint): void {
    restoreSnapshot(this.system.state, snapshot);
    this.system.card?.visit(cardPosition);
    this.cursor = inputsBefore;
  }

  private seek(time: number, beforeStart = false, mostInputs = Infinity): void {
    const { waypoint } = this;
    const kept = this.checkpointBefore(time);
    const start = waypoint && waypoint.time > kept.time && waypoint.time < time ? waypoint : kept;
    this.restore(start);
    if (time - start.time > 2 * WAYPOINT_LEAD) {
      this.replay(time - WAYPOINT_LEAD);
      this.waypoint = { ...this.checkpoint(start), inputsBefore: this.cursor };
    }
    this.replay(time, beforeStart, mostInputs);
  }

  /** With `beforeStart`, the starting of the CPU for the step at `end` counts as part of that step. */
  private replay(end: number, beforeStart = false, mostInputs = Infinity): void {
    const upcoming = (offset: number): Input | undefined => {
      const input = this.inputs.at(this.cursor - this.inputsForgotten + offset);
      return input && input.time <= end ? input : undefined;
    };
    for (let input; this.cursor < mostInputs && (input = upcoming(0)); this.cursor++) {
      if (beforeStart && input.startsCpu && input.time === end && !upcoming(1)) break;
      this.passTime(input.time);
      input.apply();
    }
    this.passTime(end);
  }

  passTime(end: number): void {
    if (end > this.now) this.system.passTime(end);
  }

  /** Replays up to `end`, and returns the times at which the accepted steps began. */
  private watch(search: Search, end: number): number[] {
    const { runner, cpu } = this.system.machine;
    const found: number[] = [];
    let began = this.now;
    cpu.tracer = search.tracer;
    runner.monitor = {
      points: search.points,
      beforeStep: (): void => {
        if (!cpu.midStep) began = this.now;
        search.beforeStep();
      },
      afterStep: (): boolean => {
        const accepted = search.afterStep();
        if (accepted && found.at(-1) !== began) found.push(began);
        return accepted;
      },
    };
    this.replay(end);
    runner.monitor = cpu.tracer = undefined;
    return found;
  }
}

function finish<T>(work: Searching<T>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
