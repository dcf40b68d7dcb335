import { z } from 'zod';
import { hex } from '../../parts/text/hex';
import { spellFields } from './fields';

export const DRILLS = ['number', 'lamps', 'mnemonic'] as const;
export type Drill = (typeof DRILLS)[number];

export const questionSchema = z.object({
  drill: z.enum(DRILLS),
  /** Empty when the lamps ask it. */
  asked: z.string().max(40),
  answer: z.int().min(0).max(0xff),
});
export type DrillQuestion = z.output<typeof questionSchema>;

/** A missed question waits for this many others, so that it is worked out again and not just remembered. */
export const QUESTIONS_BETWEEN = 2;

export interface DrillHistory {
  /** What the switches show, which must not be the answer. */
  readonly switches: number;
  /** Got wrong, and not right since. Oldest first. */
  readonly missed: readonly DrillQuestion[];
  /** Latest last. */
  readonly asked: readonly DrillQuestion[];
}

export function isSameQuestion(a: DrillQuestion, b: DrillQuestion): boolean {
  return a.drill === b.drill && a.asked === b.asked && a.answer === b.answer;
}

/** `random` gives numbers from 0 up to 1. Every other question is one that was missed, while there are any. */
export function nextQuestion(
  drill: Drill,
  { switches, missed, asked }: DrillHistory,
  random: () => number,
): DrillQuestion {
  const isAmong = (questions: readonly DrillQuestion[], question: DrillQuestion): boolean =>
    questions.some((other) => isSameQuestion(other, question));
  const isFit = (question: DrillQuestion): boolean =>
    question.drill === drill &&
    question.answer !== switches &&
    !isAmong(asked.slice(-QUESTIONS_BETWEEN), question);

  const due = missed.find(isFit);
  if (due && !asked.slice(-1).some((last) => isAmong(missed, last))) return due;
  const inHex = random() < 0.5;
  const fresh = Array.from({ length: 256 }, (_, answer) => {
    const words = {
      lamps: '',
      number: inHex ? `${hex(answer)}H` : String(answer),
      mnemonic: spellFields(answer, '10H'),
    }[drill];
    return words === undefined ? [] : { drill, asked: words, answer };
  })
    .flat()
    .filter(isFit);
  return fresh[Math.floor(random() * fresh.length)];
}
