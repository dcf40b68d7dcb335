// The expression of an `#if`. It is C's, not C--'s: all numbers, 64 bits wide, and with `?:`.
import type { Text } from '../../../../../parts/text/language';
import { LIMITS } from '../../../../../parts/text/limits';
import type { Token } from './lexer';
import { codesOf, numberOf } from './literals';
import type { Macros } from './macros';
import type { Position } from './position';
import { binaryOperator, type BinaryOperator } from './precedence';
import { say } from './preprocessor-messages';
import type { Report } from './report';

/** A division by zero has no value, which matters only if the result depends on it. */
type Value = bigint | undefined;

const truth = (holds: boolean): bigint => (holds ? 1n : 0n);

const OPERATIONS: Readonly<Record<BinaryOperator, (a: bigint, b: bigint) => Value>> = {
  '||': (a, b) => truth(a !== 0n || b !== 0n),
  '&&': (a, b) => truth(a !== 0n && b !== 0n),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => truth(a === b),
  '!=': (a, b) => truth(a !== b),
  '<': (a, b) => truth(a < b),
  '<=': (a, b) => truth(a <= b),
  '>': (a, b) => truth(a > b),
  '>=': (a, b) => truth(a >= b),
  '<<': (a, b) => a << (b & 63n),
  '>>': (a, b) => a >> (b & 63n),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
};

const UNARY = new Map<string, (a: bigint) => bigint>([
  ['+', (a) => a],
  ['-', (a) => -a],
  ['~', (a) => ~a],
  ['!', (a) => truth(a === 0n)],
]);

export function holds(tokens: readonly Token[], at: Position, macros: Macros, report: Report): boolean {
  const reader = new ConditionReader(macros.expand(answerDefined(tokens, macros)), at, report);
  const value = reader.all();
  return value === undefined ? report.abandon(at, say.divisionByZero) : value !== 0n;
}

/** `defined NAME` and `defined(NAME)` become 1 or 0, before the name could be expanded. */
function answerDefined(tokens: readonly Token[], macros: Macros): Token[] {
  const answered: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const bracketed = tokens.at(i + 1)?.text === '(' && tokens.at(i + 3)?.text === ')';
    const name = token.text === 'defined' ? tokens.at(bracketed ? i + 2 : i + 1) : undefined;
    answered.push(name ? { ...token, kind: 'number', text: macros.has(name.text) ? '1' : '0' } : token);
    if (name) i += bracketed ? 3 : 1;
  }
  return answered;
}

class ConditionReader {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly at: Position,
    private readonly report: Report,
  ) {}

  all(): Value {
    const value = this.choice();
    return this.index < this.tokens.length ? this.fail() : value;
  }

  private choice(): Value {
    const condition = this.binary(0);
    if (!this.accept('?')) return condition;
    const yes = this.nested(() => this.choice());
    if (!this.accept(':')) this.fail();
    const no = this.nested(() => this.choice());
    if (condition === undefined) return undefined;
    return condition === 0n ? no : yes;
  }

  private binary(loosest: number): Value {
    let left = this.unary();
    for (;;) {
      const found = binaryOperator(this.tokens.at(this.index)?.text ?? '');
      if (!found || found.level < loosest) return left;
      this.index++;
      left = operate(found.operator, left, this.binary(found.level + 1));
    }
  }

  private unary(): Value {
    const { kind, text } = this.tokens.at(this.index) ?? this.fail();
    if (kind === 'stray' || kind === 'string') this.fail();
    this.index++;
    if (kind === 'name') return 0n;
    if (kind === 'character') return BigInt((codesOf(text).at(0) ?? 0) & 0xff);
    if (kind === 'number') return numberOf(text.replace(/[uUlL]{1,3}$/, '')) ?? this.fail();
    if (text === '(') {
      const value = this.nested(() => this.choice());
      return this.accept(')') ? value : this.fail();
    }
    const operation = UNARY.get(text) ?? this.fail();
    const operand = this.nested(() => this.unary());
    return operand === undefined ? undefined : operation(operand);
  }

  private nested(read: () => Value): Value {
    if (++this.depth > LIMITS.cmmNesting) this.fail(say.conditionTooDeep);
    const value = read();
    this.depth--;
    return value;
  }

  private accept(text: string): boolean {
    const found = this.tokens.at(this.index)?.text === text;
    if (found) this.index++;
    return found;
  }

  private fail(message: Text = say.badCondition): never {
    return this.report.abandon(this.tokens.at(this.index)?.at ?? this.at, message);
  }
}

function operate(operator: BinaryOperator, left: Value, right: Value): Value {
  if (left === undefined) return undefined;
  if (operator === '&&' && left === 0n) return 0n;
  if (operator === '||' && left !== 0n) return 1n;
  const result = right === undefined ? undefined : OPERATIONS[operator](left, right);
  return result === undefined ? undefined : BigInt.asIntN(64, result);
}
