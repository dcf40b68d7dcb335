import { z } from 'zod';
import { DEFAULT_REVISION } from '../parts/board/setup';
import { verbatim } from '../parts/text/language';
import {
  exerciseIdSchema,
  exerciseSchema,
  type ExerciseSet,
  exerciseSetSchema,
  scoreSchema,
} from '../tools/exercises/exercise-set';

export const exerciseKeySchema = z.strictObject({ set: exerciseIdSchema, problem: exerciseIdSchema });
export type ExerciseKey = z.output<typeof exerciseKeySchema>;

export function isSameExercise(a: ExerciseKey, b: ExerciseKey | null): boolean {
  return a.set === b?.set && a.problem === b.problem;
}

export const answersSchema = z.object({
  /** As it was last handed in. */
  student: z.string().max(200),
  answers: z.array(
    exerciseKeySchema.extend({
      /** The student's text when its tab was last closed. While it is open, the workspace has it. */
      text: z.string().optional(),
      /** The source that last passed, and the least of each figure in any pass. */
      passed: z.string().optional(),
      best: scoreSchema.optional(),
    }),
  ),
});
export type Answers = z.output<typeof answersSchema>;
export type KeptAnswer = Answers['answers'][number];

export const setsSchema = z.object({
  /** Students' copies that have been opened. */
  received: z.array(exerciseSetSchema),
  /** A teacher's, with their models. They may be unfinished. */
  own: z.array(exerciseSetSchema),
});
export type Sets = z.output<typeof setsSchema>;

/** One change to a teacher's set, which is made if there is none yet. It touches nothing that it does not name. */
export const setEditSchema = z.strictObject({
  id: exerciseIdSchema,
  heading: exerciseSetSchema.pick({ title: true, revision: true }).optional(),
  put: exerciseSchema.optional(),
  /** A problem's id, and its new place, or `null` to remove it. */
  move: z.strictObject({ problem: exerciseIdSchema, to: z.int().min(0).nullable() }).optional(),
});
export type SetEdit = z.output<typeof setEditSchema>;

export function withSetEdit(sets: Sets, { id, heading, put, move }: SetEdit): Sets {
  const old = sets.own.find((set) => set.id === id) ?? {
    id,
    title: verbatim(''),
    revision: DEFAULT_REVISION,
    problems: [],
  };
  let problems = put ? withEntry(old.problems, put) : old.problems;
  const moved = problems.find((exercise) => exercise.id === move?.problem);
  if (move && moved) {
    problems = problems.filter((exercise) => exercise !== moved);
    if (move.to !== null) problems = problems.toSpliced(move.to, 0, moved);
  }
  return { ...sets, own: withEntry(sets.own, { ...old, ...heading, problems }) };
}

/** In place of the one with its id, or else at the end. */
export function withEntry<Entry extends { readonly id: string }>(
  entries: readonly Entry[],
  entry: Entry,
): Entry[] {
  const index = entries.findIndex(({ id }) => id === entry.id);
  return index < 0 ? [...entries, entry] : entries.with(index, entry);
}

export function isTeachersCopy({ problems }: ExerciseSet): boolean {
  return problems.some(({ model, cases }) => model !== undefined || cases.some(({ heldBack }) => heldBack));
}
