import { text, verbatim, type Text } from '../text/language';

export type Operator = '+' | '−' | 'AND' | 'OR' | 'XOR';

/** A group of an instruction's bits, and what it says. */
export interface Field {
  readonly bits: string;
  readonly meaning: Text;
}

export interface DecodedInstruction {
  readonly bytes: readonly number[];
  /** As it would be written; empty if the bytes are no instruction. */
  readonly text: string;
  readonly flow: 'call' | 'return' | 'jump' | 'other';
  readonly fields: readonly Field[];
  readonly summary: Text;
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

/** What a debugger must know of one kind of computer. Nothing here disturbs the machine. */
export interface Inspector {
  /** The named bits of FLAG, highest first. */
  readonly flags: readonly { readonly name: string; readonly mask: number }[];
  /** By the number that `Tracer.entered` gives. */
  readonly interrupts: readonly InterruptSource[];
  /** Whether the CPU's addresses are a user program's, translated by an MMU. */
  readonly translating: boolean;
  /** Whether the CPU finds this address at the same place in physical memory. */
  isPhysical(address: number): boolean;
  /** What became of an access that reached no physical address, on a machine that has such. */
  explainRefusal?(place: string): Text;
  /** The byte that the CPU would read; none if the page is not mapped. */
  peek(address: number): number | undefined;
  decode(address: number, nameOf: (address: number) => string | undefined): DecodedInstruction;
}

export function bitsOf(value: number, width: number): string {
  return (value & (2 ** width - 1)).toString(2).padStart(width, '0');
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

export function noInstruction(bytes: readonly number[]): DecodedInstruction {
  const fields = [{ bits: bytes.map((byte) => bitsOf(byte, 8)).join(''), meaning: verbatim('?') }];
  return {
    bytes,
    text: '',
    flow: 'other',
    fields,
    summary: text('This is not an instruction.', 'これは命令ではありません。'),
  };
}
