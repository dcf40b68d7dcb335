import type { AluOperator } from '../../../../parts/machine/datapath';
import { Op } from '../isa/instructions';

const OPERATORS: Readonly<Partial<Record<Op, AluOperator>>> = {
  [Op.SUB]: '−',
  [Op.CMP]: '−',
  [Op.AND]: 'AND',
  [Op.OR]: 'OR',
  [Op.XOR]: 'XOR',
  [Op.ADDS]: '+2×',
  [Op.MUL]: '×',
  [Op.MULL]: '×',
  [Op.DIV]: '÷',
  [Op.DIVL]: '÷',
  [Op.MOD]: 'MOD',
  [Op.SHLA]: '<<',
  [Op.SHL]: '<<',
  [Op.SHRA]: '>>',
  [Op.SHRL]: '>>',
};

/** For `ADD` to `SHRL`. */
export function aluOperatorOf(op: Op): AluOperator {
  return OPERATORS[op] ?? '+';
}

/** What the ALU uses of an operand: a shift, only four bits. */
export function aluInputOf(op: Op, operand: number): number {
  return op >= Op.SHLA ? operand & 15 : operand;
}
