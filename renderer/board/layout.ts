import { DATA_TOGGLES, type ButtonName, type ToggleName } from '../../core/parts/board/controls';
import { LAMP_NAMES, type LampName } from '../../core/parts/board/lamp-meter';

/** Where things are on a TeC7d. The board is 100 units by 55, and a point is a part's centre. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export type LampColour = 'red' | 'green' | 'yellow' | 'emerald';

/** The console's eight columns, with a wider gap between the nibbles. */
export const COLUMNS = [53, 58.5, 64, 69.5, 76.3, 81.8, 87.3, 92.8];
export const YELLOW_COLUMNS = [58.5, 62.9, 67.4, 71.8, 76.3, 80.7, 90.2, 93.6, 97];
export const ROWS = { address: 6.3, data: 13.1, rotary: 21.3, toggles: 34.4, controls: 46.6 };

export const LAMPS: readonly (Point & { name: LampName; colour: LampColour })[] = LAMP_NAMES.map(
  (name, i) => {
    if (i < 8) return { name, x: COLUMNS[i], y: ROWS.address, colour: 'red' };
    if (i < 16) return { name, x: COLUMNS[i - 8], y: ROWS.data, colour: 'green' };
    return { name, x: YELLOW_COLUMNS[i - 16], y: ROWS.rotary, colour: 'yellow' };
  },
);
export const RUN_LAMP: Point = { x: 97, y: 9.6 };

export const TOGGLE_PLACES: readonly (Point & { name: ToggleName })[] = [
  ...DATA_TOGGLES.map((name, i) => ({ name, x: COLUMNS[i], y: ROWS.toggles })),
  ...(['BREAK', 'STEP'] as const).map((name, i) => ({ name, x: COLUMNS[i], y: ROWS.controls })),
];

type ButtonPlace = Point & { readonly name: ButtonName };

export const ARROW_PLACES: readonly ButtonPlace[] = [
  { name: 'LEFT', x: 53, y: 22 },
  { name: 'RIGHT', x: 86.1, y: 22 },
];
export const FUNCTION_PLACES: readonly ButtonPlace[] = (
  ['RUN', 'STOP', 'SETA', 'INCA', 'DECA', 'WRITE'] as const
).map((name, i) => ({ name, x: COLUMNS[i + 2], y: ROWS.controls }));

export interface Framing {
  readonly left: number;
  readonly reset: Point;
}

export const WHOLE_BOARD: Framing = { left: 0, reset: { x: 10.5, y: 42.2 } };
/** RESET lives on the other half, so it moves over to stay within reach. */
export const CONSOLE_ALONE: Framing = { left: 42, reset: { x: 45.6, y: 34.4 } };
