import type { Clock } from '../devices/clock';
import type { Cpu } from './cpu';
import { NO_STOP_POINTS, type StopPoints } from './stop-points';

/** The longest waiting loop that is recognised, in instructions. */
const LONGEST_IDLE_LOOP = 48;
/** States between looks for a waiting loop. The gap grows while the program keeps working. */
const SHORTEST_STRETCH = 1 << 8;
const LONGEST_STRETCH = 1 << 22;

/** Watches a CPU step by step. */
export interface Monitor {
  /** If it says where it needs to look, it may be shown a run of other steps as if they were one. */
  readonly points?: StopPoints;
  beforeStep(): void;
  /** True if the step mattered, in which case a loop that has it is not skipped. */
  afterStep(): boolean;
}

/** Moves a CPU and its clock forward together: by steps, by states, or by letting time pass. */
export class Runner {
  readonly state = {
    /** States from one step to the next when the CPU is slowed for watching; 0 at full speed. */
    pace: 0,
    nextStepAt: 0,
    /** The states that the CPU has spent executing, and when it last did. */
    workedStates: 0,
    workedUntil: 0,
  };
  /** Off only in tests, which hold the shortcut to the plain way. */
  skipsIdleLoops = true;
  /** Without one, the CPU runs in bursts and pays nothing for being debuggable. */
  monitor: Monitor | undefined;
  private stepsThatMattered = 0;
  private stretch = SHORTEST_STRETCH;
  /** The next look for a waiting loop. A stretch outlasts the slices in which time is passed. */
  private lookAt = 0;
  /** Those that the CPU has been given. */
  private points = NO_STOP_POINTS;

  constructor(
    private readonly cpu: Cpu,
    private readonly clock: Clock,
  ) {}

  /** Starts the CPU, executes `count` steps or until it stops itself, and leaves it stopped. */
  step(count: number): void {
    const { cpu, clock } = this;
    this.resume();
    cpu.start();
    for (let done = 0; done < count && this.canWork; done += cpu.midStep ? 0 : 1) this.execute(clock.now + 1);
    cpu.stop();
  }

  /** Like `step`, but up to the first step that ends at or past `states` from now. */
  run(states: number): void {
    const end = this.clock.now + Math.max(states, 1);
    this.resume();
    this.cpu.start();
    while (this.canWork && this.clock.now < end) this.work(end);
    if (this.cpu.midStep) this.execute(this.clock.now + 1);
    this.cpu.stop();
  }

  /** Lets time pass, with the CPU running or not as its panel decides. It may overshoot by part of a step. */
  passTime(end: number): void {
    const { clock, state } = this;
    this.resume();
    while (clock.now < end) {
      if (!this.canWork) {
        state.nextStepAt = 0;
        clock.advanceTo(Math.min(end, clock.next));
      } else if (state.pace === 0) {
        this.work(end);
      } else if (clock.now < state.nextStepAt) {
        clock.advanceTo(Math.min(end, clock.next, state.nextStepAt));
      } else {
        state.nextStepAt = clock.now + state.pace;
        this.execute(clock.now + 1);
      }
    }
  }

  /** Slows the CPU alone to so many steps a second; `null` is full speed. Devices keep real time. */
  throttle(stepsPerSecond: number | null): void {
    this.state.pace = stepsPerSecond === null ? 0 : Math.round(this.clock.hertz / stepsPerSecond);
    this.state.nextStepAt = 0;
  }

  private get canWork(): boolean {
    return this.cpu.running && !this.cpu.waiting;
  }

  private resume(): void {
    this.points = this.monitor?.points ?? NO_STOP_POINTS;
    this.cpu.resume?.(this.points);
  }

  private execute(limit: number): void {
    const { cpu, clock, monitor } = this;
    const start = clock.now;
    monitor?.beforeStep();
    if (!monitor) cpu.execute(limit);
    else if (!(monitor.points === this.points && limit > start + 1 && cpu.runUpTo?.(limit)))
      cpu.execute(start + 1);
    this.account(start);
    if (monitor?.afterStep()) this.stepsThatMattered++;
  }

  private account(start: number): void {
    this.state.workedStates += this.clock.now - start;
    this.state.workedUntil = this.clock.now;
  }

  private work(end: number): void {
    const { cpu, clock } = this;
    // The clock may have been put back since.
    const isDue = clock.now >= this.lookAt || this.lookAt - clock.now > this.stretch;
    // With too little of this slice left, the look waits for the next.
    if (isDue && end - clock.now < SHORTEST_STRETCH) this.lookAt = end;
    else if (isDue) {
      const skipped = this.skipsIdleLoops && cpu.mark && this.skipIdleLoop(Math.min(end, clock.next));
      this.stretch = skipped ? SHORTEST_STRETCH : Math.min(4 * this.stretch, LONGEST_STRETCH);
      this.lookAt = 0;
      if (skipped) return;
      // A program is likeliest to wait just after an alarm, unless it has been busy for long.
      const afterAlarm = Math.max(clock.next + SHORTEST_STRETCH, clock.now + this.stretch / 8);
      this.lookAt = Math.min(clock.now + this.stretch, afterAlarm);
    }
    const limit = Math.min(end, this.lookAt);
    while (this.canWork && clock.now < limit) this.execute(limit);
  }

  /**
   * If the program comes back to exactly where it was, having changed nothing, it will go on doing so
   * until a device does something. Those rounds need not be executed, only counted.
   */
  private skipIdleLoop(horizon: number): boolean {
    const { cpu, clock } = this;
    const start = clock.now;
    if (horizon - start < SHORTEST_STRETCH) return false;

    const { pc } = cpu;
    const { stepsThatMattered } = this;
    let looped = false;
    cpu.mark?.();
    for (let steps = 0; steps < LONGEST_IDLE_LOOP && !looped && cpu.running && clock.now < horizon; steps++) {
      this.execute(clock.now + 1);
      looped = cpu.pc === pc && cpu.isAtMark?.() === true;
    }
    cpu.unmark?.();
    if (!looped || !cpu.running || clock.now >= horizon || stepsThatMattered !== this.stepsThatMattered)
      return false;

    // Stop short of the horizon: the step that ends on it may have an interrupt to enter.
    const period = clock.now - start;
    clock.advanceTo(clock.now + Math.floor((horizon - 1 - clock.now) / period) * period);
    this.account(start + period);
    return true;
  }
}
