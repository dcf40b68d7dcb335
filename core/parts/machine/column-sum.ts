import { wrap } from './cells';
import { bitsOf, type Operator } from './inspector';

export interface ColumnSum {
  readonly operator: Operator;
  /** Each in binary, with all its digits. */
  readonly a: string;
  readonly b: string;
  readonly result: string;
  /** For + and −, what came into each column, and first what came out of the highest. */
  readonly carries: string;
}

export function columnSum(operator: Operator, bits: number, first: number, second: number): ColumnSum {
  const [a, b] = [first, second].map((value) => BigInt(wrap(value, bits)));
  const whole = { '+': a + b, '−': a - b, AND: a & b, OR: a | b, XOR: a ^ b }[operator];
  const carries = operator === '+' || operator === '−' ? a ^ b ^ whole : 0n;
  return {
    operator,
    a: bitsOf(first, bits),
    b: bitsOf(second, bits),
    result: bitsOf(Number(whole), bits),
    carries: bitsOf(Number(carries), bits + 1),
  };
}
