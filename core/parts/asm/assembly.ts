import type { Program } from '../machine/machine';
import type { Diagnostic } from './diagnostics';

export interface Source {
  /** The file's name as messages should give it. */
  readonly name: string;
  readonly text: string;
}

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** How an address or value was written. An `offset` is a sum that has a label in it. */
export type Spelling = 'number' | 'character' | 'label' | 'offset';

/** A source line and what it became. */
export interface PlacedLine {
  /** The name of its `Source`. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  readonly address: number;
  readonly cells: readonly number[];
  /** Left out by an assembler whose programs are not checked for slips. */
  readonly kind?: 'code' | 'data';
  /** Of an instruction's operand. */
  readonly spelling?: Spelling;
}

/** The line that an address belongs to. */
export function lineAt(lines: readonly PlacedLine[], at: number): PlacedLine | undefined {
  return lines.find(({ address, cells }) => at >= address && at < address + cells.length);
}

/** A line without an instruction stands for the next one that has. */
export function addressOfLine(lines: readonly PlacedLine[], file: string, line: number): number | undefined {
  let next: PlacedLine | undefined;
  for (const placed of lines) {
    if (placed.file === file && placed.line >= line && placed.line < (next?.line ?? Infinity)) next = placed;
  }
  return next?.address;
}

export interface Label {
  readonly name: string;
  readonly address: number;
}

export interface AssemblyOutput {
  readonly program: Program;
  /** The contents of the .bin or .mif file. */
  readonly binary: Uint8Array;
  /** The contents of the .lst file. */
  readonly listing: string;
  /** The contents of the .map file, where there was linking. */
  readonly map?: string;
  /** The labels of addresses. */
  readonly symbols: readonly Label[];
  /** Names that EQU gave to numbers, where the assembler keeps them. */
  readonly constants?: readonly Label[];
  /** The lines that emitted something, of every source. */
  readonly lines: readonly PlacedLine[];
  /** The program needs an operating system: `binary` is an .exe, and the addresses are those that it sees. */
  readonly hosted?: boolean;
}

export interface Assembly {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there was any error. */
  readonly output?: AssemblyOutput;
}

/** What a source offers to the others that it is linked with, and what it wants of them. */
export interface Linkage {
  readonly defines: readonly string[];
  readonly needs: readonly string[];
}
