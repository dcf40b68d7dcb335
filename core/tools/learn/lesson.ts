import { z } from 'zod';
import { BOARD_MACHINES } from '../../machines/names';
import { BUTTONS, TOGGLES } from '../../parts/board/controls';
import { LIMITS } from '../../parts/text/limits';
import { StoredFormat } from '../../parts/text/stored-format';
import { wordsSchema } from '../../parts/text/words';

export const LESSON_EXTENSION = '.lesson';

const readingSchema = z.enum(['decimal', 'hex', 'signed', 'character']);
export type Reading = z.output<typeof readingSchema>;
const cellCount = z.int().min(1).max(LIMITS.lessonCellsShown);
const byteSchema = z.int().min(-128).max(255);

/** The pictures of a step. All but the first three follow the machine. */
export const showSchema = z
  .strictObject({
    /** Each is drawn as its fields. */
    instructions: z.array(z.string().max(LIMITS.conditionCharacters)).max(8),
    /** The first row is the heading. */
    table: z.array(z.array(wordsSchema).max(17)).max(17),
    sum: z.tuple([byteSchema, byteSchema]),
    switches: readingSchema,
    lamps: readingSchema,
    rotary: z.boolean(),
    registers: z.array(z.string().max(8)).max(20),
    flags: z.boolean(),
    memory: z.strictObject({ from: z.int().min(0).max(0xffff), count: cellCount }),
    /** The address just above the stack. */
    stack: z.int().min(1).max(0x10000),
    /** How many addresses from 0 to list. */
    listing: cellCount,
    inside: z.boolean(),
    dock: z.enum(['terminal', 'memory', 'io']),
    /** Controls to mark on the board. */
    point: z.array(z.enum([...BUTTONS, ...TOGGLES])),
  })
  .partial();
export type Show = z.output<typeof showSchema>;

export const testsSchema = z
  .array(z.strictObject({ script: z.array(z.string()), expect: z.string() }))
  .max(LIMITS.lessonTests);

const questionSchema = z.strictObject({
  question: wordsSchema,
  choices: z.array(wordsSchema).min(2).max(8),
  /** Counted from 1. */
  right: z.int().min(1),
});

const stepSchema = z.strictObject({
  show: showSchema.optional(),
  explain: wordsSchema.optional(),
  /** With `when` it is a prediction, which the board then settles. */
  ask: questionSchema.optional(),
  /** An instruction to build from its fields. */
  assemble: z.string().max(LIMITS.conditionCharacters).optional(),
  say: wordsSchema.optional(),
  /** A condition on the board as it is. */
  when: z.string().max(LIMITS.conditionCharacters).optional(),
  /** Cases that a copy of its memory must then pass. */
  tests: testsSchema.default([]),
  hints: z.array(wordsSchema).default([]),
  solution: z.array(z.string().max(1024)).max(LIMITS.lessonSolutionLines).default([]),
  /** Shown when the step is done. Without it the next step follows at once. */
  after: wordsSchema.optional(),
});
export type Step = z.output<typeof stepSchema>;

const addedInVersion2 = {
  chapter: wordsSchema.optional(),
  /** The TeC's other mode that has RAM. */
  jumper: z.literal('demo1').optional(),
  show: showSchema.optional(),
  recap: z.array(wordsSchema).default([]),
  /** Sections of the textbook, such as "5.4, 5.5". */
  textbook: z.string().max(100).optional(),
};

const lessonSchema = z.object({
  id: z.string().min(1).max(100),
  title: wordsSchema,
  intro: wordsSchema,
  machine: z.enum(BOARD_MACHINES).default('tec'),
  /** Source, a line to a string. It is in memory when the lesson begins. */
  program: z.array(z.string()).default([]),
  /** Whether a step that names no pictures lists the program. */
  showProgram: z.boolean().default(true),
  ...addedInVersion2,
  steps: z.array(stepSchema).min(1).max(LIMITS.lessonSteps),
});
export type Lesson = z.output<typeof lessonSchema>;

/** Version 1 passed over keys that now have a meaning, so it still does, with a warning that says why. */
function fromVersion1(stored: unknown): unknown {
  return Object.fromEntries(
    Object.entries(stored as object).map(([key, value]: [string, unknown]) => [
      Object.hasOwn(addedInVersion2, key) ? `${key} (version 2)` : key,
      value,
    ]),
  );
}

export const LESSON_FORMAT = new StoredFormat('tec7-lesson', 2, lessonSchema, [fromVersion1]);
