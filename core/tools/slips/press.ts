import type { ButtonName, ControlName } from '../../parts/board/controls';
import type { BoardMachine } from '../../parts/machine/machine';
import type { Text } from '../../parts/text/language';
import { isJustAfterHalt } from '../debug/halt';

/** A press of a button, with the panel as it stood just before. */
export interface Press {
  readonly button: ButtonName;
  readonly selected: string;
  readonly address: number;
  readonly switches: number;
  /** What memory held at `address`. */
  readonly held: number;
  readonly running: boolean;
  readonly afterHalt: boolean;
}

export function pressOf(machine: BoardMachine, button: ButtonName): Press {
  const { selected, address, controls } = machine.io.panel;
  return {
    button,
    selected,
    address,
    switches: controls.data,
    held: machine.memory.cells[address],
    running: machine.cpu.running,
    afterHalt: isJustAfterHalt(machine),
  };
}

export function writesMemory(press: Press | undefined): boolean {
  return press?.button === 'WRITE' && !press.running && ['MM', 'MD', 'MA'].includes(press.selected);
}

export function writesRegister(press: Press | undefined): boolean {
  return press?.button === 'WRITE' && !press.running && !writesMemory(press);
}

/** What the student is taken to be after. */
export interface Intent {
  /** What memory should come to hold, by address. */
  readonly bytes: ReadonlyMap<number, number>;
  readonly registers: ReadonlyMap<string, number>;
  readonly addresses: readonly number[];
  /** The program is to be run with STEP up. */
  readonly isStepped: boolean;
  /** False for a guess, such as the program in the editor. */
  readonly isCertain: boolean;
}

export const NO_INTENT: Intent = {
  bytes: new Map(),
  registers: new Map(),
  addresses: [],
  isStepped: false,
  isCertain: false,
};

/** What is known when a press has just had its effect. */
export interface Scene {
  readonly machine: BoardMachine;
  /** The latest first. */
  readonly presses: readonly Press[];
  readonly intent: Intent;
  /** In a DEMO mode memory holds a tune, and no program. */
  readonly holdsTune: boolean;
}

export interface PanelSlip {
  readonly message: Text;
  /** Those that lead out of it. */
  readonly controls: readonly ControlName[];
  /** The first press that was wrong. */
  readonly since: Press;
  /** Asked after later presses. */
  readonly isMended?: () => boolean;
}
