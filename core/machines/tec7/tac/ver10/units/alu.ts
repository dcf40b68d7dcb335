import { Flag, Op } from '../../isa/instructions';

/** Divides in 16 states. Its results stay in it, and a DIV that fails to start it gets the old ones. */
export class Divider {
  readonly state = { quotient: 0, remainder: 0 };

  /** Takes the quotient bit from bit 15 of the difference, so it can be wrong for divisors above 8000H. */
  divide(dividend: number, divisor: number): void {
    if (divisor === 0 || divisor > 0x8000) return this.divideBitByBit(dividend, divisor);
    this.state.quotient = (dividend / divisor) | 0;
    this.state.remainder = dividend % divisor;
  }

  private divideBitByBit(dividend: number, divisor: number): void {
    let quotient = 0;
    let remainder = 0;
    for (let bit = 15; bit >= 0; bit--) {
      const trial = ((remainder << 1) | ((dividend >> bit) & 1)) & 0xffff;
      const difference = trial - divisor;
      remainder = difference < 0 ? trial : difference;
      quotient = (quotient << 1) | (difference & 0x8000 ? 0 : 1);
    }
    this.state.quotient = quotient;
    this.state.remainder = remainder;
  }
}

/** The result in bits 15–0 and the carry in bit 16. DIV and MOD have the divider instead. */
export function operate(op: Op, a: number, b: number): number {
  const count = b & 15;
  switch (op) {
    case Op.ADD:
      return a + b;
    case Op.SUB:
    case Op.CMP:
      return a - b;
    case Op.AND:
      return a & b;
    case Op.OR:
      return a | b;
    case Op.XOR:
      return a ^ b;
    case Op.ADDS:
      return a + 2 * b;
    case Op.MUL:
      return Math.imul(a, b) & 0xffff;
    // The carry of a shift is the bit that a shift by one would lose, whatever the count.
    case Op.SHL:
      return ((a << count) & 0xffff) | ((a & 0x8000) << 1);
    case Op.SHRA:
      return ((((a << 16) >> 16) >> count) & 0xffff) | ((a & 1) << 16);
    default:
      return (a >> count) | ((a & 1) << 16);
  }
}

/** V, C, S and Z for a result of `operate`. */
export function conditionCodes(op: Op, a: number, b: number, result: number): number {
  const subtracts = op === Op.SUB || op === Op.CMP;
  const overflow = op === Op.ADD ? (a ^ result) & (b ^ result) : subtracts ? (a ^ b) & (a ^ result) : 0;
  return (
    (overflow & 0x8000 ? Flag.V : 0) |
    (result & 0x10000 ? Flag.C : 0) |
    (result & 0x8000 ? Flag.S : 0) |
    (result & 0xffff ? 0 : Flag.Z)
  );
}
