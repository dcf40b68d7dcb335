import { z } from 'zod';
import type { NamedFile } from '../../parts/asm/assembly';
import { LIMITS } from '../../parts/text/limits';
import { tooLarge, within } from '../../parts/text/problem';
import { StoredFormat } from '../../parts/text/stored-format';
import { IGNORE_WARNINGS, type Warn, warningsAt } from '../../parts/text/warning';
import { exerciseIdSchema } from './exercise-set';

export const HAND_IN_EXTENSION = '.answers';

/** It holds no marks, since those are always worked out again. */
const handInSchema = z.object({
  /** The id of the problem set. */
  set: exerciseIdSchema,
  /** A name or a number. */
  student: z.string().max(200),
  answers: z
    .array(z.object({ problem: exerciseIdSchema, source: z.string().max(LIMITS.programFileBytes) }))
    .max(LIMITS.problemsInSet),
});
export type HandIn = z.output<typeof handInSchema>;

export const HAND_IN_FORMAT = new StoredFormat('tec7-answers', 1, handInSchema);

export function readHandIn({ name, bytes }: NamedFile, warn: Warn = IGNORE_WARNINGS): HandIn {
  return within(name, () => {
    if (bytes.length > LIMITS.problemFileBytes) throw tooLarge(LIMITS.problemFileBytes);
    return HAND_IN_FORMAT.read(bytes, warningsAt(name, warn));
  });
}
