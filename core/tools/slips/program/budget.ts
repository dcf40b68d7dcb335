import type { Clock } from '../../../parts/devices/clock';

/** The first stretch of a run, and the most steps that can be saved up. */
const LONGEST_STRETCH = 1_000_000;
/** The steps that a rest saves up for. */
const SHORTEST_STRETCH = 100_000;
/** In the long run, for each second of the machine's time. */
const STEPS_PER_SECOND = 500_000;
/** A machine whose clock is no faster, as the TeC's is, keeps real time with every step watched. */
const SLOW_HERTZ = 4_000_000;

/** Rations the steps that are watched, so that a fast machine keeps real time. */
export class Budget {
  private steps = LONGEST_STRETCH;
  /** The time that has earned the steps given so far. It lies ahead during a rest. */
  private earnedUntil: number;
  private restBegan = Infinity;

  constructor(private readonly clock: Clock) {
    this.earnedUntil = clock.now;
  }

  /** A rewind to before the rest began ends it. */
  get resting(): boolean {
    const { now } = this.clock;
    return now >= this.restBegan && now < this.earnedUntil;
  }

  /** False if a rest begins after these. */
  spend(steps: number): boolean {
    this.steps -= steps;
    if (this.steps > 0 || this.clock.hertz <= SLOW_HERTZ) return true;
    const { now, hertz } = this.clock;
    const earned = Math.floor((Math.max(0, now - this.earnedUntil) / hertz) * STEPS_PER_SECOND);
    const lacking = Math.max(0, SHORTEST_STRETCH - earned);
    this.steps = Math.min(earned + lacking, LONGEST_STRETCH);
    this.restBegan = now;
    this.earnedUntil = now + (lacking / STEPS_PER_SECOND) * hertz;
    return lacking === 0;
  }
}
