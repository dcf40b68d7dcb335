import type { Spelling } from '../../../../parts/asm/assembly';
import { LineError, type Span } from '../../../../parts/asm/diagnostics';
import type { Token } from '../../../../parts/asm/line-lexer';
import { LIMITS } from '../../../../parts/text/limits';
import type { Lexer } from './lexer';
import { say } from './messages';

/** Operands and operators in postfix order, so that a long sum needs no deep recursion. */
export interface Expression extends Span {
  readonly postfix: readonly Token[];
}

export function parseExpression(lexer: Lexer): Expression {
  const postfix: Token[] = [];

  const chain = (operators: string[], operand: () => void): void => {
    operand();
    for (let operator; (operator = lexer.accept(...operators)); postfix.push(operator)) operand();
  };
  const sum = (depth: number): void => chain(['+', '-'], () => chain(['*', '/'], () => factor(depth)));
  const factor = (depth: number): void => {
    const sign = lexer.accept('+', '-');
    if (sign) postfix.push({ ...sign, kind: 'number', value: 0 });
    const token = lexer.take();
    if (token.kind === 'number' || token.kind === 'word') {
      postfix.push(token);
    } else if (token.text === '(') {
      if (depth === LIMITS.expressionDepth) throw new LineError(token, say.tooDeep);
      sum(depth + 1);
      if (!lexer.accept(')')) throw new LineError(lexer.peek(), say.parenthesisExpected);
    } else {
      throw new LineError(token, token.kind === 'string' ? say.stringAsValue : say.valueExpected);
    }
    if (sign) postfix.push(sign);
  };

  const { start } = lexer.peek();
  sum(0);
  return { postfix, ...lexer.spanFrom(start) };
}

/**
 * Signed 32-bit arithmetic that wraps, as in tasm7. The result is `undefined` if a label's value is,
 * which means that an error has been reported already.
 */
export function evaluate(
  expression: Expression,
  valueOf: (label: Token) => number | undefined,
): number | undefined {
  const stack: number[] = [];
  for (const token of expression.postfix) {
    if (token.kind === 'symbol') {
      const [left, right] = stack.splice(-2);
      stack.push(apply(token, left, right));
      continue;
    }
    const value = token.kind === 'word' ? valueOf(token) : token.value;
    if (value === undefined) return undefined;
    stack.push(value);
  }
  return stack[0];
}

/** `numbers` are the names that stand for plain numbers. */
export function spellingOf({ postfix }: Expression, numbers: ReadonlySet<string>): Spelling {
  const isAlone = postfix.length === 1;
  if (postfix.some(({ kind, text }) => kind === 'word' && !numbers.has(text)))
    return isAlone ? 'label' : 'offset';
  return isAlone && postfix[0].text.startsWith("'") ? 'character' : 'number';
}

function apply(operator: Token, left: number, right: number): number {
  if (operator.text === '+') return (left + right) | 0;
  if (operator.text === '-') return (left - right) | 0;
  if (operator.text === '*') return Math.imul(left, right);
  if (right === 0) throw new LineError(operator, say.divisionByZero);
  return (left / right) | 0;
}
