import { LineError } from '../../../parts/asm/diagnostics';
import type { Token } from '../../../parts/asm/line-lexer';
import { STACK_REGISTER, type CometDesign } from '../isa/design';
import { INSTRUCTIONS, Svc, type Form, type Instruction } from '../isa/instructions';
import { codesOf } from './lexer';
import { say } from './messages';
import { registerNumber, type Operand } from './parser';
import { wrongOperands, wrongRegister } from './wrong-operands';

/** A finished word, or an operand that is to become one: a number, a label's address or a literal's. */
export type Word = number | Operand;

/** For each form, the kinds of operands that fit it: `r` for a register, and `a` for an address. */
const SHAPES: Readonly<Record<Form, RegExp>> = {
  '': /^$/,
  r: /^r$/,
  'r1,r2': /^rr$/,
  'r,adr,x': /^rar?$/,
  'adr,x': /^ar?$/,
};

/** The words of an instruction, a macro or a DC. */
export function encode(command: Token, operands: readonly Operand[], design: CometDesign): Word[] {
  const { text: name } = command;
  const shape = operands.map(kindOf).join('');
  const indexes = Array.from({ length: design.registers - 1 }, (_, i) => i + 1).filter(
    (x) => !(design.gr8Sp && x === STACK_REGISTER),
  );
  if (name === 'RPUSH') return indexes.flatMap((x) => [first('PUSH', 0, x), 0]);
  if (name === 'RPOP') return indexes.reverse().map((r) => first('POP', r));
  if (name === 'DC' && /^[as]+$/.test(shape) && !operands.some(({ isLiteral }) => isLiteral))
    return operands.flatMap<Word>((operand) => (operand.kind === 'string' ? codesOf(operand) : operand));
  if ((name === 'IN' || name === 'OUT') && shape === 'aa')
    return callService(command, name === 'IN' ? Svc.IN : Svc.OUT, operands, design);
  if (name === 'RANDINT' && shape === 'aa' && operands.every(isPlainNumber)) {
    if (operands[0].value > operands[1].value) throw new LineError(operands[0], say.emptyRange);
    return callService(command, Svc.RANDINT, operands, design);
  }

  const instruction = INSTRUCTIONS.find(
    ({ mnemonic, form }) => mnemonic === name && SHAPES[form].test(shape),
  );
  if (instruction) return encodeInstruction(instruction, operands, design);
  throw wrongOperands(command, operands, design);
}

export function isPlainNumber({ kind, isLiteral }: Operand): boolean {
  return kind === 'number' && !isLiteral;
}

/** `s` is a bare string, and `?` a literal that is not a constant. */
function kindOf(operand: Operand): string {
  if (operand.isLiteral) return operand.kind === 'word' ? '?' : 'a';
  return operand.kind === 'string' ? 's' : registerNumber(operand) === undefined ? 'a' : 'r';
}

function encodeInstruction(
  { opcode, form }: Instruction,
  operands: readonly Operand[],
  design: CometDesign,
): Word[] {
  const numberOf = (operand: Operand | undefined): number => {
    const number = (operand && registerNumber(operand)) ?? 0;
    if (operand && number >= design.registers) throw wrongRegister(operand, design);
    return number;
  };
  const rest = [...operands];
  const r = form.startsWith('r') ? numberOf(rest.shift()) : 0;
  const address = form.includes('adr') ? rest.splice(0, 1) : [];
  const x = numberOf(rest.at(0));
  if (address.length > 0 && rest.length > 0 && x === 0) throw new LineError(rest[0], say.indexZero);
  return [(opcode << 8) | (r << 4) | x, ...address];
}

/** Twelve words, which leave GR1 and GR2 as they were. */
function callService(
  command: Token,
  service: Svc,
  [a, b]: readonly Operand[],
  { registers }: CometDesign,
): Word[] {
  if (registers < 3) throw new LineError(command, say.macroNeedsRegisters(command.text));
  // prettier-ignore
  return [
    first('PUSH', 0, 1), 0, first('PUSH', 0, 2), 0,
    first('LAD', 1), a, first('LAD', 2), b, first('SVC'), service,
    first('POP', 2), first('POP', 1),
  ];
}

const OPCODES = new Map(INSTRUCTIONS.map(({ mnemonic, opcode }) => [mnemonic, opcode]));

function first(mnemonic: string, r = 0, x = 0): number {
  return ((OPCODES.get(mnemonic) ?? 0) << 8) | (r << 4) | x;
}
