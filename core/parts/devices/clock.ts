/** Something that happens at a chosen state. Setting it again moves it. */
export interface Alarm {
  readonly armed: boolean;
  at(time: number): void;
  after(states: number): void;
  cancel(): void;
}

/**
 * A computer's time, counted in clock states, and its devices' alarms. Nothing polls: the CPU runs
 * undisturbed until `next`. An alarm set for state t stands for a change that is visible from t on.
 *
 * Times are doubles, exact to 2^53: years of board time. Never apply a bitwise operator to one.
 */
export class Clock {
  readonly state = {
    now: 0,
    next: Infinity,
    /** When each alarm rings, in the order of creation, which also breaks ties. */
    due: [] as number[],
  };
  private readonly handlers: (() => void)[] = [];

  constructor(readonly hertz: number) {}

  get now(): number {
    return this.state.now;
  }

  /** The time of the earliest alarm. */
  get next(): number {
    return this.state.next;
  }

  get seconds(): number {
    return this.state.now / this.hertz;
  }

  /** The first state at which `seconds` has been reached. The product alone can round to one that falls short. */
  stateAt(seconds: number): number {
    const state = Math.ceil(seconds * this.hertz);
    return state / this.hertz < seconds ? state + 1 : state;
  }

  alarm(ring: () => void): Alarm {
    const { state } = this;
    const slot = this.handlers.push(ring) - 1;
    state.due.push(Infinity);
    return {
      get armed(): boolean {
        return state.due[slot] !== Infinity;
      },
      at: (time) => this.set(slot, time),
      after: (states) => this.set(slot, state.now + states),
      cancel: () => this.set(slot, Infinity),
    };
  }

  /** The next edge of a slow clock that has been running since power-on. */
  nextMultipleOf(period: number): number {
    return (Math.floor(this.state.now / period) + 1) * period;
  }

  /** Moves time forward, ringing each alarm on the way at its own time. */
  advanceTo(time: number): void {
    const { state } = this;
    while (state.next <= time) {
      const slot = state.due.indexOf(state.next);
      state.now = state.next;
      this.set(slot, Infinity);
      this.handlers[slot]();
    }
    state.now = time;
  }

  private set(slot: number, time: number): void {
    const { state } = this;
    state.due[slot] = Math.max(time, state.now);
    let next = Infinity;
    for (const due of state.due) if (due < next) next = due;
    state.next = next;
  }
}
