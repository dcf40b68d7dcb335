import { directive, SUMMARIES, type Dialect, type Help } from '../../../../parts/asm/help';
import type { Revision } from '../../../../parts/board/setup';
import { hex } from '../../../../parts/text/hex';
import { text, type Text } from '../../../../parts/text/language';
import { hasSecondWord, Mode, Op, type Instruction, type InstructionSet } from '../isa/instructions';
import { INSTRUCTION_SETS } from '../isa/revisions';

function jumpIf(en: string, ja: string): Text {
  return text(`Jumps if ${en}.`, `${ja}ならジャンプします。`);
}

export const TAC_SUMMARIES: Readonly<Record<string, Text>> = {
  ...SUMMARIES,
  ADDS: text(
    'Adds twice the operand: an index into words.',
    'オペランドの 2 倍を足します（ワード配列の添字用）。',
  ),
  MUL: text('Multiplies, keeping the low 16 bits.', '掛け算をして、下位 16 ビットを残します。'),
  DIV: text('Divides, without sign.', '符号なしで割り算をします。'),
  MOD: text('Gives the remainder of an unsigned division.', '符号なしの割り算の余りを求めます。'),
  MULL: text(
    'Multiplies without sign: the low half goes to Rd, and the high half to the next register.',
    '符号なしで掛け算をして、下位を Rd に、上位を次のレジスタに入れます。',
  ),
  DIVL: text(
    'Divides the 32 bits in Rd and the next register: the quotient goes to Rd, and the remainder to the next.',
    'Rd と次のレジスタの 32 ビットを割り、商を Rd に、余りを次のレジスタに入れます。',
  ),
  EI: text('Enables interrupts.', '割込みを許可します。'),
  DI: text('Disables interrupts.', '割込みを禁止します。'),
  JO: jumpIf('V is 1: a signed result overflowed', 'V が 1（オーバーフローあり）'),
  JNO: jumpIf('V is 0: there was no overflow', 'V が 0（オーバーフローなし）'),
  JGT: jumpIf('greater, as signed numbers', '符号付きで「より大きい」'),
  JGE: jumpIf('greater or equal, as signed numbers', '符号付きで「以上」'),
  JLE: jumpIf('less or equal, as signed numbers', '符号付きで「以下」'),
  JLT: jumpIf('less, as signed numbers', '符号付きで「より小さい」'),
  JHI: jumpIf('higher, as unsigned numbers', '符号なしで「より大きい」'),
  JLS: jumpIf('lower or the same, as unsigned numbers', '符号なしで「以下」'),
  SVC: text('Calls the operating system, by an exception.', '例外を起こして OS を呼び出します。'),
};

const DIRECTIVES: Readonly<Record<string, Help>> = {
  EQU: directive('name EQU number', 'Gives a number a name.', '数値に名前を付けます。'),
  STRING: directive(
    'STRING "text"',
    'Puts text after the instructions, with a zero at its end.',
    '文字列を命令の後ろに置きます。最後に 0 が付きます。',
  ),
  DW: directive('DW value', 'Puts a word in the data section.', '1 ワードのデータを置きます。'),
  DB: directive('DB value', 'Puts a byte in the data section.', '1 バイトのデータを置きます。'),
  WS: directive('name WS count', 'Reserves so many words.', '指定したワード数の領域を確保します。'),
  BS: directive('name BS count', 'Reserves so many bytes.', '指定したバイト数の領域を確保します。'),
};

/** How each `Mode` is written. */
export const OPERANDS = ['A', 'A,Rx', '#A', '2x,FP', 'Rx', '#x', '%Rx', '@Rx'];
const FLAGS_CHANGED: Partial<Record<Op, string>> = {
  [Op.RETI]: 'E P I V C S Z',
  [Op.SVC]: 'E P',
  [Op.EI]: 'E',
  [Op.DI]: 'E',
};

export function tacDialect(revision: Revision): Dialect {
  const set = INSTRUCTION_SETS[revision];
  const help = new Map<string, Help>();
  for (const instruction of set.instructions) {
    const { mnemonic, op } = instruction;
    help.set(mnemonic, {
      summary: TAC_SUMMARIES[mnemonic],
      forms: [...(help.get(mnemonic)?.forms ?? []), ...formsOf(instruction, set)],
      flags: op >= Op.ADD && op <= Op.SHRL ? 'V C S Z' : (FLAGS_CHANGED[op] ?? ''),
    });
  }
  return {
    help: new Map([...help, ...Object.entries(DIRECTIVES)]),
    registers: [...new Set([...set.registers, 'FLAG'])],
    labelsIgnoreCase: false,
  };
}

function formsOf({ mnemonic, word, op, form, states }: Instruction, set: InstructionSet): Help['forms'] {
  return (form.modes.length > 0 ? form.modes : [undefined]).map((mode) => {
    const first = word | ((mode ?? 0) << 8);
    const [byte, rd, rx] = [hex(first >> 8), hex((first >> 4) & 15, 1), hex(first & 15, 1)];
    const usesRx = mode !== undefined && mode !== Mode.DIRECT && mode !== Mode.IMMEDIATE;
    const operands = [form.register && 'Rd', mode !== undefined && OPERANDS[mode], form.fixed];
    return {
      syntax: `${mnemonic} ${operands.filter(Boolean).join(',')}`.trim(),
      encoding: `${byte}${form.register ? 'd' : rd}${usesRx ? 'x' : rx}${mode !== undefined && hasSecondWord(mode) ? ' AAAA' : ''}`,
      states: set.describeStates(op, states[(first >> 8) & 7]),
    };
  });
}
