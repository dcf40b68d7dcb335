// What one instruction comes to when some of its operands are numbers. Unlike the checker's
// constants, these must come out as they would on the TaC.
import { isCommutative, numberOperand, type Instruction, type Operand, type Operator } from '../ir/ir';
import { calculate, compare, exponentOf, toWord } from '../semantics/constants';

/** The right operand that leaves the left as it is. */
const IDENTITIES: Readonly<Partial<Record<Operator, number>>> = {
  '+': 0,
  '-': 0,
  '|': 0,
  '^': 0,
  '<<': 0,
  '>>': 0,
  '>>>': 0,
  index: 0,
  '*': 1,
  '&': -1,
};

export function fold(instruction: Instruction): Instruction {
  if (instruction.kind !== 'operate') return instruction;
  const { operator, target, at } = instruction;
  const [left, right] = instruction.operands;
  const copy = (source: Operand): Instruction => ({ kind: 'copy', target, operands: [source], at });
  const instead = (other: Operator, value: number): Instruction =>
    fold({ ...instruction, operator: other, operands: [left, numberOperand(value)] });

  if (right.kind !== 'number')
    return left.kind === 'number' && isCommutative(operator)
      ? fold({ ...instruction, operands: [right, left] })
      : instruction;
  const { value } = right;
  if (IDENTITIES[operator] === value) return copy(left);
  if (operator === 'index') return instead('+', toWord(2 * value));
  if (value === 0 && (operator === '*' || operator === '&')) return copy(right);

  if (operator === '/' || operator === '%') {
    // Zero traps, and the divider is wrong above 8000H. Both are left to the hardware.
    if (value <= 0) return instruction;
    if (left.kind === 'number') return copy(numberOperand(calculate(operator, left.value & 0xffff, value)));
    const exponent = exponentOf(value);
    if (exponent === undefined) return instruction;
    return operator === '/' ? instead('>>>', exponent) : instead('&', value - 1);
  }
  const shifts = operator === '<<' || operator === '>>' || operator === '>>>';
  if (shifts && value !== (value & 15)) return instead(operator, value & 15);
  if (left.kind !== 'number') return instruction;
  return copy(
    numberOperand(
      operator === '>>>' ? (left.value & 0xffff) >> value : calculate(operator, left.value, value),
    ),
  );
}

/** Which successor a branch must take, if that is known. */
export function outcomeOf(instruction: Instruction): 0 | 1 | undefined {
  if (instruction.kind !== 'branch') return undefined;
  const [left, right] = instruction.operands;
  if (left.kind !== 'number' || right.kind !== 'number') return undefined;
  return compare(instruction.comparison, left.value, right.value) ? 0 : 1;
}
