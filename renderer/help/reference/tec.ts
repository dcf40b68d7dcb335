import type { Design } from '../../../core/machines/design';
import { tecDialect } from '../../../core/machines/tec7/tec/asm/help';
import { FIRST_VECTOR, INTERRUPT_NAMES } from '../../../core/machines/tec7/tec/interrupts';
import {
  encode,
  Flag,
  INSTRUCTIONS,
  Mode,
  REGISTER_NAMES,
  type Instruction,
} from '../../../core/machines/tec7/tec/isa/instructions';
import { TEC_DESIGNS } from '../../../core/machines/tec7/tec/isa/revisions';
import { TEC_PORT_TABLE } from '../../../core/machines/tec7/tec/port-table';
import type { Help } from '../../../core/parts/asm/help';
import { bitsOf } from '../../../core/parts/machine/inspector';
import { hex } from '../../../core/parts/text/hex';
import { text, type Text } from '../../../core/parts/text/language';
import {
  code,
  directiveSection,
  FLAG_MEANINGS,
  flagSection,
  flagsOf,
  heading,
  portSection,
  table,
  title,
  vectorSection,
  WORDS,
  type Block,
  type Cell,
} from './blocks';

const MODES: readonly [mode: Mode, written: string, name: Text, operand: Text][] = [
  [Mode.DIRECT, 'A', text('Direct', 'ダイレクト'), text('Address A', 'A 番地')],
  [Mode.INDEX_G1, 'A,G1', text('G1 indexed', 'G1 インデクスド'), text('Address A + G1', 'A + G1 番地')],
  [Mode.INDEX_G2, 'A,G2', text('G2 indexed', 'G2 インデクスド'), text('Address A + G2', 'A + G2 番地')],
  [Mode.IMMEDIATE, '#A', text('Immediate', 'イミディエイト'), text('A itself', 'A そのもの')],
];

/** It must go on fitting one sheet of A4. print.css lays out its sections by their order. */
export function tecReference({ revision }: Design): Block[] {
  const dialect = tecDialect(revision);
  const present = INSTRUCTIONS.filter(({ states }) => states[TEC_DESIGNS[revision].model] !== null);
  const rows = present.flatMap((instruction) => {
    const help = dialect.help.get(instruction.mnemonic);
    return help ? [rowOf(instruction, help)] : [];
  });
  const immediates = present
    .filter(({ form }) => form.modes.includes(Mode.IMMEDIATE))
    .map(({ mnemonic }) => mnemonic)
    .join(', ');
  const registers = REGISTER_NAMES.map((name, number) => `${name} = ${bitsOf(number, 2)}`).join(', ');

  return [
    title(text(`TeC instructions (${revision})`, `TeC 命令表（${revision}）`)),
    heading(WORDS.instructions),
    table(
      [
        WORDS.syntax,
        text('First byte', '第 1 バイト'),
        code(REGISTER_NAMES.join(' ')),
        WORDS.flags,
        WORDS.states,
        WORDS.meaning,
      ],
      rows,
    ),
    text(
      `\`rr\` is the register r: ${registers}. The third column is the first byte in hexadecimal, for each register; add \`xx\` to it. An instruction with EA or A has A as its second byte. Several state counts are for \`xx\` = 00, 01, 10 and 11, and a/b is for a jump not taken / taken.`,
      `\`rr\` はレジスタ r の番号です（${registers}）。3 列目はレジスタごとの第 1 バイト（16進数）で、これに \`xx\` を足します。EA か A のある命令は、第 2 バイトに A を置きます。ステート数が並んでいるものは \`xx\` = 00、01、10、11 の順で、a/b はジャンプしないとき／するときです。`,
    ),
    heading(text('Addressing modes', 'アドレッシングモード')),
    table(
      ['EA', code('xx'), text('Mode', 'モード'), text('Operand', 'オペランド')],
      MODES.map(([mode, written, name, operand]) => [code(written), code(bitsOf(mode, 2)), name, operand]),
    ),
    text(`\`#A\` is only for ${immediates}.`, `\`#A\` は ${immediates} だけで使えます。`),
    ...flagSection(Flag, FLAG_MEANINGS),
    ...portSection(TEC_PORT_TABLE, 1),
    ...vectorSection(INTERRUPT_NAMES, FIRST_VECTOR, 1),
    ...directiveSection(dialect),
  ];
}

/** All of an instruction's modes in one row. */
function rowOf(instruction: Instruction, help: Help): Cell[] {
  const [{ syntax, encoding = '' }] = help.forms;
  const hasModes = help.forms.length > 1;
  const firstByte = encoding.slice(0, '0000 0000'.length);
  const registers = instruction.form.register ? [...REGISTER_NAMES.keys()] : [0];
  const states = help.forms.map((form) => form.states);
  return [
    code(hasModes ? syntax.replace(/A$/, 'EA') : syntax),
    code(hasModes ? firstByte.replace(/..$/, 'xx') : firstByte),
    code(registers.map((register) => hex(encode({ instruction, register, mode: Mode.DIRECT }))).join(' ')),
    flagsOf(help),
    code((new Set(states).size > 1 ? states : states.slice(0, 1)).join(' ')),
    help.summary,
  ];
}
