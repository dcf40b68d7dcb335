/** All the places at which a monitor can have anything to say, apart from interrupts. */
export interface StopPoints {
  /** Of instructions, as the program counter has them. */
  readonly breakpoints: readonly number[];
  /** Of data, in physical memory. */
  readonly reads: readonly number[];
  readonly writes: readonly number[];
  readonly watchesPorts: boolean;
  /**
   * A burst may ask this at a breakpoint, and go on if it is true. The registers and memory are then up to
   * date, but not the clock or the condition codes.
   */
  readonly mayPass?: (address: number) => boolean;
}

export const NO_STOP_POINTS: StopPoints = { breakpoints: [], reads: [], writes: [], watchesPorts: false };

export function joinPoints(a: StopPoints, b: StopPoints): StopPoints {
  const [passesFirst, passesSecond] = [a, b].map(passesOf);
  return {
    breakpoints: [...a.breakpoints, ...b.breakpoints],
    reads: [...a.reads, ...b.reads],
    writes: [...a.writes, ...b.writes],
    watchesPorts: a.watchesPorts || b.watchesPorts,
    mayPass:
      (a.mayPass ?? b.mayPass) && ((address): boolean => passesFirst(address) && passesSecond(address)),
  };
}

function passesOf({ breakpoints, mayPass }: StopPoints): (address: number) => boolean {
  const own = new Set(breakpoints);
  return (address) => !own.has(address) || mayPass?.(address) === true;
}

/** Why a burst must stop short of a place in memory. A CPU keeps these bits in a table by address. */
// prettier-ignore
export const enum Guard { READ = 1, WRITE = 2, BREAKPOINT = 4, CODE = 8 }
