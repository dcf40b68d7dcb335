import type { BoardMachineName } from '../../machines/names';
import { TAC_POSITIONS } from '../../machines/tec7/tac/common/panel';
import { TEC_POSITIONS } from '../../machines/tec7/tec/panel';
import { type ButtonName, BUTTONS } from '../../parts/board/controls';
import { text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { excerpt, Problem, within } from '../../parts/text/problem';
import { parseNumber } from '../debug/condition';
import type { Word } from './worksheet';

/** One thing to bring about at the panel. All but a press and a wait can be so already. */
export type Aim =
  | { readonly kind: 'switches' | 'address'; readonly value: number }
  | { readonly kind: 'toggle'; readonly name: 'STEP' | 'BREAK'; readonly up: boolean }
  | { readonly kind: 'select'; readonly position: string }
  | { readonly kind: 'register'; readonly name: string; readonly value: number }
  | { readonly kind: 'memory'; readonly words: readonly Word[] }
  | { readonly kind: 'press'; readonly button: ButtonName }
  /** RUN, with the two toggles as the solution has them by then. */
  | { readonly kind: 'run'; readonly STEP: boolean; readonly BREAK: boolean }
  | { readonly kind: 'wait'; readonly seconds: number };

/** What tells the two computers' panels apart. */
export interface PanelKind {
  readonly wordBytes: number;
  readonly positions: readonly string[];
  /** The positions at which the buttons reach memory. WRITE does at the first. */
  readonly memoryPositions: readonly string[];
}

export const PANEL_KINDS: Readonly<Record<BoardMachineName, PanelKind>> = {
  tec: { wordBytes: 1, positions: TEC_POSITIONS, memoryPositions: ['MM'] },
  tac: { wordBytes: 2, positions: TAC_POSITIONS, memoryPositions: ['MD', 'MA'] },
};

/** A lesson's solution, such as `["[10H] = 3, 4", "RESET", "RUN"]`. Throws a `Problem` at a line that makes no sense. */
export function parseSolution(lines: readonly string[], machine: BoardMachineName): Aim[] {
  const toggles = { STEP: false, BREAK: false };
  return lines.map((line, i) => {
    const aim = within(`solution[${i}]`, () => parseAim(line, PANEL_KINDS[machine]));
    if (aim.kind === 'toggle') toggles[aim.name] = aim.up;
    return aim.kind === 'press' && aim.button === 'RUN' ? { kind: 'run', ...toggles } : aim;
  });
}

function parseAim(line: string, { wordBytes, positions, memoryPositions }: PanelKind): Aim {
  const [name, values, ...surplus] = line
    .normalize('NFKC')
    .toUpperCase()
    .split('=')
    .map((part) => part.trim()) as [string, string?];
  const largest = 256 ** wordBytes - 1;
  const number = (word: string, most: number): number => {
    const value = parseNumber(word.trim());
    if (value === undefined || value > most) throw notANumber(word.trim(), most);
    return value;
  };

  if (values === undefined) {
    const button = BUTTONS.find((candidate) => candidate === name);
    if (button) return { kind: 'press', button };
    if (positions.some((position) => name === `AT_${position}`))
      return { kind: 'select', position: name.slice(3) };
    if (name.startsWith('WAIT '))
      return { kind: 'wait', seconds: number(name.slice(5), LIMITS.lessonWaitSeconds) };
  } else if (surplus.length === 0) {
    if (name === 'SWITCHES') return { kind: 'switches', value: number(values, 0xff) };
    if (name === 'ADDRESS') return { kind: 'address', value: number(values, largest) };
    if (name === 'STEP' || name === 'BREAK') return { kind: 'toggle', name, up: number(values, 1) === 1 };
    if (positions.includes(name) && !memoryPositions.includes(name))
      return { kind: 'register', name, value: number(values, largest) };
    if (name.startsWith('[') && name.endsWith(']')) {
      const items = values.split(',');
      const first = number(name.slice(1, -1), largest + 1 - items.length * wordBytes);
      const words = items.map((item, i) => ({
        address: first + i * wordBytes,
        value: number(item, largest),
      }));
      return { kind: 'memory', words };
    }
  }
  const found = excerpt(line);
  const examples = 'G0 = 5, [10H] = 1, AT_PC, RUN';
  throw new Problem(
    text(
      `"${found}" is not understood. Examples: ${examples}`,
      `「${found}」が分かりません。書き方の例: ${examples}`,
    ),
  );
}

function notANumber(word: string, most: number): Problem {
  return new Problem(
    text(
      `"${excerpt(word)}" should be a number from 0 to ${most}`,
      `「${excerpt(word)}」には 0 から ${most} までの数を書いてください`,
    ),
  );
}
