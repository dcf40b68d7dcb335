import { Place, type Datapath, type Operand } from '../../../../parts/machine/datapath';
import { aluInputOf, aluOperatorOf } from '../common/operators';
import type { TacRegisters } from '../common/registers';
import { CONDITION_CODES, Mode, Op, Reg, signedNibble, TAKEN_WHEN } from '../isa/instructions';
import { OPS } from '../isa/v1';
import type { V1Bus } from './bus';
import { slotsFor } from './interpreter';

/** In the Rd field of a jump. */
const ALWAYS = 15;

/**
 * Reports one instruction that `Interpreter.run` has just executed, since that loop can afford no reports of
 * its own. The values are those that the bus carried and the registers hold. The bus has reported the fetches.
 */
export class InstructionReport {
  private readonly before: Uint16Array;

  /** To be made before the instruction. */
  constructor(
    private readonly datapath: Datapath,
    private readonly registers: TacRegisters,
    private readonly bus: V1Bus,
  ) {
    this.before = registers.values.slice();
  }

  /** `finished` is false if the interpreter has left the rest to the sequencer. */
  send(finished: boolean): void {
    const { datapath, registers, bus, word } = this;
    const op: Op = OPS[word >> 8];
    const rd = this.register(word >> 4);
    const stack = registers.nameOf(Reg.SP);
    this.before[Reg.PC] += 2 * bus.fetched.length;

    if (op === Op.LD) this.operand(rd);
    else if (op > Op.LD && op < Op.ST) this.calculate(op, finished);
    else if (op === Op.ST) datapath.write(this.address(), rd, bus.last);
    else if (op === Op.JUMP) this.jump();
    else if (op === Op.CALL) {
      const via = this.address();
      datapath.push(stack, 'PC', bus.last);
      datapath.copy(via, 'PC', registers.values[Reg.PC]);
    } else if (op === Op.PUSH) datapath.push(stack, rd, bus.last);
    else if (op === Op.POP || op === Op.RET)
      datapath.pop({ place: stack, value: registers.values[Reg.SP] }, op === Op.POP ? rd : 'PC', bus.last);
    else if (op === Op.LD_FLAG) datapath.copy('FLAG', rd, registers.flags);
  }

  private get word(): number {
    return this.bus.fetched[0];
  }

  private get mode(): Mode {
    return (this.word >> 8) & 7;
  }

  private calculate(op: Op, finished: boolean): void {
    const { datapath, registers } = this;
    const left = this.held(this.word >> 4);
    const right = this.operand(Place.RIGHT);
    if (!finished) return;

    // A comparison keeps its difference nowhere.
    const result = op === Op.CMP ? (left.value - right) & 0xffff : registers.readNamed(left.place);
    datapath.calculate(aluOperatorOf(op), left, aluInputOf(op, right), result);
    if (op !== Op.CMP) datapath.copy(Place.RESULT, left.place, result);
    const partner = this.register((this.word >> 4) | 1);
    if ((op === Op.MULL || op === Op.DIVL) && partner !== left.place)
      datapath.set(partner, registers.readNamed(partner));
    datapath.flags(registers.flags);
  }

  private jump(): void {
    const { datapath, registers } = this;
    const condition = (this.word >> 4) & 15;
    const taken = ((TAKEN_WHEN[condition] >> (registers.flags & CONDITION_CODES)) & 1) === 1;
    if (condition !== ALWAYS) datapath.condition(registers.flags, taken);
    if (taken) datapath.copy(this.address(), 'PC', registers.values[Reg.PC]);
  }

  private operand(to: string): number {
    const { datapath, bus } = this;
    const direct = this.operandOutsideMemory();
    if (direct) datapath.copy(direct.place, to, direct.value);
    else datapath.read(this.address(), to, bus.last);
    return (direct ?? bus.last).value;
  }

  private operandOutsideMemory(): Operand | undefined {
    const { mode, word } = this;
    if (mode === Mode.IMMEDIATE) return { place: Place.SECOND, value: this.bus.fetched[1] };
    if (mode === Mode.SHORT_IMMEDIATE) return { place: Place.FIRST, value: signedNibble(word) & 0xffff };
    return mode === Mode.REGISTER ? this.held(word) : undefined;
  }

  /** Returns the place that has the address. */
  private address(): string {
    const { mode, word } = this;
    if (mode === Mode.DIRECT) return Place.SECOND;
    const index = this.held(mode === Mode.FP_RELATIVE ? Reg.FP : word);
    if (mode === Mode.INDEXED) this.add({ place: Place.SECOND, value: this.bus.fetched[1] }, index);
    else if (mode === Mode.FP_RELATIVE)
      this.add({ place: Place.FIRST, value: (2 * signedNibble(word)) & 0xffff }, index);
    else this.datapath.address(index.value, index);
    return Place.ADDRESS;
  }

  private add(offset: Operand, index: Operand): void {
    this.datapath.address((offset.value + index.value) & 0xffff, offset, index);
  }

  /** The register numbered by the low four bits, as the instruction found it. */
  private held(field: number): Operand {
    return { place: this.register(field), value: this.before[this.slot(field)] };
  }

  private register(field: number): string {
    return this.registers.nameOf(this.slot(field));
  }

  private slot(field: number): Reg {
    return slotsFor(this.registers.flags)[field & 15];
  }
}
