// The last stage: writes a function's instructions, now that each has its registers.
import { lastOf, type Block, type Instruction, type Operand, type Operator, type Temp } from '../ir/ir';
import { labelOf, type Comparison, type Local } from '../semantics/program';
import { WORD_BYTES } from '../semantics/types';
import type { Position } from '../syntax/position';
import type { Frame } from './frame';
import type { Line, Piece } from './piece';

export const STACK_CHECK = '__stkChk';
const SCRATCH_REGISTERS = ['G0', 'G1', 'G2'];

// prettier-ignore
const MNEMONICS: Readonly<Record<Operator, string>> = {
  '+': 'ADD', '-': 'SUB', '*': 'MUL', '/': 'DIV', '%': 'MOD', '&': 'AND', '|': 'OR', '^': 'XOR',
  '<<': 'SHLA', '>>': 'SHRA', '>>>': 'SHRL', index: 'ADDS',
};

type Jumps = readonly [ifSo: string, ifNot: string];

// prettier-ignore
const JUMPS: Readonly<Record<Comparison, Jumps>> = {
  '==': ['JZ', 'JNZ'], '!=': ['JNZ', 'JZ'], '<': ['JLT', 'JGE'], '>=': ['JGE', 'JLT'], '>': ['JGT', 'JLE'], '<=': ['JLE', 'JGT'],
};

/** Arithmetic leaves S and Z as a comparison of its result with 0 would. */
// prettier-ignore
const JUMPS_ON_RESULT: Readonly<Partial<Record<Comparison, Jumps>>> = {
  '==': ['JZ', 'JNZ'], '!=': ['JNZ', 'JZ'], '<': ['JM', 'JNM'], '>=': ['JNM', 'JM'],
};

/** An epilogue up to this long is repeated at each return. */
const SHORT_EPILOGUE = 2;

export function emitFunction(frame: Frame, checksStack: boolean): Piece {
  return new Emitter(frame).function(checksStack);
}

class Emitter {
  private readonly lines: Line[] = [];
  private readonly needs = new Set<string>();
  private readonly labels = new Map<Block | 'epilogue', string>();
  private readonly starts = new Map<Block | 'epilogue', number>();
  private readonly isInterrupt: boolean;
  private readonly lastReturn: Block | undefined;
  /** The bytes pushed since the function was entered, and how many there were when FP was set. */
  private depth = 0;
  private depthAtFramePointer = 0;
  private at: Position;

  constructor(private readonly frame: Frame) {
    const { routine } = frame.code.definition;
    this.at = routine.at;
    this.isInterrupt = routine.signature.isInterrupt;
    this.lastReturn = frame.code.blocks.findLast((block) => lastOf(block).kind === 'return');
  }

  function(checksStack: boolean): Piece {
    const { blocks, definition } = this.frame.code;
    this.prologue();
    if (checksStack) this.add('CALL', this.named(STACK_CHECK));
    const depths = depthsOf(blocks, this.depth);
    blocks.forEach((block, i) => {
      this.starts.set(block, this.lines.length);
      this.depth = depths.get(block) ?? 0;
      for (const instruction of block.instructions) this.instruction(instruction, block, blocks.at(i + 1));
    });
    const label = labelOf(definition.routine);
    const offsets = this.frame.isPlain
      ? new Map(definition.locals.map((local) => [local, this.offsetOf(local, local.index)]))
      : undefined;
    return {
      label,
      at: definition.routine.at,
      lines: this.labelled(label),
      needs: this.needs,
      definition,
      offsets,
    };
  }

  private prologue(): void {
    const { hasFramePointer, slotCount, saved } = this.frame;
    if (this.isInterrupt) for (const register of SCRATCH_REGISTERS) this.push(register);
    if (hasFramePointer) {
      this.push('FP');
      this.add('LD', 'FP,SP');
    }
    this.depthAtFramePointer = this.depth;
    if (slotCount > 0) this.add('SUB', `SP,#${slotCount * WORD_BYTES}`, slotCount);
    for (const register of saved) this.push(`G${register}`);
  }

  private epilogue(block: Block): void {
    const { hasFramePointer, slotCount, saved } = this.frame;
    const length = saved.length + Math.sign(slotCount) + Number(hasFramePointer) + 1;
    if (block === this.lastReturn) this.starts.set('epilogue', this.lines.length);
    else if (length > SHORT_EPILOGUE || this.isInterrupt) return this.add('JMP', this.labelFor('epilogue'));

    for (const register of saved.toReversed()) this.pop(`G${register}`);
    if (slotCount > 0) this.add('ADD', `SP,#${slotCount * WORD_BYTES}`, -slotCount);
    if (hasFramePointer) this.pop('FP');
    if (this.isInterrupt) for (const register of SCRATCH_REGISTERS.toReversed()) this.pop(register);
    this.add(this.isInterrupt ? 'RETI' : 'RET');
  }

  private instruction(instruction: Instruction, block: Block, next: Block | undefined): void {
    const [first, second] = instruction.operands.map((operand) => this.operand(operand));
    const target = instruction.target && this.register(instruction.target);
    this.at = instruction.at;
    switch (instruction.kind) {
      case 'copy':
        if (target !== first) this.addWork('LD', `${target},${first}`, instruction);
        return;
      case 'operate':
        return this.addWork(MNEMONICS[instruction.operator], `${first},${second}`, instruction);
      case 'store':
        return this.addWork('ST', `${first},${second}`, instruction);
      case 'argument':
        return this.push(first);
      case 'call': {
        const { label, count } = instruction.call;
        this.add('CALL', this.named(label));
        if (count > 0) this.add('ADD', `SP,#${count * WORD_BYTES}`, -count);
        return;
      }
      case 'branch':
        return this.branch(instruction.comparison, `${first},${second}`, block, next);
      case 'jump':
        return this.jump(block.successors[0], next);
      case 'return':
        return this.epilogue(block);
    }
  }

  private branch(comparison: Comparison, operands: string, block: Block, next: Block | undefined): void {
    const before = block.instructions.at(-2);
    const setsFlags = before?.kind === 'operate' && !['*', '/', '%', 'index'].includes(before.operator);
    const testsResult = setsFlags && operands === `${this.operand(before.operands[0])},#0`;
    const shortcut = testsResult ? JUMPS_ON_RESULT[comparison] : undefined;
    if (!shortcut) this.add('CMP', operands);

    const [ifSo, ifNot] = shortcut ?? JUMPS[comparison];
    const [yes, no] = block.successors;
    // Of two jumps the first is reached sooner, so it should be the one that stays in the loop.
    if (yes === next || (no !== next && no.loopDepth > yes.loopDepth)) {
      this.add(ifNot, this.labelFor(no));
      this.jump(yes, next);
    } else {
      this.add(ifSo, this.labelFor(yes));
      this.jump(no, next);
    }
  }

  private jump(to: Block, next: Block | undefined): void {
    if (to !== next) this.add('JMP', this.labelFor(to));
  }

  private operand(operand: Operand): string {
    switch (operand.kind) {
      case 'temp':
        return this.register(operand);
      case 'number':
        return `#${operand.value}`;
      case 'address':
        return `#${this.named(operand.label)}`;
      case 'slot': {
        const offset = this.offsetOf(operand.temp.variable, this.frame.slots.get(operand.temp) ?? 0);
        return this.frame.hasFramePointer
          ? `${offset + this.depthAtFramePointer},FP`
          : `${offset + this.depth},SP`;
      }
      case 'memory': {
        const { base, offset, isByte } = operand;
        const written = typeof offset === 'string' ? this.named(offset) : String(offset);
        if (!base) return written;
        return isByte ? `@${this.register(base)}` : `${written},${this.register(base)}`;
      }
    }
  }

  /** From where SP was at the entry. */
  private offsetOf(variable: Local | undefined, slot: number): number {
    if (variable?.isParameter) return WORD_BYTES * (1 + variable.index);
    return -this.depthAtFramePointer - WORD_BYTES * (1 + slot);
  }

  private register(temp: Temp): string {
    return `G${this.frame.registers.get(temp)}`;
  }

  private named(label: string): string {
    this.needs.add(label);
    return label;
  }

  /** It has a second dot, which no name of C-- can give. */
  private labelFor(block: Block | 'epilogue'): string {
    const label =
      this.labels.get(block) ?? `.${this.frame.code.definition.routine.name}.${this.labels.size + 1}`;
    this.labels.set(block, label);
    return label;
  }

  /** The lines, with a line for each label that is used. */
  private labelled(name: string): Line[] {
    const labelsAt = new Map<number | undefined, Line[]>([[0, [{ label: name }]]]);
    for (const [block, label] of this.labels) {
      const start = this.starts.get(block);
      labelsAt.set(start, [...(labelsAt.get(start) ?? []), { label }]);
    }
    return this.lines.flatMap((line, i) => [...(labelsAt.get(i) ?? []), line]);
  }

  private push(register: string): void {
    this.add('PUSH', register, 1);
  }

  private pop(register: string): void {
    this.add('POP', register, -1);
  }

  private addWork(mnemonic: string, operands: string, instruction: Instruction): void {
    const { risk, isSwapped } =
      instruction.kind === 'operate'
        ? instruction
        : { risk: instruction.operands.find((one) => one.kind === 'memory')?.risk, isSwapped: false };
    this.lines.push({ mnemonic, operands, at: this.at, ...(risk && { risk, isSwapped }) });
  }

  private add(mnemonic: string, operands?: string, wordsPushed = 0): void {
    this.lines.push({ mnemonic, operands, at: this.at });
    this.depth += wordsPushed * WORD_BYTES;
  }
}

/** The bytes on the stack as each block begins. An argument with `&&` in it makes blocks in the middle of a call. */
function depthsOf(blocks: readonly Block[], atEntry: number): Map<Block, number> {
  const depths = new Map([[blocks[0], atEntry]]);
  for (const [block, atStart] of depths) {
    let depth = atStart;
    for (const instruction of block.instructions) {
      if (instruction.kind === 'argument') depth += WORD_BYTES;
      if (instruction.kind === 'call') depth -= WORD_BYTES * instruction.call.count;
    }
    for (const next of block.successors) depths.set(next, depth);
  }
  return depths;
}
