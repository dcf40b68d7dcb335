// Why a line's operands fit none of its command's forms.
import { LineError } from '../../../parts/asm/diagnostics';
import type { Token } from '../../../parts/asm/line-lexer';
import {
  explainLabelAsRegister,
  explainRegister,
  lateRegister,
  looksLikeRegister,
} from '../../../parts/asm/registers';
import type { Text } from '../../../parts/text/language';
import { excerpt } from '../../../parts/text/problem';
import { STACK_REGISTER, type CometDesign } from '../isa/design';
import { INSTRUCTIONS } from '../isa/instructions';
import { COMMANDS } from './help';
import { say } from './messages';
import { registerNumber, type Operand } from './parser';

/** A register that is misspelt or misplaced is named. Otherwise it gives the forms. */
export function wrongOperands(command: Token, operands: readonly Operand[], design: CometDesign): LineError {
  const forms = COMMANDS.get(command.text)?.forms.map(({ syntax }) => syntax) ?? [];
  const span = { start: command.start, end: (operands.at(-1) ?? command).end };
  return registerMistake(command, operands, design) ?? new LineError(span, say.operands(forms));
}

/** For something that stands where a register must, and is none of this machine's. */
export function wrongRegister(operand: Operand, { registers }: CometDesign): LineError {
  if (operand.isLiteral) return new LineError(operand, say.registerExpected(registers));
  if (registerNumber(operand) === STACK_REGISTER && registers === STACK_REGISTER)
    return new LineError(operand, say.gr8IsOff);
  if (isSp(operand)) return new LineError(operand, say.spHasNoName);
  const misspelt = explainRegister(operand.text, { prefix: 'GR', count: registers });
  return new LineError(operand, misspelt ?? say.registerExpected(registers));
}

/** For a label that nothing defines. Nothing if it is no register either. */
export function explainAsRegister(label: Token, { registers }: CometDesign): Text | undefined {
  if (registerNumber(label) !== undefined) return say.registerForValue(label.text);
  return isSp(label)
    ? say.spHasNoName
    : explainLabelAsRegister(label.text, { prefix: 'GR', count: registers });
}

function registerMistake(
  command: Token,
  operands: readonly Operand[],
  design: CometDesign,
): LineError | undefined {
  const forms = INSTRUCTIONS.filter(({ mnemonic }) => mnemonic === command.text).map(({ form }) => form);
  if (forms.length === 0) {
    const register = operands.find(namesRegister);
    return register && new LineError(register, say.registerForValue(register.text));
  }

  const rest = [...operands];
  const first = forms.some((form) => form.startsWith('r')) ? rest.shift() : undefined;
  if (first && !isRegister(first)) {
    const late = operands.findLastIndex(isRegister);
    if (late < 0 || looksLikeRegister(first.text) || isSp(first)) return wrongRegister(first, design);
    return lateRegister(first, command.text, operands.map(spelling), late);
  }
  if (!forms.some((form) => form.includes('adr'))) return undefined;

  const [address, index] = [rest.at(0), rest.at(1)];
  if (address && namesRegister(address)) {
    const { text: name } = address;
    if (address.isLiteral) return new LineError(address, say.registerForValue(name));
    if (index && !isRegister(index))
      return new LineError(address, say.indexLast(name, `${spelling(index)},${name}`));
    // GR0 cannot be an index, so the advice would not work for it.
    const canIndex = !index && registerNumber(address) !== 0;
    return new LineError(address, canIndex ? say.registerForAddress(name) : say.registerForValue(name));
  }
  return index && !isRegister(index) ? wrongRegister(index, design) : undefined;
}

function namesRegister(operand: Operand): boolean {
  return registerNumber(operand) !== undefined;
}

function isRegister(operand: Operand): boolean {
  return namesRegister(operand) && !operand.isLiteral;
}

function isSp({ text }: Token): boolean {
  return text.toUpperCase() === 'SP';
}

function spelling({ text, isLiteral }: Operand): string {
  return excerpt(isLiteral ? `=${text}` : text);
}
