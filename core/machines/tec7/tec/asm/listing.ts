import { bytesToHex, hex } from '../../../../parts/text/hex';
import type { Statement } from './parser';

export interface PageLayout {
  /** Lines on a page, heading included; 2 or less gives one endless page. */
  readonly pageLines?: number;
  readonly pageColumns?: number;
}

export const DEFAULT_PAGE = { lines: 66, columns: 79 } as const;

const HEADING = 'ADR  CODE          Label   Instruction             Comment              ';
const HEADING_LINES = 2;
const BYTES_PER_ROW = 4;
const CODE_WIDTH = 19;
const FIELD_ENDS = { label: 8, mnemonic: 16, operands: 31 };
const TAB_STOP = 8;

interface ListedLine {
  readonly statement: Statement;
  readonly address: number;
  readonly bytes: readonly number[];
}

/** The .lst file, to the character as tasm7 writes it: upper-cased comments and trailing blanks too. */
export function formatListing(lines: readonly ListedLine[], options: PageLayout): string {
  const { pageLines = DEFAULT_PAGE.lines, pageColumns = DEFAULT_PAGE.columns } = options;
  const rowsPerPage = pageLines > HEADING_LINES ? pageLines - HEADING_LINES : Infinity;
  return lines
    .flatMap((line) => rowsOf(line, pageColumns))
    .map((row, i) => `${i % rowsPerPage === 0 ? `${HEADING}Page(${i / rowsPerPage + 1})\n\n` : ''}${row}\n`)
    .join('');
}

function rowsOf({ statement, address, bytes }: ListedLine, columns: number): string[] {
  const code = (offset: number): string => {
    const some = bytes.slice(offset, offset + BYTES_PER_ROW);
    return `${hex((address + offset) & 0xff)}  ${bytesToHex(some, ' ')} `;
  };
  const rows = [cut(code(0).padEnd(CODE_WIDTH) + rebuild(statement), columns)];
  for (let offset = BYTES_PER_ROW; offset < bytes.length; offset += BYTES_PER_ROW) rows.push(code(offset));
  return rows;
}

function rebuild({ source, label, mnemonic, operands, commentStart }: Statement): string {
  const pad = (text: string, width: number): string => `${text} `.padEnd(width);
  let row = label?.text ?? '';
  if (mnemonic) {
    row = pad(row, FIELD_ENDS.label);
    row = pad(row + mnemonic.text, FIELD_ENDS.mnemonic);
    row = pad(row + operands.map(({ text }) => text).join(''), FIELD_ENDS.operands);
  }
  const comment = expandTabs(source).slice(expandTabs(source.slice(0, commentStart)).length);
  return row + comment.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

function expandTabs(line: string): string {
  return line
    .split('\t')
    .reduce((done, next) => done + ' '.repeat(TAB_STOP - (done.length % TAB_STOP)) + next);
}

/** Cuts after the character that reaches the width, so a wide one can overhang by a column. */
function cut(row: string, columns: number): string {
  let width = 0;
  let length = 0;
  for (const character of row) {
    // tasm7 counts UTF-16 code units, so a character beyond the first plane is twice as wide again.
    width += character > '\xFF' ? 2 * character.length : 1;
    length += character.length;
    if (width >= columns) break;
  }
  return row.slice(0, length);
}
