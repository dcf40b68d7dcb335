import { MEMORY_ROWS, type InsideView } from '../../core/tools/inside/inside';
import { ROW_HEIGHT } from './plan';

export interface Row {
  readonly address: number;
  /** Of its middle. */
  readonly y: number;
}

const TOP = 30;
/** Where two stretches of memory are shown, the space between them, and the rows of the second. */
const BREAK_HEIGHT = 14;
const DATA_ROWS = 4;
/** The program moves up by this many rows at a time, so that PC can be seen going down it. */
const SCROLL_ROWS = 4;

/**
 * The words of memory to show at a transfer: those round the instruction, and, if it is not among them, those round
 * the data in use. Data is shown before its turn, so that nothing moves while an instruction is being watched.
 */
export function rowsOf({ parts, physicalPc, step }: InsideView, index: number): Row[] {
  const size = parts.cellsPerWord;
  const words = parts.memorySize / size;
  const stretch = (word: number, before: number, count: number): number[] => {
    const first = Math.max(0, Math.min(word - before, words - count));
    return Array.from({ length: count }, (_, i) => first + i);
  };
  const cells = (step?.transfers ?? []).map(({ cell }) =>
    cell === undefined ? undefined : Math.floor(cell / size),
  );
  const pc = Math.floor(physicalPc / size);
  const whole = stretch(pc, pc % SCROLL_ROWS, MEMORY_ROWS);
  const code = stretch(pc, pc % SCROLL_ROWS, MEMORY_ROWS - DATA_ROWS);
  const isOutside = (rows: number[]) => (word: number | undefined) =>
    word !== undefined && !rows.includes(word);
  const data = cells.slice(index).find(isOutside(code)) ?? cells.findLast(isOutside(code));

  const place = (list: number[], top: number): Row[] =>
    list.map((word, i) => ({ address: word * size, y: top + (i + 0.5) * ROW_HEIGHT }));
  if (data === undefined || !cells.some(isOutside(whole))) return place(whole, TOP);
  // Of two words pushed or popped together, the first settles the place for both.
  const anchor = cells.find((word) => isOutside(code)(word) && Math.abs((word ?? 0) - data) <= 1) ?? data;
  const others = stretch(anchor, 1, DATA_ROWS).filter(isOutside(code));
  const [upper, lower] = data < pc ? [others, code] : [code, others];
  return [...place(upper, TOP), ...place(lower, TOP + upper.length * ROW_HEIGHT + BREAK_HEIGHT)];
}
