export const BUTTONS = ['WRITE', 'DECA', 'INCA', 'SETA', 'STOP', 'RUN', 'RIGHT', 'LEFT', 'RESET'] as const;
export type ButtonName = (typeof BUTTONS)[number];

/** A set of buttons is a bit mask of these. */
export const Button: Readonly<Record<ButtonName, number>> = {
  WRITE: 0x001,
  DECA: 0x002,
  INCA: 0x004,
  SETA: 0x008,
  STOP: 0x010,
  RUN: 0x020,
  RIGHT: 0x040,
  LEFT: 0x080,
  RESET: 0x100,
};

export const DATA_TOGGLES = ['D7', 'D6', 'D5', 'D4', 'D3', 'D2', 'D1', 'D0'] as const;
export const TOGGLES = [...DATA_TOGGLES, 'BREAK', 'STEP'] as const;
export type ToggleName = (typeof TOGGLES)[number];

export type ControlName = ButtonName | ToggleName;

export function isButton(control: ControlName): control is ButtonName {
  return control in Button;
}

/** How the switches and buttons stand. */
export interface Controls {
  readonly data: number;
  readonly step: boolean;
  readonly break: boolean;
  /** The buttons that are down. */
  readonly held: number;
  /** Those of them that the panel is to find by its own slow sampling. The window debounces the rest. */
  readonly sampled: number;
}

export const CONTROLS_AT_REST: Controls = { data: 0, step: false, break: false, held: 0, sampled: 0 };

export function isUp(controls: Controls, toggle: ToggleName): boolean {
  if (toggle === 'STEP') return controls.step;
  if (toggle === 'BREAK') return controls.break;
  return (controls.data & dataBit(toggle)) !== 0;
}

export function withToggle(controls: Controls, toggle: ToggleName, up: boolean): Controls {
  if (toggle === 'STEP') return { ...controls, step: up };
  if (toggle === 'BREAK') return { ...controls, break: up };
  return { ...controls, data: withBits(controls.data, dataBit(toggle), up) };
}

/** A button pressed or released for the panel to sample, as on the real board. */
export function withButton(controls: Controls, button: ButtonName, down: boolean): Controls {
  const held = withBits(controls.held, Button[button], down);
  return { ...controls, held, sampled: held };
}

export function withBits(mask: number, bits: number, on: boolean): number {
  return on ? mask | bits : mask & ~bits;
}

function dataBit(toggle: (typeof DATA_TOGGLES)[number]): number {
  return 0x80 >> DATA_TOGGLES.indexOf(toggle);
}
