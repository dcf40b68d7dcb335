import type { FrameView } from '../../../core/tools/source-debug/source-view';

/** The frame at `index`, or so many `folded` frames from there outwards. */
export interface StackRow {
  readonly index: number;
  readonly folded: number;
}

/** Neighbours in the library or in our kernel fold into one row, unless one is wanted. No fold hides an interrupt. */
export function stackRows(frames: readonly FrameView[], isWanted: (index: number) => boolean): StackRow[] {
  const isQuiet = ({ isOwn, place }: FrameView): boolean => !isOwn && place !== undefined;
  const runs: number[][] = [];
  frames.forEach((frame, index) => {
    const inner = frames[index - 1];
    if (index > 0 && isQuiet(frame) && isQuiet(inner) && !inner.entry) runs[runs.length - 1].push(index);
    else runs.push([index]);
  });
  return runs.flatMap((run) =>
    isQuiet(frames[run[0]]) && !run.some(isWanted)
      ? { index: run[0], folded: run.length }
      : run.map((index) => ({ index, folded: 0 })),
  );
}
