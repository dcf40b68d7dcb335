import { z } from 'zod';
import { text } from '../parts/text/language';
import { LIMITS } from '../parts/text/limits';
import { Problem, tooLarge } from '../parts/text/problem';
import type { HandedFile } from '../tools/marking/handed-files';

/** A file or folder of a class, as a page sends it. `path` is only a name: the host opens nothing by it. */
export const sentFileSchema = z.strictObject({
  path: z.string().min(1).max(LIMITS.zipPathBytes),
  /** A folder has neither of these two. */
  size: z.number().min(0).optional(),
  modified: z.number().optional(),
  /** Left out if marking has no use for them, if they are too many, or if they could not be read. */
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array).optional(),
});
export type SentFile = z.output<typeof sentFileSchema>;

/** Counted in students. */
export interface MarkingProgress {
  readonly done: number;
  readonly total: number;
}

const UNREADABLE = text('cannot be read', '開けません');

export function handedFileOf({ path, size, modified, bytes }: SentFile): HandedFile {
  if (size === undefined) return { path };
  const read = (limit: number): Uint8Array => {
    if ((bytes?.length ?? size) > limit) throw tooLarge(limit);
    if (!bytes) throw new Problem(UNREADABLE);
    return bytes;
  };
  return { path, modified, read };
}
