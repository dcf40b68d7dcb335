import type { AluOperator } from '../../../parts/machine/datapath';
import { Flag, Op } from './isa/instructions';

/** C, S and Z for a nine-bit result whose top bit is the carry or borrow. */
export const CONDITION_CODES = Uint8Array.from(
  { length: 512 },
  (_, result) => (result & 0x100 ? Flag.C : 0) | (result & 0x80 ? Flag.S : 0) | (result & 0xff ? 0 : Flag.Z),
);

export const OPERATORS: Readonly<Partial<Record<Op, AluOperator>>> = {
  [Op.ADD]: '+',
  [Op.SUB]: '−',
  [Op.CMP]: '−',
  [Op.AND]: 'AND',
  [Op.OR]: 'OR',
  [Op.XOR]: 'XOR',
  [Op.SHL]: '<<',
  [Op.SHRA]: '>>',
  [Op.SHRL]: '>>',
};

/** For `ADD` to `SHRL`: the result, with the carry or borrow in bit 8. A shift is always by one place. */
export function operate(op: Op, a: number, b: number): number {
  switch (op) {
    case Op.ADD:
      return a + b;
    case Op.SUB:
    case Op.CMP:
      return (a - b) & 0x1ff;
    case Op.AND:
      return a & b;
    case Op.OR:
      return a | b;
    case Op.XOR:
      return a ^ b;
    case Op.SHL:
      return a << 1;
    default:
      return ((a & 1) << 8) | (op === Op.SHRA ? a & 0x80 : 0) | (a >> 1);
  }
}
