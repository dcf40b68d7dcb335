import type { Label } from '../../../parts/asm/assembly';
import type { ProgramText } from '../../../parts/asm/program-text';
import { Action, Addressing, goesStraightOn, mayGoOn, type CodeReader } from '../../../parts/machine/effects';

/** What is known of a cell, a bit each. */
export const enum Mark {
  CODE = 1,
  /** The first cell of an instruction. */
  START = 2,
  /** An instruction that a jump may well be meant for: it has a label, or follows a jump or a call. */
  LANDING = 4,
  DATA = 8,
  /** Read or written as an operand. */
  USED = 16,
  WRITTEN = 32,
  /** Used by its own address, below the stack. */
  VARIABLE = 64,
  STACK = 128,

  /** Code that a slip has overwritten. */
  DAMAGED = 256,
}

/** More NOs on end than a program would have as padding. */
const LONGEST_PADDING = 16;

/** Which cells are code and which are data: by the source, or else by what the CPU can reach. */
export class MemoryMap {
  private readonly marks: Uint16Array;

  constructor(
    private readonly code: CodeReader,
    readonly size: number,
  ) {
    this.marks = new Uint16Array(size);
  }

  has(address: number, marks: number): boolean {
    return (this.marks[address] & marks) !== 0;
  }

  add(address: number, marks: number, count = 1): void {
    for (let i = 0; i < count; i++) this.marks[address + i] |= marks;
  }

  addInstruction(address: number, size: number): void {
    this.add(address, Mark.CODE, size);
    this.add(address, Mark.START);
  }

  readSource({ lines }: ProgramText, symbols: readonly Label[]): void {
    for (const { kind, address, cells } of lines) {
      if (kind === 'data') this.add(address, Mark.DATA, cells.length);
      if (kind !== 'code') continue;
      if (!this.has(address - 1, Mark.CODE)) this.add(address, Mark.LANDING);
      // A macro is several instructions.
      for (let at = address; at < address + cells.length;) at = this.addAndPass(at);
    }
    for (const { address } of symbols) this.add(address, Mark.LANDING);
  }

  /**
   * Marks what can be reached from an address. What follows a conditional jump or a call may be data, so it
   * counts only if it reads as tidy code and no instruction has it for an operand.
   */
  explore(entry: number): void {
    const { code } = this;
    const operands = new Set<number>();
    const targets = [entry];
    const sequels: number[] = [];
    for (let start; (start = targets.pop() ?? sequels.shift()) !== undefined;) {
      if (this.has(start, Mark.START) || operands.has(start) || !this.readsAsCode(start, 0)) continue;
      for (let address = start; ;) {
        const effects = code.effectsAt(address);
        const field = code.fieldAt(address);
        const next = this.addAndPass(address);
        if (goesStraightOn(effects)) {
          if (effects.addressing >= Addressing.DIRECT) operands.add(field);
          address = next;
          continue;
        }
        if (effects.addressing === Addressing.DIRECT && field < this.size) {
          this.add(field, Mark.LANDING);
          targets.push(field);
        }
        // The second of two conditional jumps may cover every case that the first leaves.
        const isSecondBranch =
          effects.action === Action.BRANCH && address === start && !this.has(start, Mark.LANDING);
        if (mayGoOn(effects) && !isSecondBranch) sequels.push(next);
        break;
      }
    }
  }

  /** Whether instructions follow one another from here to a jump, return or halt. */
  readsAsCode(start: number, mostPadding = LONGEST_PADDING): boolean {
    for (let address = start, padding = 0; address < this.size && padding <= mostPadding;) {
      const effects = this.code.effectsAt(address);
      if (!goesStraightOn(effects)) return effects.action !== Action.ILLEGAL;
      padding = effects.action === Action.NOTHING ? padding + 1 : 0;
      address += effects.size;
    }
    return false;
  }

  private addAndPass(address: number): number {
    const effects = this.code.effectsAt(address);
    const next = address + effects.size;
    this.addInstruction(address, effects.size);
    if (!goesStraightOn(effects) && effects.action !== Action.BRANCH) this.add(next, Mark.LANDING);
    return next;
  }
}
