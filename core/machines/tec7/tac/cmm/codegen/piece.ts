import type { FunctionDefinition, Local, Risk } from '../semantics/program';
import type { Position } from '../syntax/position';

/** A line of assembly. */
export interface Line {
  readonly label?: string;
  readonly mnemonic?: string;
  readonly operands?: string;
  /** The statement that an instruction is part of. */
  readonly at?: Position;
  /** In plain code. An LD or ST has the reference in its index register; any other instruction has both operands. */
  readonly risk?: Risk;
  /** The index is in the register, and the array is the other operand. */
  readonly isSwapped?: boolean;
}

/** A function, a variable or a string, with whatever only it refers to. It can be left out if nothing needs it. */
export interface Piece {
  readonly label: string;
  readonly at?: Position;
  readonly lines: readonly Line[];
  /** The labels of other pieces that it names. */
  readonly needs: ReadonlySet<string>;
  /** Of a function. */
  readonly definition?: FunctionDefinition;
  /** In plain code, where each local is, from where SP was at the entry. */
  readonly offsets?: ReadonlyMap<Local, number>;
  /** Of an array's or a struct's storage, or a string, in bytes. */
  readonly size?: number;
}

/** The pieces that the roots need, directly or not, in their own order. */
export function neededPieces(pieces: readonly Piece[], roots: Iterable<string>): Piece[] {
  const byLabel = new Map(pieces.map((piece) => [piece.label, piece]));
  const needed = new Set(roots);
  for (const label of needed) for (const other of byLabel.get(label)?.needs ?? []) needed.add(other);
  return pieces.filter(({ label }) => needed.has(label));
}
