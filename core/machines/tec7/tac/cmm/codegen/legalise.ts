// Rewrites a procedure so that each instruction is one of the TaC's: a register, and one operand of any kind.
import {
  isCommutative,
  MIRRORED,
  newTemp,
  tempIn,
  type Block,
  type Instruction,
  type Operand,
  type Procedure,
  type Temp,
} from '../ir/ir';
import { Liveness } from '../ir/liveness';
import type { Position } from '../syntax/position';

/** G0, in which a function's result comes back. */
export const RESULT: Temp = newTemp();

export interface Legalised extends Procedure {
  /** Made here, for a moment each. They must get registers. */
  readonly scratch: ReadonlySet<Temp>;
}

/** Those in `onStack` are reached through their slots. The procedure itself is left as it is. */
export function legalise(procedure: Procedure, onStack: ReadonlySet<Temp>): Legalised {
  const [entry] = procedure.blocks;
  const writer = new Writer(onStack, procedure.definition.routine.at);
  const inRegisters = procedure.parameters.filter((temp) => !onStack.has(temp));
  const wanted = inRegisters.length > 0 ? new Liveness(procedure).before(entry) : undefined;
  for (const temp of inRegisters) if (wanted?.has(temp)) writer.load(temp, { kind: 'slot', temp });
  const copies = new Map<Block, Block>();
  for (const block of procedure.blocks) {
    for (const instruction of block.instructions) writer.rewrite(instruction);
    copies.set(block, { ...block, instructions: writer.written.splice(0) });
  }
  const blocks = [...copies.values()];
  for (const block of blocks) block.successors = block.successors.flatMap((next) => copies.get(next) ?? []);
  return { ...procedure, blocks, scratch: writer.scratch };
}

class Writer {
  readonly written: Instruction[] = [];
  readonly scratch = new Set<Temp>();

  constructor(
    private readonly onStack: ReadonlySet<Temp>,
    private at: Position,
  ) {}

  load(target: Temp, source: Operand): void {
    if (source !== target) this.written.push({ kind: 'copy', target, operands: [source], at: this.at });
  }

  rewrite(instruction: Instruction): void {
    const { written } = this;
    const { target } = instruction;
    this.at = instruction.at;
    const operands = instruction.operands.map((operand) => this.reach(operand));
    const [first, second] = operands;
    switch (instruction.kind) {
      case 'copy':
        return this.assign(target, first);
      case 'operate':
        return this.operate(instruction, first, second);
      case 'store':
      case 'argument':
        written.push({ ...instruction, operands: operands.with(0, this.inRegister(first)) });
        return;
      case 'call':
        written.push({ ...instruction, target: RESULT });
        return this.assign(target, RESULT);
      case 'branch':
        if (first.kind !== 'temp' && (second.kind === 'temp' || first.kind === 'number'))
          written.push({
            ...instruction,
            comparison: MIRRORED[instruction.comparison],
            operands: [this.inRegister(second), first],
          });
        else written.push({ ...instruction, operands: [this.inRegister(first), second] });
        return;
      case 'return':
        if (operands.length > 0) this.load(RESULT, first);
        written.push({ ...instruction, operands: operands.map(() => RESULT) });
        return;
      case 'jump':
        written.push(instruction);
    }
  }

  /** The result replaces the left operand, so that is loaded first. */
  private operate(instruction: Instruction & { kind: 'operate' }, first: Operand, second: Operand): void {
    const { operator, target } = instruction;
    // A value that was made for this instruction is the one that can be overwritten.
    const isSpare = (operand: Operand): boolean =>
      operand.kind === 'temp' && (operand === target || !operand.variable);
    const swaps =
      isCommutative(operator) &&
      first !== target &&
      (second === target || (isSpare(second) && !isSpare(first)));
    const [left, other] = swaps ? [second, first] : [first, second];
    const isShift = operator === '<<' || operator === '>>' || operator === '>>>';
    // The TaC has no shift by #0.
    if (isShift && other.kind === 'number' && other.value === 0) return this.assign(target, left);
    // With the MMU on, the real divider can fail to start in any mode but register and short immediate.
    const isShort = other.kind === 'number' && other.value >= -8 && other.value <= 7;
    const right = (operator === '/' || operator === '%') && !isShort ? this.inRegister(other) : other;

    const inPlace = target && !this.onStack.has(target) && (left === target || tempIn(right) !== target);
    const register = inPlace ? target : this.newScratch();
    this.load(register, left);
    this.written.push({ ...instruction, target: register, operands: [register, right], isSwapped: swaps });
    this.assign(target, register);
  }

  private assign(target: Temp | undefined, source: Operand): void {
    if (!target) return;
    if (!this.onStack.has(target)) return this.load(target, source);
    this.written.push({
      kind: 'store',
      operands: [this.inRegister(source), { kind: 'slot', temp: target }],
      at: this.at,
    });
  }

  private reach(operand: Operand): Operand {
    const temp = tempIn(operand);
    if (!temp || !this.onStack.has(temp)) return operand;
    const slot = { kind: 'slot', temp } as const;
    return operand.kind === 'memory' ? { ...operand, base: this.inRegister(slot) } : slot;
  }

  private inRegister(operand: Operand): Temp {
    if (operand.kind === 'temp') return operand;
    const register = this.newScratch();
    this.load(register, operand);
    return register;
  }

  private newScratch(): Temp {
    const temp = newTemp();
    this.scratch.add(temp);
    return temp;
  }
}
