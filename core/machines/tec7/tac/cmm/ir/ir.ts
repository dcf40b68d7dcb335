// The intermediate form: three-address instructions in basic blocks, over as many temporaries as are wanted.
import type { Arithmetic, Comparison, FunctionDefinition, Local, Risk } from '../semantics/program';
import type { Position } from '../syntax/position';

/** A word that will get a register or a place on the stack. It may be assigned many times. */
export interface Temp {
  readonly kind: 'temp';
  readonly variable?: Local;
}

/** A number is signed. */
export type Constant =
  { readonly kind: 'number'; readonly value: number } | { readonly kind: 'address'; readonly label: string };

export type Simple = Temp | Constant;

/** The word at `base + offset`, where an offset may be a label. The TaC reaches a byte only by a base alone. */
export interface Memory {
  readonly kind: 'memory';
  readonly base?: Temp;
  readonly offset: number | string;
  readonly isByte?: boolean;
  /** The field, or the element with a constant index, that it is. `base` is the reference. */
  readonly risk?: Risk;
}

/** The place on the stack of a temporary that has no register. Only the code generator makes these. */
export interface Slot {
  readonly kind: 'slot';
  readonly temp: Temp;
}

export type Operand = Simple | Memory | Slot;

/** `/` and `%` are unsigned, `>>>` brings in zeros, and `index` is a + 2b. */
export type Operator = Arithmetic | '>>>' | 'index';

export interface Call {
  readonly label: string;
  readonly count: number;
}

/**
 * | kind     | means                                                          |
 * | -------- | -------------------------------------------------------------- |
 * | copy     | target = a                                                     |
 * | operate  | target = a operator b                                          |
 * | store    | the memory b = a                                               |
 * | argument | pushes a for the call                                          |
 * | call     | target = its result; removes the arguments                     |
 * | jump     | goes to the block's one successor                              |
 * | branch   | goes to the first successor if a compares so with b, or else to the second |
 * | return   | with a, if there is one                                        |
 */
export type Action =
  | { readonly kind: 'copy' | 'store' | 'jump' | 'return' }
  | {
      readonly kind: 'operate';
      readonly operator: Operator;
      /** The division that it is, or the element whose address it makes. */
      readonly risk?: Risk;
      /** Its operands are no longer in the order of the source. */
      readonly isSwapped?: boolean;
    }
  | { readonly kind: 'argument'; readonly call: Call; readonly index: number }
  | { readonly kind: 'call'; readonly call: Call }
  | { readonly kind: 'branch'; readonly comparison: Comparison };

export type Instruction = Action & {
  readonly target?: Temp;
  readonly operands: readonly Operand[];
  /** Of its statement. */
  readonly at: Position;
};

export interface Block {
  /** The last is a jump, a branch or a return, and no other is. */
  instructions: Instruction[];
  successors: Block[];
  readonly loopDepth: number;
}

export interface Procedure {
  readonly definition: FunctionDefinition;
  readonly parameters: readonly Temp[];
  /** In the order in which they will be laid out. The first is the entry, and no block's successor. */
  blocks: Block[];
}

/** `a < b` is `b > a`. */
export const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  '==': '==',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

export function isCommutative(operator: Operator): boolean {
  return ['+', '*', '&', '|', '^'].includes(operator);
}

export function newTemp(variable?: Local): Temp {
  return { kind: 'temp', variable };
}

export function numberOperand(value: number): Constant {
  return { kind: 'number', value };
}

/** The temporary whose value an operand needs. */
export function tempIn(operand: Operand): Temp | undefined {
  if (operand.kind === 'memory') return operand.base;
  return operand.kind === 'temp' ? operand : undefined;
}

export function tempsRead({ operands }: Instruction): Temp[] {
  return operands.map(tempIn).filter((temp) => temp !== undefined);
}

export function lastOf({ instructions }: Block): Instruction {
  return instructions[instructions.length - 1];
}

export function instructionsOf({ blocks }: Procedure): Instruction[] {
  return blocks.flatMap((block) => block.instructions);
}

export function predecessorsOf({ blocks }: Procedure): (block: Block) => readonly Block[] {
  const predecessors = new Map<Block, Block[]>(blocks.map((block) => [block, []]));
  for (const block of blocks) for (const next of block.successors) predecessors.get(next)?.push(block);
  return (block) => predecessors.get(block) ?? [];
}

export function tally<Key>(keys: readonly Key[]): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

export function calls(procedure: Procedure, label: string): boolean {
  return instructionsOf(procedure).some((one) => one.kind === 'call' && one.call.label === label);
}
