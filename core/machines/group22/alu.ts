import { displacementOf, Flag, Op } from './isa/instructions';

/**
 * For `ADD` to `ADDI`, given the registers of the low field (Rd) and the high one (Rs).
 * Gives the result in bits 15–0, and the flags from bit 16 up. After a subtraction C is the borrow.
 */
export function calculate(op: Op, rd: number, rs: number, word: number): number {
  const count = word & 15;
  let whole: number;
  let overflow = 0;
  if (op === Op.ADD || op === Op.ADDI) {
    const addend = op === Op.ADD ? rs : displacementOf(word) & 0xffff;
    whole = rd + addend;
    overflow = (rd ^ whole) & (addend ^ whole);
  } else if (op === Op.SUB || op === Op.CMP) {
    whole = rd - rs;
    overflow = (rd ^ rs) & (rd ^ whole);
  } else if (op <= Op.XOR) whole = op === Op.AND ? rd & rs : op === Op.OR ? rd | rs : rd ^ rs;
  else if (op === Op.MOV) whole = rs;
  else if (op === Op.SLL) whole = rd << count;
  else if (op === Op.SLR) whole = ((rd << count) | (rd >> (16 - count))) & 0xffff;
  else {
    const shifted = (op === Op.SRA ? (rd << 16) >> 16 : rd) >> count;
    whole = (shifted & 0xffff) | ((((rd << 1) >> count) & 1) << 16);
  }

  const flags =
    (whole & 0x8000 ? Flag.S : 0) |
    (whole & 0xffff ? 0 : Flag.Z) |
    (whole & 0x10000 ? Flag.C : 0) |
    (overflow & 0x8000 ? Flag.V : 0);
  return (whole & 0xffff) | (flags << 16);
}

/** For `BE` to `B`. */
export function isTaken(op: Op, flags: number): boolean {
  const isEqual = (flags & Flag.Z) !== 0;
  const isLess = (((flags >> 3) ^ flags) & 1) !== 0;
  return op === Op.BE
    ? isEqual
    : op === Op.BLT
      ? isLess
      : op === Op.BLE
        ? isLess || isEqual
        : op === Op.B || !isEqual;
}
