// What the built-in problems are made with.
import type { SourceLanguage } from '../../machines/languages';
import type { MachineName } from '../../machines/names';
import { hex } from '../../parts/text/hex';
import { compose, text, type Text } from '../../parts/text/language';
import type { Exercise, ExerciseCase } from '../exercises/exercise-set';

const CASES = 10;
/** A problem with few possible inputs must not be drawn from for ever. */
const MOST_DRAWS = 50;
/** Ample for a slow answer, and yet an endless loop fails at once. */
const SECONDS = 0.5;
const POISON = 0xff;

/** A whole number, with both limits included. */
export type Random = (lowest: number, highest: number) => number;
/** A case without its name. */
export type Trial = Pick<ExerciseCase, 'script' | 'expect'>;
/** Bytes by their addresses. */
export type Cells = Readonly<Record<number, number>>;
/** How a case writes its numbers: unsigned, signed or in hexadecimal. */
export type Notation = 'UDEC' | 'SDEC' | 'TEC';
export type Pair = readonly [number, number];
export type Triple = readonly [number, number, number];

export interface Draft<Input> {
  readonly id: string;
  readonly machine?: MachineName;
  readonly language?: SourceLanguage;
  readonly level: number;
  readonly textbook?: string;
  /** C-- has none, since there it would measure the compiler. */
  readonly par?: readonly [bytes: number, states: number];
  readonly seconds?: number;
  readonly title: Text;
  readonly statement: Text;
  /** Paragraphs that follow the statement, and that problems share. */
  readonly notes?: readonly Text[];
  readonly hints: readonly Text[];
  /** The addresses and ports that the starting text names. */
  readonly names?: Readonly<Record<string, number>>;
  /** The rest of the starting text. */
  readonly body?: readonly string[];
  /** The example, and then the edges. Random inputs make up the number. */
  readonly inputs: readonly Input[];
  readonly draw: (random: Random) => Input;
  readonly trial: (input: Input) => Trial;
}

export const INVITATION = text('Write your program here.', 'ここにプログラムを書きます。');
export const WRITE_HERE = comment(INVITATION);
export const HALT = '        HALT';
export const SET_STACK = '        LD      SP,#0DCH';

export function exercise<Input>(draft: Draft<Input>): Exercise {
  const { id, machine = 'tec', language, par, level, textbook, seconds = SECONDS, title, notes = [] } = draft;
  const { names = {}, body = [WRITE_HERE, '', HALT] } = draft;
  const constants = Object.entries(names).map(([name, value]) => `${name.padEnd(8)}EQU     ${hexed(value)}`);
  let cases: ExerciseCase[] | undefined;
  return {
    id,
    machine,
    ...(language && { language }),
    level,
    textbook,
    seconds,
    title,
    statement: compose((tongue) => [draft.statement, ...notes].map((part) => part[tongue]).join('\n\n')),
    hints: [...draft.hints],
    start: [
      comment(title, language === 'cmm' ? '//' : ';'),
      '',
      ...constants,
      ...(constants.length > 0 ? [''] : []),
      ...body,
    ],
    par: par && { bytes: par[0], states: par[1] },
    // Made when first wanted, since a page imports the whole course as it starts.
    get cases(): ExerciseCase[] {
      return (cases ??= casesOf(draft));
    },
  };
}

export function chapter(heading: Text, exercises: readonly Exercise[]): Exercise[] {
  // A spread would make the cases.
  return exercises.map((each) => Object.assign(each, { chapter: heading }));
}

function casesOf<Input>({ id, inputs, draw, trial }: Draft<Input>): ExerciseCase[] {
  const random = seeded(id);
  const chosen = new Map(inputs.map((input) => [JSON.stringify(input), input]));
  for (let i = 0; i < MOST_DRAWS && chosen.size < CASES; i++) {
    const input = draw(random);
    chosen.set(JSON.stringify(input), input);
  }
  return [...chosen.values()].map((input, i) => ({ name: String(i + 1), ...trial(input) }));
}

/** Each problem has its own seed, so that adding one changes no other's cases or par. */
function seeded(seed: string): Random {
  let state = [...seed].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), 0);
  return (lowest, highest) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return lowest + Math.floor((state / 2 ** 32) * (highest - lowest + 1));
  };
}

export function anyByte(random: Random): number {
  return random(0, 255);
}

export function anyPair(random: Random): Pair {
  return [anyByte(random), anyByte(random)];
}

export function listOf<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

export function anyText(random: Random, letters: string, shortest: number, longest: number): string {
  return listOf(random(shortest, longest), () => letters[random(0, letters.length - 1)]).join('');
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function comment({ en, ja }: Text, mark = ';'): string {
  return `${mark} ${en} / ${ja}`;
}

/** As the TeC's assembler takes it. */
export function hexed(value: number): string {
  return `${hex(value).replace(/^[A-F]/, '0$&')}H`;
}

export function from(address: number, values: readonly number[]): Cells {
  return Object.fromEntries(values.map((value, i) => [address + i, value]));
}

export function setting(cells: Cells, notation: Notation = 'UDEC'): string[] {
  return Object.entries(cells).map(
    ([address, value]) => `[${hexed(Number(address))}] = ${notation === 'TEC' ? hexed(value) : value}`,
  );
}

/** A step that prints something, and what it should print. */
export type Look = readonly [place: string, value: number];

export function looksAt(cells: Cells): Look[] {
  return Object.entries(cells).map(([address, value]) => [`[${hexed(Number(address))}]`, value]);
}

/** Keeps each `$PRINT` and its expected line together, so that the two cannot get out of step. */
export function scripted(steps: readonly (string | Look)[], notation: Notation = 'UDEC'): Trial {
  const shown = (value: number): string => (notation === 'TEC' ? `0${hex(value)}H` : String(value));
  return {
    script: [
      ...(notation === 'UDEC' ? [] : [`$PRINT-MODE ${notation}`]),
      ...steps.map((step) => (typeof step === 'string' ? step : `$PRINT ${step[0]}`)),
    ],
    expect: steps.map((step) => (typeof step === 'string' ? '' : `${shown(step[1])}\n`)).join(''),
  };
}

/** Memory starts as zeros, so an answer of 0 has to be written over something else to count. */
export function poisoned(wanted: Cells): Cells {
  const zeros = Object.entries(wanted).filter(([, value]) => value === 0);
  return Object.fromEntries(zeros.map(([address]) => [address, POISON]));
}

/** A run that must leave `wanted` in memory. `before` gives it any other input. */
export function leaves(
  given: Cells,
  wanted: Cells,
  notation: Notation = 'UDEC',
  before: readonly string[] = [],
): Trial {
  const cells = setting({ ...poisoned(wanted), ...given }, notation);
  return scripted([...cells, ...before, '$RUN', '$WAIT STOP', ...looksAt(wanted)], notation);
}

/** The commonest case: the inputs are at 80H, and the answers come straight after them. */
export function computes(inputs: readonly number[], answers: readonly number[], notation?: Notation): Trial {
  return leaves(from(0x80, inputs), from(0x80 + inputs.length, answers), notation);
}

/** A run that must send `expect` and halt. */
export function sends(before: readonly string[], expect: string): Trial {
  return { script: [...before, '$RUN', '$WAIT STOP'], expect };
}

export function typing(line: string): string {
  return `$SERIAL "${line}"`;
}
