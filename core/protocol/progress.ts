import { z } from 'zod';
import { LIMITS } from '../parts/text/limits';

export const lessonIdSchema = z.string().max(100);

export const lessonProgressSchema = z.object({
  id: lessonIdSchema,
  step: z.int().min(0),
  finished: z.boolean(),
});
export type LessonProgress = z.output<typeof lessonProgressSchema>;

/** A lesson that was ever finished stays so, whatever a page that is behind the times may say. */
export function withProgress(all: readonly LessonProgress[], reached: LessonProgress): LessonProgress[] {
  const finished = reached.finished || all.some((entry) => entry.id === reached.id && entry.finished);
  const others = all.filter(({ id }) => id !== reached.id);
  return [...others, { ...reached, finished }].slice(-LIMITS.lessonsRemembered);
}
