import { z } from 'zod';
import { LIMITS } from '../../parts/text/limits';
import { StoredFormat } from '../../parts/text/stored-format';

export const TUNE_EXTENSION = '.tune';
export const TEMPOS = { slowest: 30, fastest: 400 } as const;

export const tuneSchema = z.object({
  title: z.string().max(200),
  /** Beats a minute. */
  tempo: z.int().min(TEMPOS.slowest).max(TEMPOS.fastest),
  notes: z.string().max(LIMITS.tuneCharacters),
});
export type Tune = z.output<typeof tuneSchema>;

export const TUNE_FORMAT = new StoredFormat('tec7-tune', 1, tuneSchema);
