import type { Label } from '../../parts/asm/assembly';
import { cellsPerWord, type Machine } from '../../parts/machine/machine';
import { text } from '../../parts/text/language';
import { excerpt, Problem } from '../../parts/text/problem';

type Value = () => number;

/** Loosest first. */
const OPERATORS: readonly Readonly<
  Record<string, ((a: number, b: number) => number | boolean) | undefined>
>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  {
    '==': (a, b) => a === b,
    '=': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
  },
  { '&': (a, b) => a & b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
];
const CLOSING: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']' };

/** Decimal, `0x1F`, `#1F` or `1FH`. */
export function parseNumber(word: string): number | undefined {
  const [, prefixed, suffixed, decimal] = /^(?:(?:0x|#)([\da-f]+)|(\d[\da-f]*)h|(\d+))$/i.exec(word) ?? [];
  return decimal ? Number(decimal) : (prefixed ?? suffixed) ? parseInt(prefixed ?? suffixed, 16) : undefined;
}

export function findLabel(labels: readonly Label[], name: string): Label | undefined {
  return (
    labels.find((label) => label.name === name) ??
    labels.find((label) => label.name.toUpperCase() === name.toUpperCase())
  );
}

/**
 * A breakpoint's condition, such as `G0 == 5 && [SUM] > 10H`: registers, flags, labels, numbers,
 * characters, and in brackets the word at an address. Values have no sign.
 */
export function compileCondition(
  source: string,
  machine: Machine,
  labels: readonly Label[],
  otherName?: (name: string) => Value | undefined,
): () => boolean {
  const { cpu, inspector } = machine;
  const tokens = source.normalize('NFKC').match(/'.'|#?[\w.]+|[=!<>]=|&&|\|\||\S/gu) ?? [];
  let position = 0;
  const unexpected = (): Problem => {
    const found = excerpt(tokens[position] ?? '');
    return new Problem(
      found
        ? text(
            `"${found}" is not understood in the condition. An example: G0 == 5`,
            `条件の「${found}」が分かりません。G0 == 5 のように書いてください。`,
          )
        : text(
            'The condition is incomplete. An example: G0 == 5',
            '条件が途中で終わっています。G0 == 5 のように書いてください。',
          ),
    );
  };

  const binary = (level: number): Value => {
    if (level === OPERATORS.length) return operand();
    let value = binary(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[position])) {
      const [left, apply, right] = [value, OPERATORS[level][tokens[position++]], binary(level + 1)];
      value = (): number => Number(apply?.(left(), right()));
    }
    return value;
  };
  const operand = (): Value => {
    const token = tokens[position] ?? '';
    const closing = token.length === 1 ? CLOSING[token] : undefined;
    if (closing) position++;
    const value = closing ? binary(0) : named(token);
    if (!value || (closing && tokens[position] !== closing)) throw unexpected();
    position++;
    return token === '[' ? (): number => wordAt(machine, value()) ?? 0 : value;
  };
  const named = (token: string): Value | undefined => {
    const name = token.toUpperCase();
    if (registerNames(machine).includes(name)) return () => cpu.readRegister(name);
    const flag = inspector.flags.find((candidate) => candidate.name === name);
    if (flag) return () => Number((cpu.readRegister(inspector.flagRegister) & flag.mask) !== 0);
    const constant = /^'.'$/u.test(token)
      ? token.charCodeAt(1)
      : (parseNumber(token) ?? findLabel(labels, token)?.address);
    return constant === undefined ? otherName?.(name) : (): number => constant;
  };

  const whole = binary(0);
  if (position < tokens.length) throw unexpected();
  return () => whole() !== 0;
}

/** With SP, which on the TaC is another name for whichever stack pointer is in use. */
export function registerNames({ registers, inspector }: Machine): string[] {
  return [...registers.map(({ name }) => name), ...(inspector.callLevel === undefined ? ['SP'] : [])];
}

/** As the CPU would read it: one cell, or on the TaC two. */
export function wordAt(machine: Machine, address: number, size = cellsPerWord(machine)): number | undefined {
  const { inspector } = machine;
  const [high, low] = [
    size === 2 ? inspector.peek(address & ~1) : 0,
    inspector.peek(size === 2 ? address | 1 : address),
  ];
  return high === undefined || low === undefined ? undefined : 256 * high + low;
}
