import { text, verbatim, type Text } from '../text/language';
import type { CodeReader } from './effects';

/** What only this kind of machine has to show. Its own view knows the rest of its members. */
export interface Picture {
  readonly kind: string;
}

export type Operator = '+' | '−' | 'AND' | 'OR' | 'XOR';

/** A group of an instruction's bits, and what it says. */
export interface Field {
  readonly bits: string;
  readonly meaning: Text;
}

export interface DecodedInstruction {
  readonly cells: readonly number[];
  /** As it would be written; empty if they are no instruction. */
  readonly text: string;
  readonly flow: 'call' | 'return' | 'jump' | 'other';
  readonly fields: readonly Field[];
  readonly summary: Text;
  /** The cell that it is about to use, on a machine whose views mark that. */
  readonly operandAddress?: number;
  /** For an instruction that can be shown as a column sum. */
  readonly sum?: {
    readonly operator: Operator;
    readonly register: string;
    /** The second number, or the register that has it. Left out if it comes from memory. */
    readonly operand?: number | string;
  };
}

export interface InterruptSource {
  readonly name: Text;
  readonly isException: boolean;
}

/** What the checks for slips must know of a running machine. They ask at every step, so it is quick. */
export interface ProgramFacts {
  readonly code: CodeReader;
  /** By their numbers in `Effects`. */
  readonly registerNames: readonly string[];
  register(number: number): number;
  readonly stackPointer: number;
  /** Whether the CPU reads this address from a ROM. */
  isRom(address: number): boolean;
  /** A run that starts in ROM goes on into an operating system. */
  readonly bootsFromRom?: boolean;
  /** Whether a device may be about to change memory. */
  readonly transferring?: boolean;
  /** The port that gives `io.uart` a byte to send. */
  readonly sendPort?: number;
  readonly interrupts?: {
    readonly enabled: boolean;
    /** Source 0's. The others follow, a word each. */
    readonly firstVector: number;
    readonly entrySavesFlags: boolean;
  };
}

/** What a debugger must know of one kind of computer. Nothing here disturbs the machine. */
export interface Inspector {
  /** The name of the register that has the flags, and its named bits, highest first. */
  readonly flagRegister: string;
  readonly flags: readonly { readonly name: string; readonly mask: number }[];
  /** Falls as calls nest. Left out if that is the register SP, pointing into memory. */
  readonly callLevel?: number;
  /** By the number that `Tracer.entered` gives. */
  readonly interrupts: readonly InterruptSource[];
  /** Whether the CPU's addresses are a user program's, translated by an MMU. */
  readonly translating: boolean;
  /** Left out on a machine whose programs are not checked for slips. */
  readonly facts?: ProgramFacts;
  /** Whether the CPU finds this address at the same place in physical memory. */
  isPhysical(address: number): boolean;
  /** What became of an access that reached no physical address, on a machine that has such. */
  explainRefusal?(place: string): Text;
  /** The cell of data that the CPU would read; none if the page is not mapped. */
  peek(address: number): number | undefined;
  decode(address: number, nameOf: (address: number) => string | undefined): DecodedInstruction;
  picture?(nameOf: (address: number) => string | undefined): Picture;
}

export function bitsOf(value: number, width: number): string {
  return BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, '0');
}

const OPERATORS: Readonly<Record<string, Operator | undefined>> = {
  ADD: '+',
  SUB: '−',
  CMP: '−',
  AND: 'AND',
  OR: 'OR',
  XOR: 'XOR',
};

export function operatorOf(mnemonic: string): Operator | undefined {
  return OPERATORS[mnemonic];
}

export function flowOf(mnemonic: string): DecodedInstruction['flow'] {
  if (mnemonic === 'CALL' || mnemonic === 'SVC') return 'call';
  return mnemonic.startsWith('RET') ? 'return' : mnemonic.startsWith('J') ? 'jump' : 'other';
}

export function noInstruction(cells: readonly number[], bits = 8): DecodedInstruction {
  const fields = [{ bits: cells.map((cell) => bitsOf(cell, bits)).join(''), meaning: verbatim('?') }];
  return {
    cells,
    text: '',
    flow: 'other',
    fields,
    summary: text('This is not an instruction.', 'これは命令ではありません。'),
  };
}
