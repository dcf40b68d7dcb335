// What the window calls problems. In the code a `Problem` is a fault, so these are exercises.
import { z } from 'zod';
import {
  ASSEMBLY_LANGUAGES,
  LANGUAGE_KINDS,
  SOURCE_LANGUAGES,
  type SourceLanguage,
} from '../../machines/languages';
import { MACHINE_NAMES } from '../../machines/names';
import type { NamedFile } from '../../parts/asm/assembly';
import { DEFAULT_REVISION, REVISIONS } from '../../parts/board/setup';
import { text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { Problem, tooLarge, within } from '../../parts/text/problem';
import { StoredFormat } from '../../parts/text/stored-format';
import { IGNORE_WARNINGS, type Warn, warningsAt } from '../../parts/text/warning';
import { wordsSchema } from '../../parts/text/words';
import { readingsOf } from '../grading/expectation';
import type { Case } from '../grading/judge';
import { parseScript } from '../grading/script';

export const SET_EXTENSION = '.problems';

export const exerciseIdSchema = z.string().min(1).max(100);
const linesSchema = z.array(z.string());

export const exerciseCaseSchema = z.strictObject({
  name: z.string().max(1024),
  /** In the judge's language, a line to a string. */
  script: linesSchema,
  /** One character is one byte. */
  expect: z.string(),
  /** It is left out of the students' copy. */
  heldBack: z.boolean().optional(),
});
export type ExerciseCase = z.output<typeof exerciseCaseSchema>;

/** The bytes of a program without its DS, and the states of all its cases that students have. */
export const scoreSchema = z.strictObject({ bytes: z.int().min(0), states: z.int().min(0) });
export type Score = z.output<typeof scoreSchema>;

export const exerciseSchema = z.strictObject({
  id: exerciseIdSchema,
  title: wordsSchema,
  statement: wordsSchema,
  machine: z.enum(MACHINE_NAMES).default('tec'),
  /** Left out for the machine's assembly language. */
  language: z.enum(SOURCE_LANGUAGES).optional(),
  /** A heading in the list, the textbook's section, and the difficulty. */
  chapter: wordsSchema.optional(),
  textbook: z.string().max(100).optional(),
  level: z.int().min(1).max(5).optional(),
  /** The text that an answer begins as. */
  start: linesSchema.default([]),
  hints: z.array(wordsSchema).default([]),
  /** It is left out of the students' copy. */
  model: linesSchema.optional(),
  par: scoreSchema.optional(),
  /** Board time that each wait for the program may take. */
  seconds: z.number().positive().max(LIMITS.scriptPatienceSeconds).default(2),
  /** The first that is not held back is the statement's example. */
  cases: z.array(exerciseCaseSchema).max(LIMITS.gradedCases),
});
export type Exercise = z.output<typeof exerciseSchema>;

export const exerciseSetSchema = z.object({
  /** Answers and hand-ins belong to it, so it stays the same from one edition to the next. */
  id: exerciseIdSchema,
  title: wordsSchema,
  /** Every student is judged on the same board. */
  revision: z.enum(REVISIONS).default(DEFAULT_REVISION),
  problems: z.array(exerciseSchema).max(LIMITS.problemsInSet),
});
export type ExerciseSet = z.output<typeof exerciseSetSchema>;

export const SET_FORMAT = new StoredFormat('tec7-problems', 1, exerciseSetSchema);

const NO_PROBLEMS = text('there are no problems in this set', '問題が 1 つもありません');
const NO_CASES = text(
  'there is no case, so any answer would pass',
  'テストケースがないため、どんな解答でも合格してしまいます',
);
const OTHER_MACHINE = text(
  "this is not a language of the problem's machine",
  '問題のマシンの言語ではありません',
);
const REPEATED_ID = text('an earlier problem has the same id', '前の問題と id が重なっています');

/** Finds every fault now, so that none is met halfway through marking. */
export function readExerciseSet({ name, bytes }: NamedFile, warn: Warn = IGNORE_WARNINGS): ExerciseSet {
  return within(name, () => {
    if (bytes.length > LIMITS.problemFileBytes) throw tooLarge(LIMITS.problemFileBytes);
    const set = SET_FORMAT.read(bytes, warningsAt(name, warn));
    checkExerciseSet(set);
    return set;
  });
}

export function checkExerciseSet({ problems }: ExerciseSet): void {
  if (problems.length === 0) throw new Problem(NO_PROBLEMS);
  problems.forEach((exercise, i) =>
    within(`problems[${i}]`, () => {
      if (problems.findIndex(({ id }) => id === exercise.id) < i) throw new Problem(REPEATED_ID);
      checkExercise(exercise);
    }),
  );
}

export function checkExercise({ cases, language, machine }: Exercise): void {
  if (language && LANGUAGE_KINDS[language].machine !== machine)
    throw new Problem(OTHER_MACHINE).at('language');
  if (cases.length === 0) throw new Problem(NO_CASES);
  cases.forEach(caseOf);
}

/** Throws a `Problem` if the script cannot be read. */
export function caseOf({ name, script, expect }: ExerciseCase): Case {
  return {
    script: parseScript({ name, text: script.join('\n') }),
    expected: readingsOf(expectedBytes(expect)),
  };
}

/** Text that was typed into the file by hand may be wider than bytes, and is then meant as UTF-8. */
export function expectedBytes(expect: string): Uint8Array {
  const codes = Array.from(expect, (character) => character.charCodeAt(0));
  return codes.every((code) => code <= 0xff) ? Uint8Array.from(codes) : new TextEncoder().encode(expect);
}

export function studentsCopyOf(set: ExerciseSet): ExerciseSet {
  const problems = set.problems.map((exercise) => ({
    ...exercise,
    model: undefined,
    cases: exercise.cases.filter(({ heldBack }) => !heldBack),
  }));
  return { ...set, problems };
}

export function answerLanguage({ language, machine }: Exercise): SourceLanguage {
  return language ?? ASSEMBLY_LANGUAGES[machine];
}

export function answerFileName(exercise: Exercise): string {
  return exercise.id.replace(/[\\/:*?"<>|]/g, '_') + LANGUAGE_KINDS[answerLanguage(exercise)].extensions[0];
}
