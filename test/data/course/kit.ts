/** Assembly is in the terse form of `expand`, and follows the EQU lines of the problem's starting text. C-- is whole. */
export interface Answers {
  readonly model: string;
  /** A plausible mistake: a piece of the model, and what is written instead. */
  readonly wrong: readonly [right: string, wrong: string];
  /** Right for the example, without working anything out. */
  readonly hardCoded: string;
  /** Correct in another way, which the cases must accept too. */
  readonly other?: string;
}

export type AnswerBook = Readonly<Record<string, Answers>>;

/** Sends G0, and changes G1. */
export const SEND = 'SEND: IN G1,3 | AND G1,#80H | JZ SEND | OUT G0,2 | RET';

export function stores(name: string, ...values: number[]): string {
  return `${values.map((value, i) => `LD G0,#${value} | ST G0,${name}+${i}`).join('|')} | HALT`;
}

export function says(words: string): string {
  return `LD SP,#0DCH | ${[...words].map((letter) => `LD G0,#'${letter}' | CALL SEND`).join('|')} | HALT | ${SEND}`;
}
