import type { Span } from '../../../../../parts/asm/diagnostics';

/** Where a token is, as its reader would look for it. One from a macro's body is where the macro was used. */
export interface Position extends Span {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  readonly includedAt?: Position;
  readonly macro?: { readonly name: string; readonly definedAt: Position };
}

/** From the start of one to the end of the other, if they share a line. */
export function stretch(first: Position, last: Position): Position {
  const sameLine = first.file === last.file && first.line === last.line;
  return sameLine && last.end > first.end ? { ...first, end: last.end } : first;
}

/** `file:line`. */
export function placeOf({ file, line }: Position): string {
  return `${file}:${line}`;
}
