import { wrap } from '../../parts/machine/cells';
import { STACK_REGISTER, type CometDesign } from './isa/design';

/** Where the stack pointer is kept, and what counts as the stack's two ends. */
export interface Stack {
  readonly state: object;
  pointer: number;
  readonly isEmpty: boolean;
  /** Whether a RET now would leave the program. */
  readonly isOutermost: boolean;
  isFull(programEnd: number): boolean;
  /** 1 for a CALL, and −1 for a RET. */
  noteCall(step: 1 | -1): void;
  /** The program has loaded a register with a value that does not come from that register. */
  noteLoad(register: number, programEnd: number): void;
  reset(): void;
}

export function stackOf(design: CometDesign, registers: Uint32Array): Stack {
  return design.gr8Sp ? new Gr8Stack(design, registers) : new HiddenStack(design.memory);
}

/** COMET II's own, which only PUSH, POP, CALL and RET can move. */
class HiddenStack implements Stack {
  /** The size of memory while the stack is empty. */
  readonly state = { pointer: 0 };

  constructor(private readonly top: number) {}

  get pointer(): number {
    return this.state.pointer;
  }

  set pointer(value: number) {
    this.state.pointer = value;
  }

  get isEmpty(): boolean {
    return this.state.pointer >= this.top;
  }

  get isOutermost(): boolean {
    return this.isEmpty;
  }

  isFull(programEnd: number): boolean {
    return this.state.pointer <= programEnd;
  }

  noteCall(): void {}

  noteLoad(): void {}

  reset(): void {
    this.state.pointer = this.top;
  }
}

/** A program may move this one as it likes, so its depth cannot tell which RET is the last. */
class Gr8Stack implements Stack {
  readonly state = {
    calls: 0,
    /** The program has put the stack in a place of its own, whose ends we cannot know. */
    moved: false,
  };
  /** FF00 in a full memory, as in PyCOMET2. The size of memory itself may not fit in GR8. */
  private readonly top: number;

  constructor(
    private readonly design: CometDesign,
    private readonly registers: Uint32Array,
  ) {
    this.top = design.memory - Math.ceil(design.memory / 256);
  }

  get pointer(): number {
    return this.registers[STACK_REGISTER];
  }

  set pointer(value: number) {
    this.registers[STACK_REGISTER] = wrap(value, this.design.bits);
  }

  get isEmpty(): boolean {
    return !this.state.moved && this.pointer === this.top;
  }

  get isOutermost(): boolean {
    return this.state.calls === 0 || this.isEmpty;
  }

  isFull(programEnd: number): boolean {
    return !this.state.moved && this.pointer <= programEnd;
  }

  noteCall(step: 1 | -1): void {
    this.state.calls += step;
  }

  noteLoad(register: number, programEnd: number): void {
    if (register === STACK_REGISTER) this.state.moved = this.pointer <= programEnd || this.pointer > this.top;
  }

  reset(): void {
    Object.assign(this.state, { calls: 0, moved: false });
    this.pointer = this.top;
  }
}
