import type { Span } from '../../../../parts/asm/diagnostics';

/** Numbered as in a .o file. Strings are in the text section, after the instructions. */
// prettier-ignore
export const enum Section { UNDEFINED, TEXT, DATA, BSS }

export interface SourcePosition extends Span {
  /** 0 in an object file. */
  readonly line: number;
}

export const NO_POSITION: SourcePosition = { line: 0, start: 0, end: 0 };

export interface ModuleSymbol {
  readonly name: string;
  section: Section;
  /** The offset in its section; in the BSS, its size. */
  value: number;
  /** Its definition, or else its first use. */
  origin: SourcePosition;
}

/** A word that the linker replaces by a symbol's address. */
export interface Relocation {
  readonly section: Section.TEXT | Section.DATA;
  readonly offset: number;
  readonly symbol: ModuleSymbol;
}

/** One file's worth of code and data, not yet placed. Both sections have an even length. */
export interface Module {
  readonly text: Uint8Array;
  readonly data: Uint8Array;
  /** In order of first mention, which decides the layout of the BSS. */
  readonly symbols: readonly ModuleSymbol[];
  readonly relocations: readonly Relocation[];
}

/** A name with a dot belongs to its file. One with `@` is the file's own, and marks where its text begins. */
export function isLocal(name: string): boolean {
  return name.startsWith('.') || name.startsWith('@');
}
