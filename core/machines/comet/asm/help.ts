import { directive, type Dialect, type Help } from '../../../parts/asm/help';
import { hex } from '../../../parts/text/hex';
import { registerNamesOf, type CometDesign } from '../isa/design';
import { INSTRUCTIONS, type Form } from '../isa/instructions';

const ENCODINGS: Readonly<Record<Form, string>> = {
  '': '00',
  r: 'r0',
  'r1,r2': 'rr',
  'r,adr,x': 'rx AAAA',
  'adr,x': '0x AAAA',
};

function helpFor(name: string): Help {
  const instructions = INSTRUCTIONS.filter(({ mnemonic }) => mnemonic === name);
  const forms = instructions.map(({ opcode, form }) => ({
    syntax: `${name} ${form.replace(',x', '[,x]')}`.trim(),
    encoding: hex(opcode) + ENCODINGS[form],
    states: '3',
  }));
  return { summary: instructions[0].summary, forms, flags: instructions[0].flags };
}

/** Every word that can stand where an instruction does. */
export const COMMANDS: ReadonlyMap<string, Help> = new Map([
  ...INSTRUCTIONS.map(({ mnemonic }) => [mnemonic, helpFor(mnemonic)] as const),
  ...Object.entries({
    START: directive(
      'name START [entry]',
      'Begins a program, and may say where it is entered.',
      'プログラムの始まりです。実行開始番地も指定できます。',
    ),
    END: directive(
      'END',
      'Ends a program. Its literals are placed here.',
      'プログラムの終わりです。リテラルはここに置かれます。',
    ),
    DS: directive('DS count', 'Reserves so many words.', '指定した語数の領域を確保します。'),
    DC: directive(
      'DC constant[,constant…]',
      "Puts numbers, addresses or 'text' in memory.",
      "数値、アドレス、'文字列' を主記憶に置きます。",
    ),
    IN: directive(
      'IN area,length',
      'Reads a line of up to 256 characters. At the end of the input the length is -1.',
      '1 行（256 文字まで）を読み込みます。入力の終わりでは長さが -1 になります。',
    ),
    OUT: directive('OUT area,length', 'Writes a line.', '1 行を出力します。'),
    RPUSH: directive('RPUSH', 'Pushes every register but GR0.', 'GR0 以外のレジスタをスタックに積みます。'),
    RPOP: directive('RPOP', 'Pops every register but GR0.', 'GR0 以外のレジスタをスタックから戻します。'),
    RANDINT: directive(
      'RANDINT least,most',
      'Puts a random number of that range in GR0.',
      '下限以上、上限以下の乱数を GR0 に入れます。',
    ),
  }),
]);

export function cometDialect(design: CometDesign): Dialect {
  return { help: COMMANDS, registers: registerNamesOf(design), labelsIgnoreCase: true };
}
