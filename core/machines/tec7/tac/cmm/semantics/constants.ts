// Constants are worked out as C would with 16 bits. So they divide with their signs, which the TaC does not.
import type { Arithmetic, Comparison } from './program';

export function toWord(value: number): number {
  return (value << 16) >> 16;
}

const ARITHMETIC: Readonly<Record<Arithmetic, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
};

const COMPARISONS: Readonly<Record<Comparison, (a: number, b: number) => boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function calculate(operator: Arithmetic, a: number, b: number): number {
  return toWord(ARITHMETIC[operator](a, b));
}

export function compare(operator: Comparison, a: number, b: number): boolean {
  return COMPARISONS[operator](a, b);
}

export function isComparison(operator: string): operator is Comparison {
  return Object.hasOwn(COMPARISONS, operator);
}

/** n, if the value is 2 to the n. */
export function exponentOf(value: number): number | undefined {
  return value > 0 && (value & (value - 1)) === 0 ? Math.log2(value) : undefined;
}
