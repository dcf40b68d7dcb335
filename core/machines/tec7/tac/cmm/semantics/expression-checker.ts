// Gives each expression its type, and works out those that are constant.
import { nearest } from '../../../../../parts/asm/suggest';
import type { Text } from '../../../../../parts/text/language';
import { LIMITS } from '../../../../../parts/text/limits';
import { say as parserSay } from '../syntax/parser-messages';
import type { Position } from '../syntax/position';
import { guessing } from '../syntax/preprocessor-messages';
import type { Expression, Name, UnaryOperator } from '../syntax/tree';
import { calculate, compare, exponentOf, isComparison } from './constants';
import { checkFormat } from './format-check';
import { say } from './messages';
import type { Arithmetic, Comparison, Value } from './program';
import type { Scope } from './scope';
import {
  BOOLEAN,
  CHAR,
  converts,
  elementBytes,
  INT,
  isNumber,
  NULL,
  STRING,
  UNKNOWN,
  VOID,
  WORD_BYTES,
  type Type,
} from './types';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

const LITERAL_TYPES = { int: INT, char: CHAR, boolean: BOOLEAN, null: NULL };
const LONGEST_SHIFT = 15;

/** Not a constant, so that nothing is concluded from its value. */
const FAULTY: Value = { kind: 'string', bytes: [], type: UNKNOWN };

export class ExpressionChecker {
  private depth = 0;

  constructor(private readonly scope: Scope) {}

  /** Of any type, even `void`. */
  check(expression: Expression): Value {
    // The parser reads a long sum in a loop, so this may be the first to meet its depth.
    if (++this.depth > LIMITS.cmmNesting) this.scope.report.abandon(expression.at, parserSay.tooDeep);
    const value = this.checkKind(expression);
    this.depth--;
    return value;
  }

  checkAs(type: Type, expression: Expression): Value {
    const value = this.checkValue(expression);
    return converts(value.type, type) ? value : this.fail(expression.at, say.mismatch(value.type, type));
  }

  checkCondition(expression: Expression): Value {
    const value = this.checkValue(expression);
    if (converts(value.type, BOOLEAN)) return value;
    const assigns = expression.kind === 'binary' && expression.operator === '=';
    const name = expression.kind === 'name' ? expression.name.text : '…';
    return this.fail(
      expression.at,
      assigns ? say.assignmentAsCondition : say.notACondition(value.type, name),
    );
  }

  private checkValue(expression: Expression): Value {
    const value = this.check(expression);
    return value.type === VOID ? this.fail(expression.at, say.noValue) : value;
  }

  private checkKind(expression: Expression): Value {
    switch (expression.kind) {
      case 'literal':
        return constant(expression.value, LITERAL_TYPES[expression.type]);
      case 'string':
        return { kind: 'string', bytes: expression.bytes, type: STRING };
      case 'name':
        return this.variable(expression.name);
      case 'unary':
        return this.unary(expression.operator, expression.operand);
      case 'binary':
        return this.binary(expression);
      case 'element':
        return this.element(expression);
      case 'field':
        return this.field(expression);
      case 'call':
        return this.call(expression);
      case 'sizeof':
        return this.sizeOf(expression);
      case 'addrof':
        return this.addressOf(expression.name);
      case 'faulty':
        return FAULTY;
    }
  }

  private variable(name: Name): Value {
    const variable = this.scope.resolve(name);
    if (!variable) return FAULTY;
    if (variable.kind === 'function') return this.fail(name.at, say.functionAsValue(name.text));
    if (variable.kind === 'struct') return this.fail(name.at, say.typeAsValue(name.text));
    if (variable.kind === 'local') variable.reads.push(name.at);
    return { kind: 'variable', variable, type: variable.type };
  }

  private unary(operator: UnaryOperator, written: Expression): Value {
    if (operator === '!') {
      const operand = this.checkCondition(written);
      return operand.kind === 'number'
        ? constant(operand.value ^ 1, BOOLEAN)
        : { kind: 'not', operand, type: BOOLEAN };
    }
    if (operator === 'ord' || operator === 'chr' || operator === 'bool')
      return this.conversion(operator, written);
    const operand = this.number(operator, written);
    if (operator === '~') return arithmetic('^', operand, constant(-1));
    return operator === '-' ? arithmetic('-', constant(0), operand) : arithmetic('+', operand, constant(0));
  }

  private conversion(operator: 'ord' | 'chr' | 'bool', written: Expression): Value {
    const operand = this.checkValue(written);
    const accepted = operator === 'ord' ? [CHAR, BOOLEAN, UNKNOWN] : [INT, UNKNOWN];
    if (!accepted.includes(operand.type))
      return this.fail(written.at, say.badConversion(operator, operand.type));
    if (operand.type === UNKNOWN) return FAULTY;
    if (operator === 'chr') return { ...arithmetic('&', operand, constant(0xff)), type: CHAR };
    if (operator === 'bool') return { ...arithmetic('&', operand, constant(1)), type: BOOLEAN };
    return operand.kind === 'number' ? constant(operand.value) : { kind: 'ord', operand, type: INT };
  }

  private binary(expression: Of<'binary'>): Value {
    const { operator } = expression;
    if (operator === '=') return this.assignment(expression);
    if (operator === ',') {
      const [left, right] = [this.check(expression.left), this.check(expression.right)];
      return { kind: 'sequence', left, right, type: right.type };
    }
    if (operator === '&&' || operator === '||') {
      const [left, right] = [this.checkCondition(expression.left), this.checkCondition(expression.right)];
      if (left.kind === 'number' && right.kind === 'number')
        return constant(calculate(operator === '&&' ? '&' : '|', left.value, right.value), BOOLEAN);
      return { kind: operator === '&&' ? 'and' : 'or', left, right, type: BOOLEAN };
    }
    if (isComparison(operator)) return this.comparison(operator, expression);

    const [left, right] = this.numbers(expression);
    if (operator === '/' || operator === '%') return this.division(operator, left, right, expression);
    const shifts = operator === '<<' || operator === '>>';
    if (shifts && right.kind === 'number' && (right.value < 0 || right.value > LONGEST_SHIFT))
      return this.fail(expression.right.at, say.badShift);
    return arithmetic(operator, left, right);
  }

  private division(operator: '/' | '%', left: Value, right: Value, expression: Of<'binary'>): Value {
    if (right.kind === 'number' && right.value === 0)
      return this.fail(expression.right.at, say.divisionByZero);
    if (left.kind === 'number' && right.kind === 'number') return arithmetic(operator, left, right);
    // This is part of the language, and no optimisation: the results differ for a negative number.
    const exponent = right.kind === 'number' ? exponentOf(right.value) : undefined;
    if (exponent !== undefined) {
      const divisor = 2 ** exponent;
      const value =
        operator === '/'
          ? arithmetic('>>', left, constant(exponent))
          : arithmetic('&', left, constant(divisor - 1));
      return value.kind === 'arithmetic' ? { ...value, written: { operator, divisor } } : value;
    }
    if ([expression.left, expression.right].some((side) => side.kind === 'unary' && side.operator === '-'))
      this.scope.report.warn(expression.at, say.unsignedDivision(operator));
    return arithmetic(operator, left, right);
  }

  private comparison(operator: Comparison, expression: Of<'binary'>): Value {
    const isEquality = operator === '==' || operator === '!=';
    const [left, right] = isEquality
      ? [this.checkValue(expression.left), this.checkValue(expression.right)]
      : this.numbers(expression);
    const [a, b] = [left.type, right.type];
    if (!converts(a, b) && !converts(b, a) && !(a.kind === 'array' && b.kind === 'array'))
      this.scope.report.error(expression.at, say.cannotCompare(a, b));
    else if ([left, right].some(({ kind, type }) => kind === 'string' && type === STRING))
      this.scope.report.warn(expression.at, say.comparesStrings);
    if (left.kind !== 'number' || right.kind !== 'number')
      return { kind: 'comparison', operator, left, right, type: BOOLEAN };
    return constant(Number(compare(operator, left.value, right.value)), BOOLEAN);
  }

  private assignment({ left, right }: Of<'binary'>): Value {
    const place = this.check(left);
    if (place.kind !== 'variable' && place.kind !== 'element' && place.kind !== 'field') {
      this.check(right);
      return place.type === UNKNOWN ? FAULTY : this.fail(left.at, say.notAssignable);
    }
    if (place.kind === 'variable') {
      if (place.variable.kind === 'global') place.variable.mayChange = true;
      else place.variable.reads.pop();
    }
    return { kind: 'assignment', place, value: this.checkAs(place.type, right), type: place.type };
  }

  private element(expression: Of<'element'>): Value {
    const [array, index] = [this.checkValue(expression.array), this.checkValue(expression.index)];
    if (index.type !== INT && index.type !== UNKNOWN)
      this.scope.report.error(expression.index.at, say.badIndex(index.type));
    if (array.type === UNKNOWN) return FAULTY;
    if (array.type.kind !== 'array') return this.fail(expression.array.at, say.notAnArray(array.type));
    if (array.type.element === VOID) return this.fail(expression.array.at, say.voidElement);
    return { kind: 'element', array, index, type: array.type.element };
  }

  private field(expression: Of<'field'>): Value {
    const struct = this.checkValue(expression.struct);
    const { type } = struct;
    const { text: name, at } = expression.field;
    if (type === UNKNOWN) return FAULTY;
    if (type.kind === 'array' && name === 'length') return this.fail(at, say.noLength);
    const fields = type.kind === 'struct' ? type.fields : undefined;
    const field = fields?.get(name);
    if (!field && fields && this.scope.isExcused(name)) return FAULTY;
    if (!field) return this.fail(at, guessing(say.noField(type, name), nearest(name, fields?.keys() ?? [])));
    this.scope.noteUse(expression.field, field);
    return { kind: 'field', struct, offset: field.offset, type: field.type };
  }

  private call({ callee: name, arguments: written, at }: Of<'call'>): Value {
    const { report } = this.scope;
    const callee = this.scope.resolve(name);
    const parameters = callee?.kind === 'function' ? callee.signature.parameters : [];
    const given = written.map((argument, i) => ({
      value: this.checkAs(parameters.at(i)?.type ?? UNKNOWN, argument),
      at: argument.at,
    }));
    if (!callee) return FAULTY;
    if (callee.kind !== 'function') return this.fail(name.at, say.notAFunction(name.text));
    const { variadic, isInterrupt, result } = callee.signature;
    if (isInterrupt) report.error(name.at, say.callsInterrupt);
    if (given.length < parameters.length || (given.length > parameters.length && !variadic))
      report.error(at, say.argumentCount(callee, given.length));
    checkFormat(callee, given, report);
    return { kind: 'call', callee, arguments: given.map(({ value }) => value), type: result };
  }

  private sizeOf(expression: Of<'sizeof'>): Value {
    const type = this.scope.resolveType(expression.type);
    if (type === UNKNOWN) return FAULTY;
    if (type.kind !== 'struct') return constant(elementBytes(type));
    return type.fields
      ? constant(type.fields.size * WORD_BYTES)
      : this.fail(expression.type.at, say.opaque(type));
  }

  private addressOf(name: Name): Value {
    const declared = this.scope.resolve(name);
    if (!declared) return FAULTY;
    if (declared.kind === 'local' || declared.kind === 'struct') return this.fail(name.at, say.noAddress);
    if (declared.kind === 'global') declared.mayChange = true;
    return { kind: 'address', of: declared, type: INT };
  }

  /** If both are wrong, it is the operator that was a mistake, and one message is enough. */
  private numbers({ operator, left, right }: Of<'binary'>): [Value, Value] {
    const first = this.checkValue(left);
    if (isNumber(first.type) || first.type === UNKNOWN) return [first, this.number(operator, right)];
    return [this.fail(left.at, say.notANumber(operator, first.type)), this.check(right)];
  }

  /** An operand of arithmetic. */
  private number(operator: string, expression: Expression): Value {
    const value = this.checkValue(expression);
    if (isNumber(value.type) || value.type === UNKNOWN) return value;
    return this.fail(expression.at, say.notANumber(operator, value.type));
  }

  private fail(at: Position, message: Text): Value {
    this.scope.report.error(at, message);
    return FAULTY;
  }
}

function constant(value: number, type = INT): Value {
  return { kind: 'number', value, type };
}

function arithmetic(operator: Arithmetic, left: Value, right: Value): Value {
  if (left.type === UNKNOWN || right.type === UNKNOWN) return FAULTY;
  if (left.kind === 'number' && right.kind === 'number')
    return constant(calculate(operator, left.value, right.value));
  return { kind: 'arithmetic', operator, left, right, type: INT };
}
