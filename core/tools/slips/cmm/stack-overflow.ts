// A stack overflows when it meets the heap, but most often the kernel runs out of frames before that.
import { isLibraryFile } from '../../../machines/tec7/tac/cmm/library-files';
import { tally } from '../../../machines/tec7/tac/cmm/ir/ir';
import type { Frame } from '../../source-debug/call-stack';
import { PAGES } from '../../source-debug/page-tables';
import type { AddressSpace } from '../../source-debug/system';

export const STACK_END = 0x10000;
/** Both kernels give the lowest frame that is free, and keep the one above this for the vectors. */
const LAST_FRAME = 0xfe;
/** A smaller stack is not what has filled memory. */
const LARGE_STACK_BYTES = 1024;
/** Nor is a recursion that is less deep. */
const LEAST_DEPTH = 8;

export function hasFilledMemory({ pageTable }: AddressSpace, stackPointer: number): boolean {
  if (!pageTable || STACK_END - stackPointer < LARGE_STACK_BYTES) return false;
  for (let page = 0; page < PAGES; page++) if (pageTable.frameOf(page) === LAST_FRAME) return true;
  return false;
}

export interface Recursion {
  /** The one that begins its latest round. */
  readonly frame: Frame;
  /** One round, such as f, g, f. */
  readonly names: readonly string[];
  readonly depth: number;
}

/** Of the user's function that has the most frames. They are given innermost first. */
export function recursionIn(frames: readonly Frame[]): Recursion | undefined {
  const calls = frames.flatMap((frame) => {
    const { instruction } = frame;
    return instruction && !isLibraryFile(instruction.at.file) ? { frame, routine: instruction.routine } : [];
  });
  const counts = tally(calls.map(({ routine }) => routine));
  const depth = Math.max(0, ...counts.values());
  if (depth < LEAST_DEPTH) return undefined;
  // The outermost, so that the line does not depend on where in a round the room ran out.
  const first = calls.findLast(({ routine }) => counts.get(routine) === depth)?.routine;
  const [inner, outer] = calls.flatMap(({ routine }, i) => (routine === first ? i : []));
  const round = calls.slice(inner, outer + 1).reverse();
  return { frame: round[0].frame, names: round.map(({ routine }) => routine.name), depth };
}
