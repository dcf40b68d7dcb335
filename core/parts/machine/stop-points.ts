/** All the places at which a monitor can have anything to say, apart from interrupts. */
export interface StopPoints {
  /** Of instructions, as the program counter has them. */
  readonly breakpoints: readonly number[];
  /** Of data, in physical memory. */
  readonly reads: readonly number[];
  readonly writes: readonly number[];
  readonly watchesPorts: boolean;
}

export const NO_STOP_POINTS: StopPoints = { breakpoints: [], reads: [], writes: [], watchesPorts: false };

export function joinPoints(a: StopPoints, b: StopPoints): StopPoints {
  return {
    breakpoints: [...a.breakpoints, ...b.breakpoints],
    reads: [...a.reads, ...b.reads],
    writes: [...a.writes, ...b.writes],
    watchesPorts: a.watchesPorts || b.watchesPorts,
  };
}

/** Why a burst must stop short of a place in memory. A CPU keeps these bits in a table by address. */
// prettier-ignore
export const enum Guard { READ = 1, WRITE = 2, BREAKPOINT = 4, CODE = 8 }
