// Expressions, by precedence climbing. What C has and C-- lacks is read too, so that it can be explained.
import { RAM_BYTES } from '../../devices/memory';
import type { Token } from './lexer';
import { codesOf, numberOf } from './literals';
import { habit, say } from './parser-messages';
import { binaryOperator } from './precedence';
import type { TokenReader } from './token-reader';
import type { Expression, UnaryOperator } from './tree';

const PREFIXES: readonly UnaryOperator[] = ['+', '-', '!', '~'];
const CONVERSIONS: readonly UnaryOperator[] = ['chr', 'ord', 'bool'];
const COMPOUND_ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>)=$/;

export class ExpressionParser {
  private stringBytes = 0;
  constructor(private readonly input: TokenReader) {}

  expression(): Expression {
    let left = this.assignment();
    while (this.input.accept(',')) {
      const right = this.assignment();
      left = { kind: 'binary', operator: ',', left, right, at: this.input.since(left.at) };
    }
    return left;
  }

  assignment(): Expression {
    const { input } = this;
    const left = input.nested(() => this.binary(0));
    const { text, at } = input.peek();
    if (text === '?') input.fail(at, habit.conditional);
    if (text !== '=' && !COMPOUND_ASSIGNMENT.test(text)) return left;
    if (text !== '=') input.report.error(at, habit.compoundAssignment(nameOf(left), text.slice(0, -1)));
    input.take();
    const right = input.nested(() => this.assignment());
    return { kind: 'binary', operator: '=', left, right, at: input.since(left.at) };
  }

  parenthesised(): Expression {
    this.input.expect('(');
    const inner = this.expression();
    this.input.expect(')');
    return inner;
  }

  private binary(loosest: number): Expression {
    let left = this.unary();
    for (;;) {
      const found = binaryOperator(this.input.peek().text);
      if (!found || found.level < loosest) return left;
      this.input.take();
      const right = this.binary(found.level + 1);
      left = { kind: 'binary', operator: found.operator, left, right, at: this.input.since(left.at) };
    }
  }

  private unary(): Expression {
    const { input } = this;
    const { text, at } = input.peek();
    if (input.accept('&') || input.accept('*')) {
      input.report.error(at, habit.pointer);
      input.nested(() => this.unary());
      return { kind: 'faulty', at };
    }
    if (this.seesCast()) return this.cast();
    const operator = PREFIXES.find((prefix) => prefix === text);
    if (!operator) return this.postfix(this.primary());
    // Two signs are valid, and cancel out.
    if (this.seesDoubleSign() && input.seesName(2))
      input.report.warn({ ...at, end: at.end + 1 }, habit.prefixStep(input.peek(2).text, text));
    input.take();
    const operand = input.nested(() => this.unary());
    return { kind: 'unary', operator, operand, at: input.since(at) };
  }

  private postfix(primary: Expression): Expression {
    const { input } = this;
    for (let value = primary; ;) {
      const { text, at } = input.peek();
      if (input.accept('[')) {
        const index = this.assignment();
        input.expect(']');
        value = { kind: 'element', array: value, index, at: input.since(value.at) };
      } else if (input.accept('.') || input.accept('->')) {
        if (text === '->') input.report.error(at, habit.arrow);
        const field = input.name();
        if (input.sees('(')) input.fail(input.since(value.at), habit.method);
        value = { kind: 'field', struct: value, field, at: input.since(value.at) };
      } else if (this.seesDoubleSign() && !startsOperand(input.peek(2))) {
        input.take();
        input.take();
        input.report.error(input.since(at), habit.step(nameOf(value), text));
      } else return value;
    }
  }

  private primary(): Expression {
    const { input } = this;
    const { kind, text, at } = input.peek();
    if (kind === 'number' || kind === 'string' || kind === 'character') return this.literal(input.take());
    if (text === '(') return { ...this.parenthesised(), at: input.since(at) };
    if (input.accept('null')) return { kind: 'literal', type: 'null', value: 0, at };
    if (input.accept('true') || input.accept('false'))
      return { kind: 'literal', type: 'boolean', value: Number(text === 'true'), at };
    if (input.accept('sizeof')) return { kind: 'sizeof', type: this.inBrackets(() => input.type()), at };
    if (input.accept('addrof')) return { kind: 'addrof', name: this.inBrackets(() => input.name()), at };
    const operator = CONVERSIONS.find((conversion) => input.accept(conversion));
    if (operator) return { kind: 'unary', operator, operand: this.parenthesised(), at: input.since(at) };

    if (text === 'array' || text === '{') input.fail(at, habit.storageInFunction);
    if (text === 'new' && input.peek(1).kind === 'name') input.fail(at, habit.new);
    if (!input.seesName()) input.failExpecting(say.aValue);
    const name = input.name();
    if (!input.sees('(')) return { kind: 'name', name, at };
    if (name.text === 'scanf' && this.seesAddressArgument()) input.fail(at, habit.scanf);
    const given = this.inBrackets(() => (input.sees(')') ? [] : input.list(() => this.assignment())));
    return { kind: 'call', callee: name, arguments: given, at: input.since(at) };
  }

  private literal({ kind, text, at }: Token): Expression {
    const { report } = this.input;
    if (kind === 'number') {
      const value = numberOf(text);
      if (value === undefined) report.error(at, text.includes('.') ? habit.fraction : say.badNumber(text));
      else if (value > 0xffff) report.warn(at, say.numberWraps(text, BigInt.asIntN(16, value)));
      return { kind: 'literal', type: 'int', value: Number(BigInt.asIntN(16, value ?? 1n)), at };
    }
    const codes = codesOf(text);
    if (codes.some((code) => code > 0xff)) report.error(at, say.escapeTooLarge);
    if (text.includes('¥n')) report.warn(at, say.yenSign);
    if (kind === 'string') {
      if ((this.stringBytes += codes.length) > RAM_BYTES) report.abandon(at, say.dataTooLarge);
      return { kind: 'string', bytes: codes, at };
    }
    if (codes.length === 1) return { kind: 'literal', type: 'char', value: codes[0], at };
    report.error(at, say.badCharacter);
    return { kind: 'faulty', at };
  }

  /** As in `("%d", &n)`. */
  private seesAddressArgument(): boolean {
    return this.input.sees(',', 2) && this.input.sees('&', 3);
  }

  private seesCast(): boolean {
    const { input } = this;
    if (!input.sees('(')) return false;
    const afterName = input.sees('[', 2)
      ? input.sees(']', 3)
      : input.sees(')', 2) && input.peek(3).kind === 'name';
    return input.seesTypeKeyword(1) || (input.seesName(1) && afterName && input.peek(3).after !== 'newline');
  }

  private cast(): Expression {
    const { input } = this;
    const { at } = input.take();
    const type = input.type();
    while (input.accept('*'));
    input.expect(')');
    input.report.error(input.since(at), habit.cast(type.dimensions === 0 ? type.text : ''));
    input.nested(() => this.unary());
    return { kind: 'faulty', at };
  }

  private seesDoubleSign(): boolean {
    const [first, second] = [this.input.peek(), this.input.peek(1)];
    const touching = second.after === 'nothing' && !first.at.macro && !second.at.macro;
    return (first.text === '+' || first.text === '-') && second.text === first.text && touching;
  }

  private inBrackets<T>(read: () => T): T {
    this.input.expect('(');
    const inner = read();
    this.input.expect(')');
    return inner;
  }
}

function startsOperand({ kind, text, after }: Token): boolean {
  return after !== 'newline' && (kind !== 'symbol' || '(!~'.includes(text));
}

/** For a message's example. */
function nameOf(expression: Expression): string {
  return expression.kind === 'name' ? expression.name.text : 'x';
}
