import { type Datapath, type MemoryAccess, Place } from '../../../../parts/machine/datapath';
import type { Ports } from '../../../../parts/machine/machine';
import { aluInputOf, aluOperatorOf } from '../common/operators';
import type { TacRegisters } from '../common/registers';
import { Request, type TacInterrupts } from '../devices/interrupts';
import {
  ALWAYS,
  CONDITION_CODES,
  Flag,
  hasSecondWord,
  Mode,
  Op,
  Reg,
  signedNibble,
  TAKEN_WHEN,
} from '../isa/instructions';
import { DIVIDER_STATES, OPS, STATES } from '../isa/ver10';
import { conditionCodes, type Divider, operate } from './units/alu';
import type { Ver10Bus } from './bus';

/** States beyond the failed access, before the entry of a TLB miss begins. */
const MISS_STATES = 2;
/** States of an instruction that is refused, before its entry begins. */
const REFUSAL_STATES = 6;
const ZERO_DIVISOR_STATES = 3;

export interface ExecutorWiring {
  readonly registers: TacRegisters;
  readonly bus: Ver10Bus;
  readonly ports: Ports;
  readonly interrupts: TacInterrupts;
  readonly divider: Divider;
  /** Brings the devices up to a state of this instruction, counted from 0. False if RESET came first. */
  readonly reach: (state: number) => boolean;
}

/**
 * Executes any one instruction in full: every access through the MMU, every exception, every
 * undocumented encoding. This is the definition of the CPU; the `Translator` is a shortcut that is held to it.
 */
export class Executor {
  /** The last instruction was one of F8H to FFH, which stop the CPU even when they are refused. */
  halting = false;
  /** The last instruction was a RETI. */
  returned = false;
  private mode = Mode.DIRECT;
  private rd = 0;
  private rx = 0;
  private next = 0;
  private states = 0;
  private datapath: Datapath | undefined;
  /** The place that has the operand's address, or the operand itself if that is not in memory. */
  private source: string = Place.SECOND;

  constructor(private readonly wiring: ExecutorWiring) {}

  /** Returns the states taken. An exception is left latched for the CPU to enter. */
  execute(): number {
    const { registers, bus, interrupts } = this.wiring;
    const pc = registers.values[Reg.PC];
    bus.begin();
    const word = bus.fetch(pc);
    this.datapath = bus.tracer?.datapath;
    this.datapath?.fetch(bus.last, (pc + 2) & 0xffff);
    const byte = word >> 8;
    this.halting = byte >= 0xf8;
    this.returned = false;

    const refusal = bus.missed ? undefined : this.refusal(byte);
    if (refusal !== undefined) {
      interrupts.trap(refusal);
      this.datapath?.abandon();
      return REFUSAL_STATES;
    }

    this.mode = byte & 7;
    this.rd = (word >> 4) & 15;
    this.rx = word & 15;
    this.next = pc + 2;
    this.states = STATES[byte];
    const finished = !bus.missed && this.perform(OPS[byte]);
    if (finished) registers.values[Reg.PC] = this.next;
    else this.datapath?.abandon();
    return bus.missed ? bus.states + MISS_STATES : this.states;
  }

  private refusal(byte: number): Request | undefined {
    const { flags } = this.wiring.registers;
    const isInOrOut = byte >> 4 === 0xb;
    if (this.halting ? !(flags & Flag.P) : isInOrOut && !(flags & (Flag.P | Flag.I)))
      return Request.PRIVILEGE;
    return OPS[byte] === (Op.UNDEFINED as number) ? Request.UNDEFINED : undefined;
  }

  /** False if the instruction was abandoned. It has then changed no register, so it can be restarted. */
  private perform(op: Op): boolean {
    const { registers, bus, interrupts } = this.wiring;
    const { datapath } = this;
    const sp = registers.values[Reg.SP];
    switch (op) {
      case Op.NO:
      case Op.HALT:
        return true;
      case Op.SVC:
        interrupts.trap(Request.SVC);
        return true;
      case Op.ST:
        this.accessOperand(registers.read(this.rd));
        datapath?.write(this.source, registers.nameOf(this.rd), bus.last);
        return !bus.missed;
      case Op.JUMP: {
        const target = this.address();
        const taken = ((TAKEN_WHEN[this.rd] >> (registers.flags & CONDITION_CODES)) & 1) === 1;
        if (this.rd !== ALWAYS) datapath?.condition(registers.flags, taken);
        if (taken) this.goTo(target);
        return !bus.missed;
      }
      case Op.CALL: {
        const target = this.address();
        bus.write(sp - 2, this.next & 0xffff);
        datapath?.push(registers.nameOf(Reg.SP), 'PC', bus.last);
        this.goTo(target);
        return this.moveStack(-2);
      }
      case Op.PUSH:
        bus.write(sp - 2, registers.read(this.rd));
        datapath?.push(registers.nameOf(Reg.SP), registers.nameOf(this.rd), bus.last);
        return this.moveStack(-2);
      case Op.POP: {
        const pointer = registers.nameOf(Reg.SP);
        const popped = bus.read(sp, this.mode !== Mode.BYTE_INDIRECT);
        const finished = this.moveStack(
          2,
          this.mode === Mode.SHORT_IMMEDIATE ? signedNibble(this.rx) : popped,
        );
        this.reportPop(pointer, bus.last);
        return finished;
      }
      case Op.RET:
        this.next = bus.read(sp);
        datapath?.pop({ place: registers.nameOf(Reg.SP), value: (sp + 2) & 0xffff }, 'PC', bus.last);
        return this.moveStack(2);
      case Op.RETI: {
        const pointer = registers.nameOf(Reg.SP);
        const isWord = this.mode !== Mode.BYTE_INDIRECT;
        const popped = bus.read(sp, isWord);
        const first = bus.last;
        this.next = bus.read(isWord ? sp + 2 : (sp + 2) & ~1);
        const finished = this.moveStack(4, popped);
        this.returned = finished;
        this.reportPop(pointer, first);
        datapath?.pop({ place: pointer, value: (sp + 4) & 0xffff }, 'PC', {
          ...bus.last,
          address: (sp + 2) & 0xffff,
        });
        return finished;
      }
      case Op.IN:
      case Op.OUT:
        return this.transfer(op);
      default:
        return this.calculate(op);
    }
  }

  private goTo(target: number): void {
    this.next = target;
    this.datapath?.copy(this.source, 'PC', target);
  }

  /** Of the word that was meant for Rd. */
  private reportPop(pointer: string, access: MemoryAccess): void {
    const { datapath, rd } = this;
    if (!datapath) return;
    const { registers } = this.wiring;
    const to = registers.nameOf(rd) === pointer ? Place.CONTROL : registers.nameOf(rd);
    datapath.pop({ place: pointer, value: (access.address + 2) & 0xffff }, to, access, registers.read(rd));
  }

  private reportOperand(to: string, value: number, becomes: number): void {
    const { datapath, mode, source } = this;
    if (mode === Mode.IMMEDIATE || mode === Mode.REGISTER || mode === Mode.SHORT_IMMEDIATE)
      datapath?.copy(source, to, value, becomes);
    else datapath?.read(source, to, this.wiring.bus.last, becomes);
  }

  private reportCalculation(datapath: Datapath, op: Op, a: number, b: number, result: number): void {
    const { registers } = this.wiring;
    const [name, becomes] = [registers.nameOf(this.rd), registers.read(this.rd)];
    if (op === Op.LD) return this.reportOperand(name, b, becomes);
    this.reportOperand(Place.RIGHT, b, b);
    datapath.calculate(aluOperatorOf(op), { place: name, value: a }, aluInputOf(op, b), result);
    if (op !== Op.CMP) datapath.copy(Place.RESULT, name, result, becomes);
    datapath.flags(registers.flags);
  }

  /** If Rd is the stack pointer in use, the move wins and `popped` is lost. */
  private moveStack(distance: number, popped?: number): boolean {
    const { registers, bus } = this.wiring;
    if (bus.missed) return false;
    registers.values[Reg.SP] += distance;
    if (popped !== undefined && registers.slotOf(this.rd) !== Reg.SP) registers.write(this.rd, popped);
    return true;
  }

  private calculate(op: Op): boolean {
    const { registers, bus } = this.wiring;
    const b = this.operand();
    if (bus.missed) {
      this.reportOperand(Place.RIGHT, b, b);
      return false;
    }

    const a = registers.read(this.rd);
    const result =
      op === Op.LD ? b : op === Op.DIV || op === Op.MOD ? this.divide(op, a, b) : operate(op, a, b);
    if (op !== Op.LD) registers.setConditionCodes(conditionCodes(op, a, b, result));
    if (op !== Op.CMP) registers.write(this.rd, result);
    if (this.datapath) this.reportCalculation(this.datapath, op, a, b, result & 0xffff);
    return true;
  }

  /** Dividing by zero completes, and only then traps. */
  private divide(op: Op, a: number, b: number): number {
    const { divider, interrupts } = this.wiring;
    if (b !== 0 || (this.mode !== Mode.REGISTER && this.mode !== Mode.SHORT_IMMEDIATE)) {
      divider.divide(a, b);
      this.states += DIVIDER_STATES;
    }
    if (b === 0) {
      interrupts.trap(Request.DIVISION_BY_ZERO);
      this.states += ZERO_DIVISOR_STATES;
    }
    return op === Op.DIV ? divider.state.quotient : divider.state.remainder;
  }

  private transfer(op: Op): boolean {
    const { registers, bus, ports, reach } = this.wiring;
    const port = this.address();
    if (bus.missed) return false;

    // The port is reached right after the instruction's words, and a write shows a state later.
    if (!reach(op === Op.IN ? bus.states : bus.states + 1)) return false;
    const isByte = this.mode === Mode.BYTE_INDIRECT;
    const shift = isByte && port % 2 === 0 ? 8 : 0;
    const value = op === Op.OUT ? (registers.read(this.rd) << shift) & 0xffff : ports.read(port);
    if (op === Op.OUT) ports.write(port, value);
    else registers.write(this.rd, (value >> shift) & (isByte ? 0xff : 0xffff));
    bus.tracer?.port(op === Op.OUT ? 'write' : 'read', port & 0xfe, value);
    if (op === Op.OUT) this.datapath?.output(this.source, registers.nameOf(this.rd), port, value);
    else this.datapath?.input(this.source, registers.nameOf(this.rd), port, value, registers.read(this.rd));
    return true;
  }

  private operand(): number {
    const { registers } = this.wiring;
    if (this.mode === Mode.IMMEDIATE) return this.address();
    this.source = this.mode === Mode.REGISTER ? registers.nameOf(this.rx) : Place.FIRST;
    if (this.mode === Mode.REGISTER) return registers.read(this.rx);
    if (this.mode === Mode.SHORT_IMMEDIATE) return signedNibble(this.rx) & 0xffff;
    return this.accessOperand();
  }

  /** Writes `stored`, or without it reads. Returns what the memory has. */
  private accessOperand(stored?: number): number {
    const { bus } = this.wiring;
    const address = this.address();
    const { breakHit } = bus;
    const isWord = this.mode !== Mode.BYTE_INDIRECT;
    if (stored !== undefined) bus.write(address, stored, isWord);
    const result = stored ?? bus.read(address, isWord);
    // The hardware compares a wrong address with MA for these.
    if (this.mode === Mode.FP_RELATIVE) bus.breakHit = breakHit;
    return result;
  }

  /** Reads the second word, if the mode has one. */
  private address(): number {
    const { registers, bus } = this.wiring;
    if (this.mode === Mode.FP_RELATIVE)
      return this.index(Place.FIRST, (2 * signedNibble(this.rx)) & 0xffff, Reg.FP);
    if (!hasSecondWord(this.mode)) {
      const value = registers.read(this.rx);
      this.source = Place.ADDRESS;
      this.datapath?.address(value, { place: registers.nameOf(this.rx), value });
      return value;
    }
    const second = bus.fetchSecond(this.next);
    this.next += 2;
    this.source = Place.SECOND;
    this.datapath?.fetch(bus.last, this.next & 0xffff);
    return this.mode === Mode.INDEXED ? this.index(Place.SECOND, second, this.rx) : second;
  }

  private index(place: string, offset: number, register: Reg): number {
    const { registers } = this.wiring;
    const value = registers.read(register);
    const sum = (offset + value) & 0xffff;
    this.source = Place.ADDRESS;
    this.datapath?.address(sum, { place, value: offset }, { place: registers.nameOf(register), value });
    return sum;
  }
}
