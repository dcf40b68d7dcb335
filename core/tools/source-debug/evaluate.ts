// Works out an expression of C-- in a frame, as the program would, but changing nothing.
import { checkExpression, localsAt } from '../../machines/tec7/tac/cmm/ask';
import type { InstructionInfo } from '../../machines/tec7/tac/cmm/debug-info';
import { calculate, compare, toWord } from '../../machines/tec7/tac/cmm/semantics/constants';
import type { Global, Local, Place, Routine, Value } from '../../machines/tec7/tac/cmm/semantics/program';
import { elementBytes } from '../../machines/tec7/tac/cmm/semantics/types';
import { text } from '../../parts/text/language';
import { Problem } from '../../parts/text/problem';
import type { Frame } from './call-stack';

const NOT_CMM = text('this code is not written in C--', 'ここは C-- で書かれたコードではありません');
const CHANGES = text(
  'the debugger does not call functions or assign',
  'デバッガでは、関数の呼び出しや代入はできません',
);
const THROUGH_NULL = text('this goes through null', 'null を参照しています');
const DIVISION_BY_ZERO = text('division by zero', '0 で割っています');
const NO_PLACE = text('this has no place in memory just now', 'いまはメモリ上に場所がありません');

/** Where a value is kept. */
export interface Cell {
  readonly address: number;
  readonly bytes: number;
}

export function localsOf({ routine, at }: InstructionInfo): Local[] {
  const definition = routine.compiled?.piece.definition;
  return definition ? localsAt(definition, at) : [];
}

/** Throws a `Problem` if it would not compile there. */
export function understand(
  expression: string,
  instruction: InstructionInfo | undefined,
  asCondition = false,
): Value {
  const file = instruction?.routine.compiled?.file;
  if (!instruction || !file) throw new Problem(NOT_CMM);
  return checkExpression(expression, file, localsOf(instruction), asCondition);
}

export function isPlace(value: Value): value is Place {
  return value.kind === 'variable' || value.kind === 'element' || value.kind === 'field';
}

/** Signed. Throws a `Problem` if it has no value. */
export function evaluate(value: Value, frame: Frame): number {
  const of = (inner: Value): number => evaluate(inner, frame);
  switch (value.kind) {
    case 'number':
      return value.value;
    case 'address':
      return toWord(addressOf(value.of, frame));
    case 'variable':
    case 'element':
    case 'field':
      return read(cellOf(value, frame), frame);
    case 'ord':
      return of(value.operand);
    case 'not':
      return of(value.operand) ^ 1;
    case 'and':
      return of(value.left) && of(value.right);
    case 'or':
      return of(value.left) || of(value.right);
    case 'sequence':
      return of(value.right);
    case 'comparison':
      return Number(compare(value.operator, of(value.left), of(value.right)));
    case 'arithmetic': {
      const { operator } = value;
      const [left, right] = [of(value.left), of(value.right)];
      if (operator === '<<' || operator === '>>') return calculate(operator, left, right & 15);
      if (operator !== '/' && operator !== '%') return calculate(operator, left, right);
      if (right === 0) throw new Problem(DIVISION_BY_ZERO);
      return calculate(operator, left & 0xffff, right & 0xffff);
    }
    case 'string':
      throw new Problem(NO_PLACE);
    case 'assignment':
    case 'call':
      throw new Problem(CHANGES);
  }
}

export function cellOf(place: Place, frame: Frame): Cell {
  if (place.kind === 'variable') return { address: addressOf(place.variable, frame), bytes: 2 };
  const reference = evaluate(place.kind === 'field' ? place.struct : place.array, frame);
  // A kernel may well have an array that is all of memory.
  if (reference === 0 && (frame.space.isUser || place.kind === 'field')) throw new Problem(THROUGH_NULL);
  if (place.kind === 'field') return { address: (reference + place.offset) & 0xffff, bytes: 2 };
  const bytes = elementBytes(place.type);
  return { address: (reference + bytes * evaluate(place.index, frame)) & 0xffff, bytes };
}

export function read({ address, bytes }: Cell, { space }: Frame): number {
  const value = bytes === 1 ? space.byte(address) : space.word(address);
  if (value === undefined) throw new Problem(NO_PLACE);
  return toWord(value);
}

function addressOf(declared: Local | Global | Routine, { instruction, base }: Frame): number {
  const compiled = instruction?.routine.compiled;
  const [from, offset] =
    declared.kind === 'local'
      ? [base, compiled?.piece.offsets?.get(declared)]
      : [0, compiled?.file.addresses.get(declared)];
  if (from === undefined || offset === undefined) throw new Problem(NO_PLACE);
  return (from + offset) & 0xffff;
}
