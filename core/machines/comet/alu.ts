import { signed, wrap } from '../../parts/machine/cells';
import { Flag, Op } from './isa/instructions';

/** Calculations on words of any width up to 32 bits. */
export class Alu {
  /** Left by the latest calculation. */
  flags = 0;

  constructor(private readonly bits: number) {}

  /** For `LD` to `SRL`. Returns what the register then holds. A divisor is never 0. */
  calculate(op: Op, a: number, b: number): number {
    const { bits } = this;
    switch (op) {
      case Op.LD:
        return this.settle(b, false);
      case Op.ADDA:
        return this.settleSigned(signed(a, bits) + signed(b, bits));
      case Op.SUBA:
        return this.settleSigned(signed(a, bits) - signed(b, bits));
      case Op.ADDL:
        return this.settle(a + b, a + b !== wrap(a + b, bits));
      case Op.SUBL:
        return this.settle(a - b, a < b);
      case Op.AND:
        return this.settle(a & b, false);
      case Op.OR:
        return this.settle(a | b, false);
      case Op.XOR:
        return this.settle(a ^ b, false);
      case Op.CPA:
      case Op.CPL: {
        const isLess = op === Op.CPA ? signed(a, bits) < signed(b, bits) : a < b;
        this.flags = isLess ? Flag.SF : a === b ? Flag.ZF : 0;
        return a;
      }
      case Op.MUL: {
        // The whole product may be too long for a double, but not too long to be seen to overflow.
        const low = Math.imul(a, b);
        return this.settle(low, signed(a, bits) * signed(b, bits) !== signed(low, bits));
      }
      case Op.DIV:
        return this.settle(Math.trunc(signed(a, bits) / signed(b, bits)), false);
      default:
        return this.shift(op, a, b);
    }
  }

  private shift(op: Op, a: number, count: number): number {
    const { bits } = this;
    const sign = op === Op.SLA || op === Op.SRA ? a & (1 << (bits - 1)) : 0;
    const moving = op === Op.SLA ? bits - 1 : bits;
    let value = a;
    let out = 0;
    for (let left = Math.min(count, bits + 1); left > 0; left--) {
      const goesLeft = op === Op.SLA || op === Op.SLL;
      out = (goesLeft ? value >>> (moving - 1) : value) & 1;
      value = (goesLeft ? wrap(value << 1, moving) : value >>> 1) | sign;
    }
    return this.settle(value, out === 1);
  }

  private settleSigned(whole: number): number {
    return this.settle(whole, whole !== signed(whole, this.bits));
  }

  private settle(whole: number, overflows: boolean): number {
    const result = wrap(whole, this.bits);
    this.flags =
      (overflows ? Flag.OF : 0) | (result >>> (this.bits - 1) ? Flag.SF : 0) | (result === 0 ? Flag.ZF : 0);
    return result;
  }
}

/** Whether a conditional jump is taken, or a SET gives 1. */
export function holds(op: Op, flags: number): boolean {
  switch (op) {
    case Op.JPL:
      return (flags & (Flag.SF | Flag.ZF)) === 0;
    case Op.JMI:
    case Op.SETL:
      return (flags & Flag.SF) !== 0;
    case Op.SETGE:
      return (flags & Flag.SF) === 0;
    case Op.JNZ:
      return (flags & Flag.ZF) === 0;
    case Op.JZE:
    case Op.SETE:
      return (flags & Flag.ZF) !== 0;
    case Op.JOV:
      return (flags & Flag.OF) !== 0;
    default:
      return true;
  }
}
