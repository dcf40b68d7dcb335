import { z } from 'zod';
import { verbatim } from './language';

/** A `Text` in a file. A teacher may write in one language only. */
export const wordsSchema = z.union([
  z.string().transform(verbatim),
  z.strictObject({ en: z.string(), ja: z.string() }),
]);
