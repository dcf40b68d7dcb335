import type { Text } from '../text/language';

/** The places in a CPU that are not a programmer's registers. Those go by their own names. */
export const Place = {
  /** The instruction register's two words. */
  FIRST: 'IR',
  SECOND: 'IR2',
  /** The effective address. */
  ADDRESS: 'EA',
  /** The ALU's inputs and its output. */
  LEFT: 'left',
  RIGHT: 'right',
  RESULT: 'result',
  CONTROL: 'control',
  // Outside the CPU.
  MMU: 'mmu',
  MEMORY: 'memory',
  DEVICE: 'device',
} as const;

export interface Operand {
  readonly place: string;
  readonly value: number;
}

/** How a user program's address became a physical one. After a TLB miss there is no `entry`. */
export type Translation =
  | { readonly kind: 'paging'; readonly entry: number | undefined }
  | { readonly kind: 'base/limit'; readonly base: number; readonly limit: number };

export interface MemoryAccess {
  readonly address: number;
  /** Missing if the access was refused. */
  readonly physical: number | undefined;
  /** In cells. */
  readonly size: number;
  readonly value: number;
  readonly translation?: Translation;
  /** A write that fell on ROM. */
  readonly ignored?: boolean;
  /** The cells that a write changed, in a memory that does not always keep just what it is sent. */
  readonly stores?: readonly Store[];
}

export type Store = readonly [address: number, value: number];

export type AluOperator = '+' | '−' | '×' | '÷' | 'MOD' | '+2×' | 'AND' | 'OR' | 'XOR' | '<<' | '>>';

/**
 * Is told where each value goes within a step, in order. `via` is the place that has the address. `becomes` is
 * what a register holds afterwards, where it does not keep every bit that it is sent.
 */
export interface Datapath {
  /** A word of the instruction, and PC after it. */
  fetch(access: MemoryAccess, pc: number): void;
  /** Whatever follows the fetches implies this. */
  decode(): void;
  address(sum: number, base: Operand, index?: Operand): void;
  read(via: string, to: string, access: MemoryAccess, becomes?: number): void;
  write(via: string, from: string, access: MemoryAccess): void;
  /** The stack pointer is left at the address written. */
  push(stackPointer: string, from: string, access: MemoryAccess): void;
  /** A value popped into the stack pointer replaces `pointer.value`. */
  pop(pointer: Operand, to: string, access: MemoryAccess, becomes?: number): void;
  input(via: string, to: string, port: number, value: number, becomes?: number): void;
  output(via: string, from: string, port: number, value: number): void;
  copy(from: string, to: string, value: number, becomes?: number): void;
  calculate(operator: AluOperator, left: Operand, right: number, result: number): void;
  /** The whole flag register, after the ALU has set its condition codes. */
  flags(value: number): void;
  /** A jump looks at the flags. */
  condition(flags: number, holds: boolean): void;
  /** The control unit changes a register by itself. */
  set(register: string, value: number): void;
  /** PC takes a handler's address from memory. */
  vector(access: MemoryAccess): void;
  /** The registers go back to what they were before the fetch. Reports between a TLB miss and this mean nothing. */
  abandon(): void;
  /** Work that the system does for a program, all at once. */
  service(caption: Text, stores: readonly Store[]): void;
}

/** An access to one cell, where addresses are physical. */
export function plainAccess(address: number, value: number): MemoryAccess {
  return { address, physical: address, size: 1, value };
}
