import { z } from 'zod';
import { BOARD_MACHINES } from '../machines/names';
import type { ControlName } from '../parts/board/controls';
import type { Text } from '../parts/text/language';
import { LIMITS } from '../parts/text/limits';
import type { Advice } from '../tools/learn/advice';
import type { GoalStatus } from '../tools/learn/goal';
import { showSchema } from '../tools/learn/lesson';
import type { PictureData } from '../tools/learn/pictures';
import { taskSchema } from '../tools/learn/task';

/** What a page asks the tutor to follow. */
export const tutorWatches = {
  /** A lesson's present step. `key` comes back with the answer, and changes whenever `task` or `show` does. */
  lesson: z.strictObject({
    key: z.string(),
    machine: z.enum(BOARD_MACHINES),
    task: taskSchema.optional(),
    show: showSchema,
    guided: z.boolean(),
  }),
  /** The program that is being keyed in, or without `isCertain` one that may be. */
  keying: z.strictObject({
    machine: z.enum(BOARD_MACHINES),
    words: z
      .array(z.strictObject({ address: z.int().min(0), value: z.int().min(0) }))
      .max(LIMITS.coachedBytes),
    isCertain: z.boolean(),
  }),
  slips: z.boolean(),
};

export interface SlipView {
  readonly id: number;
  readonly message: Text;
  /** For a slip in a program, the instruction to blame. */
  readonly address?: number;
  readonly controls: readonly ControlName[];
  readonly canGoBack: boolean;
}

export interface FollowedStep {
  readonly key: string;
  readonly pictures: PictureData;
  /** Missing during a demonstration, which must not finish the step. */
  readonly goal?: GoalStatus;
  /** `null` if the panel alone cannot finish the step from here. */
  readonly hint?: Advice | null;
  /** What a demonstration is doing. */
  readonly shown?: Advice;
}

/** The student's work at the panel since power-on, or since a program was loaded. */
export interface KeyInView {
  /** The addresses of words that were right, and that a program has since changed. */
  readonly results: readonly number[];
  readonly writes: number;
  /** These three count up to the latest WRITE. */
  readonly seconds: number;
  readonly presses: number;
  readonly slips: number;
}

export interface TutorView {
  readonly lesson?: FollowedStep;
  readonly keyIn?: KeyInView;
  /** Oldest first. */
  readonly slips?: readonly SlipView[];
}
