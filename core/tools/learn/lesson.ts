import { z } from 'zod';
import { BOARD_MACHINES } from '../../machines/names';
import { verbatim } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { StoredFormat } from '../../parts/text/stored-format';

export const LESSON_EXTENSION = '.lesson';

/** A teacher may write in one language only. */
const wordsSchema = z.union([
  z.string().transform(verbatim),
  z.strictObject({ en: z.string(), ja: z.string() }),
]);

export const goalSchema = z.strictObject({
  /** A condition on the board as it is. */
  when: z.string().max(LIMITS.conditionCharacters),
  /** Cases that a copy of its memory must then pass. */
  tests: z
    .array(z.strictObject({ script: z.array(z.string()), expect: z.string() }))
    .max(LIMITS.lessonTests)
    .default([]),
});
export type Goal = z.output<typeof goalSchema>;

const lessonSchema = z.object({
  id: z.string().min(1).max(100),
  title: wordsSchema,
  intro: wordsSchema,
  machine: z.enum(BOARD_MACHINES).default('tec'),
  /** Source, a line to a string. It is in memory when the lesson begins. */
  program: z.array(z.string()).default([]),
  showProgram: z.boolean().default(true),
  steps: z
    .array(goalSchema.extend({ say: wordsSchema, hints: z.array(wordsSchema).default([]) }))
    .min(1)
    .max(LIMITS.lessonSteps),
});
export type Lesson = z.output<typeof lessonSchema>;

export const LESSON_FORMAT = new StoredFormat('tec7-lesson', 1, lessonSchema);
