export const SPEED_NAMES = ['1', '3', '10', '100', '1000', 'real', 'x10', 'max'] as const;
export type SpeedName = (typeof SPEED_NAMES)[number];

export interface Speed {
  /** Below real time only the CPU is slowed, so the panel, timer and serial line feel as usual. */
  readonly stepsPerSecond: number | null;
  /** Board seconds in a second of wall time. */
  readonly factor: number;
}

/** More than any CPU reaches while working. The bound keeps an idle one from racing through years. */
export const UNLIMITED = 2000;

export const SPEEDS: Readonly<Record<SpeedName, Speed>> = {
  1: { stepsPerSecond: 1, factor: 1 },
  3: { stepsPerSecond: 3, factor: 1 },
  10: { stepsPerSecond: 10, factor: 1 },
  100: { stepsPerSecond: 100, factor: 1 },
  1000: { stepsPerSecond: 1000, factor: 1 },
  real: { stepsPerSecond: null, factor: 1 },
  x10: { stepsPerSecond: null, factor: 10 },
  max: { stepsPerSecond: null, factor: UNLIMITED },
};
