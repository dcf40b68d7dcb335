/** A character is 8 by 16 pixels, with three rows of background below it. */
export const SCREEN = { columns: 80, rows: 25, glyphWidth: 8, glyphHeight: 16, rowHeight: 19 } as const;

/** What the VGA monitor shows. */
export interface Screen {
  /** A character for each cell, whose code is the cell's byte in JIS X 0201. */
  readonly text: string;
  /** The cell that is inverted just now. */
  readonly cursor: number | null;
  /** Red, green and blue in bits 2, 1 and 0. */
  readonly ink: number;
  readonly paper: number;
}

/** The character that a code stands for. The board shows a blank for all that JIS X 0201 leaves out. */
export function characterOf(code: number): string {
  if (code === 0x5c) return '¥';
  if (code >= 0xa1 && code <= 0xdf) return String.fromCharCode(0xff61 + code - 0xa1);
  return code > 0x20 && code < 0x7f ? String.fromCharCode(code) : ' ';
}

export function screenLines({ text }: Screen): string[] {
  const characters = Array.from(text, (cell) => characterOf(cell.charCodeAt(0))).join('');
  return Array.from({ length: SCREEN.rows }, (_, row) =>
    characters.slice(row * SCREEN.columns, (row + 1) * SCREEN.columns).trimEnd(),
  );
}
