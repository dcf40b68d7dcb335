import { z } from 'zod';
import { LIMITS } from '../parts/text/limits';
import { isSameQuestion, type DrillQuestion, questionSchema } from '../tools/learn/drills';

export const lessonIdSchema = z.string().max(100);

export const lessonProgressSchema = z.object({
  id: lessonIdSchema,
  step: z.int().min(0),
  finished: z.boolean(),
});
export type LessonProgress = z.output<typeof lessonProgressSchema>;

/** How keying a program in without guidance went. */
export const practiceSchema = z.object({
  /** The checksum of its words. */
  program: z.int(),
  seconds: z.number().min(0),
  presses: z.int().min(0),
  slips: z.int().min(0),
});
export type Practice = z.output<typeof practiceSchema>;

export const progressSchema = z.object({
  lessons: z.array(lessonProgressSchema),
  /** For each program, the least of each figure. */
  bests: z.array(practiceSchema).default([]),
  missed: z.array(questionSchema).default([]),
});
export type Learning = z.output<typeof progressSchema>;

/** A lesson that was ever finished stays so, whatever a page that is behind the times may say. */
export function withLesson(progress: Learning, reached: LessonProgress): Learning {
  const finished =
    reached.finished || progress.lessons.some((entry) => entry.id === reached.id && entry.finished);
  const others = progress.lessons.filter(({ id }) => id !== reached.id);
  return { ...progress, lessons: [...others, { ...reached, finished }].slice(-LIMITS.lessonsRemembered) };
}

export function withPractice(progress: Learning, practice: Practice): Learning {
  const old = progress.bests.find(({ program }) => program === practice.program);
  const least = (figure: 'seconds' | 'presses' | 'slips'): number =>
    Math.min(practice[figure], old?.[figure] ?? Infinity);
  const best = { ...practice, seconds: least('seconds'), presses: least('presses'), slips: least('slips') };
  return {
    ...progress,
    bests: [...progress.bests.filter((other) => other !== old), best].slice(-LIMITS.practiceRecords),
  };
}

export function withAnswer(progress: Learning, question: DrillQuestion, right: boolean): Learning {
  const others = progress.missed.filter((other) => !isSameQuestion(other, question));
  return { ...progress, missed: right ? others : [...others, question].slice(-LIMITS.missedQuestions) };
}
