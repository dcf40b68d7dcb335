import { directive, type Dialect, type Help } from '../../../parts/asm/help';
import { bitsOf } from '../../../parts/machine/inspector';
import { INSTRUCTIONS, isRelativeBranch, Op, OPERAND_BITS, type Instruction } from '../isa/instructions';
import { COMMENT } from './lexer';

function helpFor({ mnemonic, word, op, form, summary }: Instruction): Help {
  const [fixed, free] = [bitsOf(word, 16), bitsOf(OPERAND_BITS[form], 16)];
  const encoding = Array.from(fixed, (bit, i) => (free[i] === '0' ? bit : i < 8 ? 'r' : 'd')).join('');
  const mayWait = op === Op.LD || (isRelativeBranch(op) && op !== Op.B);
  const states = mayWait ? '1/2' : op >= Op.B && op <= Op.JR ? '2' : '1';
  return {
    summary,
    forms: [{ syntax: `${mnemonic} ${form}`.trim(), encoding, states }],
    flags: op <= Op.ADDI ? 'S Z C V' : '',
  };
}

/** Every word that can stand where an instruction does. */
export const COMMANDS: ReadonlyMap<string, Help> = new Map([
  ...INSTRUCTIONS.map((instruction) => [instruction.mnemonic, helpFor(instruction)] as const),
  ['HALT', directive('HALT', 'Another name for HLT.', 'HLT の別名です。')],
  ['SKIP', directive('SKIP', 'The word 0, which changes nothing.', '何も変えない命令（0）です。')],
  ['DC', directive('DC value', 'Puts any word here.', '任意の 1 語をここに置きます。')],
]);

export function group22Dialect(): Dialect {
  return {
    help: COMMANDS,
    registers: Array.from({ length: 8 }, (_, i) => `R${i}`),
    labelsIgnoreCase: true,
    label: /^\s*\w+(?=\s*:)/,
    comment: COMMENT,
  };
}
