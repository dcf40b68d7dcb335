import type { Text } from '../text/language';

/** `BRANCH` is a conditional jump, `RESUME` the return from an interrupt, and `SYSTEM` an SVC. */
// prettier-ignore
export const enum Action {
  OTHER, NOTHING, LOAD, STORE, PUSH, POP, JUMP, BRANCH, CALL, RETURN, RESUME, HALT, SYSTEM, ILLEGAL,
}

/** Where an instruction's operand or destination is. `COMPUTED` is an address that depends on a register. */
// prettier-ignore
export const enum Addressing { NONE, IMMEDIATE, DIRECT, COMPUTED }

/** In a set of registers, each has the bit of its number. The condition flags count as this one. */
export const FLAGS_NUMBER = 16;
export const FLAGS = 1 << FLAGS_NUMBER;

/** What an instruction does, in terms that all machines share. */
export interface Effects {
  /** In cells. */
  readonly size: number;
  readonly action: Action;
  readonly addressing: Addressing;
  /** Sets of registers. The stack pointer is in them only if the instruction names it. */
  readonly reads: number;
  readonly writes: number;
}

export function illegal(size: number): Effects {
  return { size, action: Action.ILLEGAL, addressing: Addressing.NONE, reads: 0, writes: 0 };
}

/** Whether the next instruction is always the one that follows it in memory. */
export function goesStraightOn({ action }: Effects): boolean {
  return action < Action.JUMP;
}

/** Whether the one that follows it in memory can be next, at once or after a return. */
export function mayGoOn(effects: Effects): boolean {
  const { action } = effects;
  return (
    goesStraightOn(effects) || action === Action.BRANCH || action === Action.CALL || action === Action.SYSTEM
  );
}

/** Whether its operand is the contents of an address that is written in it. */
export function readsDirectly({ action, addressing }: Effects): boolean {
  return addressing === Addressing.DIRECT && (action === Action.LOAD || action === Action.OTHER);
}

/** The number of the lowest register in a set. */
export function firstOf(registers: number): number {
  return 31 - Math.clz32(registers & -registers);
}

/** How things are written in one assembly language, for telling a student what to write. */
export interface Idiom {
  /** The instruction that ends a program. */
  readonly halt: string;
  readonly compare: string;
  /** Two instructions that beginners expect to set the flags. */
  readonly keepFlags: readonly [string, string];
  /** How to get a value itself, and not the contents of that address. */
  readonly immediate: Text;
  /** The line that gives a program its stack. */
  readonly setStack: string;
}

/** Reads the instructions in a memory or in an assembled program. */
export interface CodeReader {
  readonly idiom: Idiom;
  /** The stack pointer as a set of registers; empty if no instruction can name it. */
  readonly stackRegister: number;
  effectsAt(address: number): Effects;
  /** The address or value that is written in the instruction there. */
  fieldAt(address: number): number;
}
