import { z } from 'zod';
import { sourceProgramSchema } from '../../../core/protocol/workspace';

/** What the emulator carries over from one start of the app to the next. */
export const autosaveSchema = z.object({
  /** A saved board; `null` with the power off. */
  board: z.string().nullable(),
  /** What was last loaded into it. */
  program: sourceProgramSchema.nullable().optional(),
  /** `kept` is a card that exists nowhere but in the rescue image. */
  card: z.object({
    from: z.enum(['none', 'demo', 'path', 'kept']),
    name: z.string(),
    path: z.string(),
    unsaved: z.boolean(),
    writeProtected: z.boolean(),
  }),
});
export type Autosave = z.output<typeof autosaveSchema>;
