import { z } from 'zod';
import { LIMITS } from '../parts/text/limits';
import { type Tune, tuneSchema } from '../tools/organ/tune';

export const tunesSchema = z.object({
  /** What is in the tune editor. */
  current: tuneSchema,
  /** The user's earlier tunes, the latest first. */
  earlier: z.array(tuneSchema).max(LIMITS.tunesKept),
});
export type Tunes = z.output<typeof tunesSchema>;

export function isSameTune(a: Tune, b: Tune | null): boolean {
  return a.title === b?.title && a.tempo === b.tempo && a.notes === b.notes;
}

/** Puts a tune in the editor. What was there joins the earlier tunes, unless it is the one that this `replaces`. */
export function withTune({ current, earlier }: Tunes, tune: Tune, replaces: Tune | null): Tunes {
  const isGivenUp = current.notes === '' || isSameTune(current, replaces) || isSameTune(current, tune);
  const kept = isGivenUp ? earlier : [current, ...earlier.filter((other) => !isSameTune(other, current))];
  // Only a tune that is opened leaves the list: an edit may pass through an earlier tune by chance.
  return { current: tune, earlier: replaces ? kept : kept.filter((other) => !isSameTune(other, tune)) };
}
