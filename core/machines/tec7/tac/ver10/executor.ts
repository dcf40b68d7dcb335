import type { Ports } from '../../../../parts/machine/machine';
import type { TacRegisters } from '../common/registers';
import { Request, type TacInterrupts } from '../devices/interrupts';
import {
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
import { conditionCodes, operate, type Divider } from './alu';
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
 * undocumented encoding. This is the definition of the CPU; `runBurst` is a shortcut that is held to it.
 */
export class Executor {
  /** The last instruction was one of F8H to FFH, which stop the CPU even when they are refused. */
  halting = false;
  private mode = Mode.DIRECT;
  private rd = 0;
  private rx = 0;
  private next = 0;
  private states = 0;

  constructor(private readonly wiring: ExecutorWiring) {}

  /** Returns the states taken. An exception is left latched for the CPU to enter. */
  execute(): number {
    const { registers, bus, interrupts } = this.wiring;
    const pc = registers.values[Reg.PC];
    bus.begin();
    const word = bus.fetch(pc);
    const byte = word >> 8;
    this.halting = byte >= 0xf8;

    const refusal = bus.missed ? undefined : this.refusal(byte);
    if (refusal !== undefined) {
      interrupts.trap(refusal);
      return REFUSAL_STATES;
    }

    this.mode = byte & 7;
    this.rd = (word >> 4) & 15;
    this.rx = word & 15;
    this.next = pc + 2;
    this.states = STATES[byte];
    const finished = !bus.missed && this.perform(OPS[byte]);
    if (finished) registers.values[Reg.PC] = this.next;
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
    const sp = registers.values[Reg.SP];
    switch (op) {
      case Op.NO:
      case Op.HALT:
        return true;
      case Op.SVC:
        interrupts.trap(Request.SVC);
        return true;
      case Op.ST:
        this.accessOperand((address, isWord) => bus.write(address, registers.read(this.rd), isWord));
        return !bus.missed;
      case Op.JUMP: {
        const target = this.address();
        if ((TAKEN_WHEN[this.rd] >> (registers.flags & CONDITION_CODES)) & 1) this.next = target;
        return !bus.missed;
      }
      case Op.CALL: {
        const target = this.address();
        bus.write(sp - 2, this.next);
        this.next = target;
        return this.moveStack(-2);
      }
      case Op.PUSH:
        bus.write(sp - 2, registers.read(this.rd));
        return this.moveStack(-2);
      case Op.POP: {
        const popped = bus.read(sp, this.mode !== Mode.BYTE_INDIRECT);
        return this.moveStack(2, this.mode === Mode.SHORT_IMMEDIATE ? signedNibble(this.rx) : popped);
      }
      case Op.RET:
        this.next = bus.read(sp);
        return this.moveStack(2);
      case Op.RETI: {
        const isWord = this.mode !== Mode.BYTE_INDIRECT;
        const popped = bus.read(sp, isWord);
        this.next = bus.read(isWord ? sp + 2 : (sp + 2) & ~1);
        return this.moveStack(4, popped);
      }
      case Op.IN:
      case Op.OUT:
        return this.transfer(op);
      default:
        return this.calculate(op);
    }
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
    if (bus.missed) return false;

    const a = registers.read(this.rd);
    const result =
      op === Op.LD ? b : op === Op.DIV || op === Op.MOD ? this.divide(op, a, b) : operate(op, a, b);
    if (op !== Op.LD) registers.setConditionCodes(conditionCodes(op, a, b, result));
    if (op !== Op.CMP) registers.write(this.rd, result);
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
    return true;
  }

  private operand(): number {
    const { registers, bus } = this.wiring;
    if (this.mode === Mode.IMMEDIATE) return this.address();
    if (this.mode === Mode.REGISTER) return registers.read(this.rx);
    if (this.mode === Mode.SHORT_IMMEDIATE) return signedNibble(this.rx) & 0xffff;
    return this.accessOperand((address, isWord) => bus.read(address, isWord));
  }

  private accessOperand<T>(access: (address: number, isWord: boolean) => T): T {
    const { bus } = this.wiring;
    const address = this.address();
    const { breakHit } = bus;
    const result = access(address, this.mode !== Mode.BYTE_INDIRECT);
    // The hardware compares a wrong address with MA for these.
    if (this.mode === Mode.FP_RELATIVE) bus.breakHit = breakHit;
    return result;
  }

  /** Reads the second word, if the mode has one. */
  private address(): number {
    const { registers, bus } = this.wiring;
    if (this.mode === Mode.FP_RELATIVE) return (registers.read(Reg.FP) + 2 * signedNibble(this.rx)) & 0xffff;
    if (!hasSecondWord(this.mode)) return registers.read(this.rx);
    const second = bus.fetchSecond(this.next);
    this.next += 2;
    return this.mode === Mode.INDEXED ? (second + registers.read(this.rx)) & 0xffff : second;
  }
}
