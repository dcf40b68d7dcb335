import type { Controls } from './controls';

export interface Lamps {
  readonly address: number;
  readonly data: number;
  /** G0 in bit 5 down to MM in bit 0. */
  readonly rotary: number;
  /** C, S and Z in bits 2, 1 and 0. */
  readonly flags: number;
  readonly run: 'on' | 'off' | 'blink';
}

export const LAMPS_OFF: Lamps = { address: 0, data: 0, rotary: 0, flags: 0, run: 'off' };

/** A panel's debouncing and auto-repeat. */
export interface ButtonTiming {
  /** States from one sample of the buttons to the next. */
  readonly samplePeriod: number;
  /** Samples from a held button's first action to its second. */
  readonly repeatDelay: number;
  /** Samples between its later actions. */
  readonly repeatInterval: number;
}

/** The logic behind the front panel. Each computer has its own; the jumper connects one. */
export interface Panel {
  readonly timing: ButtonTiming;
  readonly controls: Controls;
  /** The name of the rotary switch's position. */
  readonly selected: string;
  /** The register that SETA, INCA and DECA work. */
  readonly address: number;
  /** The buttons that would repeat if held now. */
  readonly repeating: number;
  setControls(controls: Controls): void;
  /** Does what these buttons do, once, as when debouncing has accepted them. */
  act(buttons: number): void;
  /** Whether a press would be dropped just now, on a panel that drops any. */
  ignores?(button: number): boolean;
  lamps(): Lamps;
}
