import { hex, hexCells } from '../text/hex';
import type { PlacedLine } from './assembly';

export interface ListingLayout {
  readonly bits: number;
  /** How many cells are written together as a word, and how many words a row has. */
  readonly cellsPerWord: number;
  readonly wordsPerRow: number;
}

/** A source in its own order, beside its addresses and words. */
export function formatListing(
  name: string,
  sourceLines: readonly string[],
  lines: readonly PlacedLine[],
  { bits, cellsPerWord, wordsPerRow }: ListingLayout,
): string {
  const placed = new Map(lines.map((entry) => [entry.line, entry]));
  const perRow = cellsPerWord * wordsPerRow;
  const code = (address: number, cells: readonly number[]): string => {
    const words = Array.from({ length: wordsPerRow }, (_, i) =>
      hexCells(cells.slice(i * cellsPerWord, (i + 1) * cellsPerWord), bits, ''),
    );
    return cells.length === 0 ? '' : `${hex(address, 4)}  ${words.join(' ')}`;
  };
  const width = code(0, Array<number>(perRow).fill(0)).length + 1;

  const rows = sourceLines.flatMap((source, i) => {
    const { address = 0, cells = [] } = placed.get(i + 1) ?? {};
    const own = [code(address, cells.slice(0, perRow)).padEnd(width) + source];
    for (let offset = perRow; offset < cells.length; offset += perRow)
      own.push(code(address + offset, cells.slice(offset, offset + perRow)));
    return own;
  });
  return [`; ${name.replace(/.*[/\\]/, '')}`, ...rows].map((row) => `${row.trimEnd()}\n`).join('');
}

/** A line of a disassembly. */
export function sourceRow(label: string, code: string, comment: string): string {
  return `${`${label.padEnd(8)}${code.padEnd(28)}; ${comment}`.trimEnd()}\n`;
}
