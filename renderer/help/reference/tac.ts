import type { Design } from '../../../core/machines/design';
import { OPERANDS, tacDialect } from '../../../core/machines/tec7/tac/asm/help';
import { tacPortTable } from '../../../core/machines/tec7/tac/common/port-table';
import { TAC_DESIGNS } from '../../../core/machines/tec7/tac/designs';
import { FIRST_VECTOR } from '../../../core/machines/tec7/tac/devices/interrupts';
import { Flag } from '../../../core/machines/tec7/tac/isa/instructions';
import { INSTRUCTION_SETS } from '../../../core/machines/tec7/tac/isa/revisions';
import type { Help } from '../../../core/parts/asm/help';
import { hex } from '../../../core/parts/text/hex';
import { text, type Text } from '../../../core/parts/text/language';
import {
  code,
  directiveSection,
  FLAG_MEANINGS,
  flagSection,
  flagsOf,
  heading,
  instructionsOf,
  NOTHING,
  portSection,
  table,
  title,
  vectorSection,
  WORDS,
  type Block,
} from './blocks';

type Form = Help['forms'][number];

/** In the order of `OPERANDS`. */
const MODES: readonly [name: Text, operand: Text][] = [
  [text('Direct', 'ダイレクト'), text('The word at A', 'A 番地のワード')],
  [text('Indexed', 'インデクスド'), text('The word at A + Rx', 'A + Rx 番地のワード')],
  [text('Immediate', 'イミディエイト'), text('A itself', 'A そのもの')],
  [
    text('FP relative', 'FP 相対'),
    text('The word at FP + 2x, for x from −8 to 7', 'FP + 2x 番地のワード（x は −8〜7）'),
  ],
  [text('Register', 'レジスタ'), text('The value of Rx', 'Rx の値')],
  [text('Short immediate', 'ショートイミディエイト'), text('x itself, from −8 to 7', 'x そのもの（−8〜7）')],
  [text('Indirect', 'レジスタインダイレクト'), text('The word at Rx', 'Rx が指す番地のワード')],
  [text('Byte indirect', 'バイト・レジスタインダイレクト'), text('The byte at Rx', 'Rx が指す番地のバイト')],
];

const MEANINGS = {
  ...FLAG_MEANINGS,
  P: text('The CPU is in privileged mode', '特権モードである'),
  I: text('A user program may use IN and OUT', 'ユーザプログラムが IN と OUT を使える'),
};

export function tacReference({ revision }: Design): Block[] {
  const dialect = tacDialect(revision);
  const instructions = instructionsOf(dialect);
  const registers = INSTRUCTION_SETS[revision].registers.map((name, i) => `${name}=${hex(i, 1)}`).join(', ');
  const withModes = instructions.filter(([, { forms }]) => forms.some((form) => modeOf(form) >= 0));
  const withoutModes = instructions.flatMap(([, { forms }]) => forms.filter((form) => modeOf(form) < 0));

  return [
    title(text(`TaC instructions (${revision})`, `TaC 命令表（${revision}）`)),
    heading(WORDS.instructions),
    table(
      [WORDS.syntax, WORDS.flags, WORDS.meaning],
      instructions.map(([, help]) => [
        code(help.forms[0].syntax.replace(/([ ,])A$/, '$1EA')),
        flagsOf(help),
        help.summary,
      ]),
    ),
    heading(text('Addressing modes', 'アドレッシングモード')),
    table(
      ['EA', text('Mode', 'モード'), text('Operand', 'オペランド')],
      MODES.map(([name, operand], mode) => [code(OPERANDS[mode]), name, operand]),
    ),
    heading(text('Encodings and states', '機械語とステート数')),
    text(
      `A cell has the first word in hexadecimal, and under it the states. A mode with A has A as its second word. \`d\` and \`x\` are the numbers of Rd and Rx: ${registers}. Where there is a/b, it is for a jump not taken / taken, and n is the length of a shift.`,
      `各欄の上は第 1 ワード（16進数）、下はステート数です。A のあるモードは第 2 ワードに A を置きます。\`d\` と \`x\` は Rd と Rx の番号です（${registers}）。a/b とあればジャンプしないとき／するとき、n はシフトするビット数です。`,
    ),
    table(
      ['', ...OPERANDS.map(code)],
      withModes.map(([mnemonic, { forms }]) => [
        code(mnemonic),
        ...OPERANDS.map((_, mode) => cellOf(forms.find((form) => modeOf(form) === mode))),
      ]),
    ),
    table(
      [WORDS.syntax, WORDS.encoding, WORDS.states],
      withoutModes.map(({ syntax, encoding = '', states = '' }) => [code(syntax), code(encoding), states]),
    ),
    ...flagSection(Flag, MEANINGS),
    ...portSection(tacPortTable(revision), 2),
    ...vectorSection(TAC_DESIGNS[revision].requestNames, FIRST_VECTOR, 2),
    ...directiveSection(dialect),
  ];
}

/** -1 for a form that has no addressing mode. */
function modeOf({ syntax }: Form): number {
  return OPERANDS.indexOf(syntax.replace(/^\w+ (Rd,)?/, ''));
}

function cellOf(form: Form | undefined): string {
  return form?.encoding ? `${code(form.encoding.split(' ')[0])}<br>${form.states}` : NOTHING;
}
