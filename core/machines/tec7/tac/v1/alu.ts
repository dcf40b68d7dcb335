import { Flag, Op } from '../isa/instructions';

// Each function gives the result in bits 15–0, and V and C, placed as in FLAG, from bit 16 up.
const OVERFLOW = Flag.V << 16;
const CARRY = Flag.C << 16;

export function add(a: number, b: number): number {
  const sum = a + b;
  return (sum & 0xffff) | ((sum << 2) & CARRY) | ((((a ^ sum) & (b ^ sum)) << 4) & OVERFLOW);
}

export function subtract(a: number, b: number): number {
  const difference = a - b;
  return (
    (difference & 0xffff) | ((difference << 2) & CARRY) | ((((a ^ b) & (a ^ difference)) << 4) & OVERFLOW)
  );
}

/** The microprogram shifts one place at a time. The arithmetic shifts never clear V once they have begun. */
export function shift(op: Op, a: number, count: number, flags: number): number {
  if (count === 0) return a;
  const oldOverflow = (flags << 16) & OVERFLOW;
  const signed = (a << 16) >> 16;
  if (op === Op.SHRL) return (a >> count) | (((a >> (count - 1)) << 18) & CARRY);
  if (op === Op.SHRA)
    return ((signed >> count) & 0xffff) | (((a >> (count - 1)) << 18) & CARRY) | oldOverflow;

  const shifted = signed << count;
  const result = (shifted & 0xffff) | ((shifted << 2) & CARRY);
  if (op === Op.SHL) return result;
  return result | (shifted === (shifted << 16) >> 16 ? oldOverflow : OVERFLOW);
}

/** DIVL, which never checks that the quotient fits. Gives the quotient, and from bit 16 up the remainder. */
export function divideLong(high: number, low: number, divisor: number): number {
  for (let step = 0; step < 16; step++) {
    const trial = (high << 1) | (low >> 15);
    const difference = (trial - divisor) & 0x1ffff;
    const fits = difference < 0x10000;
    high = fits ? difference : trial & 0xffff;
    low = ((low << 1) & 0xffff) | Number(fits);
  }
  return (high << 16) | low;
}
