import { CONDITION_CODES, Flag, Mode, Op, Reg, TAKEN_WHEN } from '../isa/instructions';
import { OPS, STATES } from '../isa/v1';
import { add, divideLong, shift, subtract } from './alu';
import { Purpose, type V1Bus } from './bus';

/** By register number, its slot in `TacRegisters.values`. Number 15 is PC. */
const KERNEL_SLOTS = Uint8Array.from({ length: 16 }, (_, number) => (number === 15 ? Reg.PC : number));
const USER_SLOTS = KERNEL_SLOTS.map((slot: Reg) => (slot === Reg.USP ? Reg.SP : slot));

export function slotsFor(flags: number): Uint8Array {
  return flags & Flag.P ? KERNEL_SLOTS : USER_SLOTS;
}

/** A bit for each mode whose operand is in memory. */
const IN_MEMORY = 0xff & ~((1 << Mode.IMMEDIATE) | (1 << Mode.REGISTER) | (1 << Mode.SHORT_IMMEDIATE));

export const NOTHING_LEFT = -1;

/** The older CPU's ordinary instructions: all that leave the mode, the devices and the interrupts alone. */
export class Interpreter {
  /**
   * The first word of an instruction that `run` has begun and left for the sequencer to finish: a system
   * instruction, or a division whose operand turned out to be zero. Its states have not been counted.
   */
  unfinished = NOTHING_LEFT;

  constructor(
    private readonly r: Uint16Array,
    private readonly cells: DataView,
    private readonly bus: V1Bus,
  ) {}

  /**
   * At least one instruction, and no more after `budget` states or a memory fault. Returns the states spent.
   * This is the hot loop: each kind of access is written once, in the order in which the CPU makes them.
   */
  run(budget: number): number {
    const { r, cells, bus } = this;
    const { span, base } = bus;
    const slots = slotsFor(r[Reg.FLAG]);
    let pc = r[Reg.PC];
    let flags = r[Reg.FLAG];
    let spent = 0;
    this.unfinished = NOTHING_LEFT;

    do {
      const word = pc < span && !(pc & 1) ? cells.getUint16(pc + base) : bus.read(pc, Purpose.OPCODE);
      const op: Op = OPS[word >> 8];
      const mode: Mode = (word >> 8) & 7;
      const rd: Reg = slots[(word >> 4) & 15];
      const skips = op === Op.JUMP && !((TAKEN_WHEN[(word >> 4) & 15] >> (flags & CONDITION_CODES)) & 1);
      pc = (pc + 2) & 0xffff;
      if (op === Op.UNDEFINED || (op > Op.NO && op !== Op.LD_FLAG)) {
        this.unfinished = word;
        break;
      }

      // The operand itself in modes 2, 4 and 5; otherwise its address.
      let value = 0;
      if (op <= Op.CALL && mode <= Mode.IMMEDIATE) {
        if (pc < span && !(pc & 1)) value = cells.getUint16(pc + base);
        else value = bus.read(pc, skips ? Purpose.LAST_WORD : Purpose.SECOND_WORD);
        pc = (pc + 2) & 0xffff;
      }
      r[Reg.PC] = pc;
      if (op > Op.CALL) value = r[Reg.SP];
      else if (mode === Mode.FP_RELATIVE) value = (r[Reg.FP] + ((word << 28) >> 27)) & 0xffff;
      else if (mode === Mode.SHORT_IMMEDIATE) value = ((word << 28) >> 28) & 0xffff;
      else if (mode !== Mode.DIRECT && mode !== Mode.IMMEDIATE)
        value = (value + r[slots[word & 15]]) & 0xffff;

      const isByte = mode === Mode.BYTE_INDIRECT;
      if (op < Op.ST ? (IN_MEMORY >> mode) & 1 : op === Op.POP || op === Op.RET) {
        if (value < span && !isByte && !(value & 1)) value = cells.getUint16(value + base);
        else
          value =
            value < span && isByte ? cells.getUint8(value + base) : bus.read(value, Purpose.DATA, !isByte);
      }

      if (op === Op.LD) {
        r[rd] = value;
      } else if (op < Op.ST) {
        const a = r[rd];
        let result: number;
        if (op === Op.ADD) result = add(a, value);
        else if (op <= Op.CMP) result = subtract(a, value);
        else if (op <= Op.XOR) result = op === Op.AND ? a & value : op === Op.OR ? a | value : a ^ value;
        else if (op === Op.ADDS) result = add((a + value) & 0xffff, value);
        else if (op >= Op.SHLA) {
          result = shift(op, a, value & 15, flags);
          spent += value & 15;
        } else if (value === 0 && op !== Op.MUL && op !== Op.MULL) {
          this.unfinished = word;
          break;
        } else {
          result = this.multiplyOrDivide(op, a, value, word);
          pc = r[Reg.PC];
        }
        const signAndZero = ((result >> 14) & Flag.S) | (result & 0xffff ? 0 : Flag.Z);
        flags = (flags & ~CONDITION_CODES) | (result >> 16) | signAndZero;
        if (op !== Op.CMP) r[rd] = result;
      } else if (op === Op.JUMP) {
        if (skips) spent--;
        else r[Reg.PC] = pc = value;
      } else if (op <= Op.PUSH) {
        const stored = op === Op.CALL ? pc : r[rd];
        const address = op === Op.ST ? value : (r[Reg.SP] - 2) & 0xffff;
        if (op !== Op.ST) r[Reg.SP] = address;
        if (op === Op.CALL) r[Reg.PC] = pc = value;
        if (address < span && !isByte && !(address & 1)) cells.setUint16(address + base, stored);
        else if (address < span && isByte) cells.setUint8(address + base, stored);
        else bus.write(address, stored, !isByte);
      } else if (op <= Op.RET) {
        r[Reg.SP] += 2;
        if (op === Op.RET) r[Reg.PC] = pc = value;
        else r[rd] = value;
      } else if (op === Op.LD_FLAG) {
        r[rd] = flags;
      }
      if (rd === Reg.PC) pc = r[Reg.PC];
      spent += STATES[word >> 8];
    } while (spent < budget && bus.faults === 0);

    r[Reg.PC] = pc;
    r[Reg.FLAG] = flags;
    return spent;
  }

  /** Returns what is meant for Rd. The long forms keep their high half in the register after it. */
  private multiplyOrDivide(op: Op, a: number, b: number, word: number): number {
    const { r } = this;
    if (op === Op.MUL) return Math.imul(a, b) & 0xffff;
    if (op === Op.DIV) return (a / b) | 0;
    if (op === Op.MOD) return a % b;
    const partner = slotsFor(r[Reg.FLAG])[((word >> 4) & 15) | 1];
    const both = op === Op.MULL ? Math.imul(a, b) : divideLong(r[partner], a, b);
    r[partner] = both >>> 16;
    return both & 0xffff;
  }
}
