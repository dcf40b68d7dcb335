/** After a longer stall the lost time stays lost, rather than coming back as a burst. */
const LONGEST_STALL_MS = 100;
/** Above real speed, how long one tick may compute before input gets its turn. */
const TIME_BOX_MS = 8;

/** Something with board time that can be moved forward. */
export interface Paced {
  readonly seconds: number;
  /** Advances towards `seconds` by one short slice. False when there is no reason to go on. */
  advanceSlice(seconds: number): boolean;
}

/** Turns wall time into board time. The target is kept whole, so slices can overshoot without drift. */
export class Pacer {
  private target: number;
  private lastTick: number;
  private excusedMs = 0;

  constructor(
    private readonly paced: Paced,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.target = paced.seconds;
    this.lastTick = now();
  }

  /** Goes on from wherever board time now stands. */
  restart(): void {
    this.target = this.paced.seconds;
    this.lastTick = this.now();
  }

  /** The wait for the next tick is meant, and is no stall. */
  excuse(ms: number): void {
    this.excusedMs = ms;
  }

  /** Brings the board up to the present at `factor` times real speed. False if it could not keep up. */
  tick(factor: number, isBoxed = factor > 1): boolean {
    const { paced } = this;
    const start = this.now();
    this.target += (Math.min(start - this.lastTick, this.excusedMs + LONGEST_STALL_MS) * factor) / 1000;
    this.lastTick = start;
    this.excusedMs = 0;

    while (paced.seconds < this.target) {
      if (!paced.advanceSlice(this.target) || (isBoxed && this.now() - start > TIME_BOX_MS)) {
        this.target = paced.seconds;
        return false;
      }
    }
    return true;
  }
}
