import { cometDialect } from '../../../core/machines/comet/asm/help';
import { cometDesign } from '../../../core/machines/comet/isa/design';
import { Flag, Svc } from '../../../core/machines/comet/isa/instructions';
import type { Design } from '../../../core/machines/design';
import { text, type Text } from '../../../core/parts/text/language';
import {
  code,
  directiveSection,
  FLAG_MEANINGS,
  flagSection,
  heading,
  instructionTable,
  table,
  title,
  WORDS,
  type Block,
} from './blocks';

const SERVICES: Readonly<Record<Svc, Text>> = {
  [Svc.IN]: text(
    'Reads a line to the address in GR1, and stores its length at the address in GR2.',
    '1 行を GR1 の指す領域に読み込み、長さを GR2 の指す番地に入れます。',
  ),
  [Svc.OUT]: text(
    'Writes the line at the address in GR1, whose length is at the address in GR2.',
    'GR1 の指す領域を 1 行として出力します。長さは GR2 の指す番地に入れておきます。',
  ),
  [Svc.RANDINT]: text(
    'Puts a random number from GR1 to GR2 in GR0.',
    'GR1 以上 GR2 以下の乱数を GR0 に入れます。',
  ),
};

const MEANINGS = {
  OF: text(
    'The result overflowed, or a shift pushed out a 1',
    '結果があふれた、またはシフトで最後に 1 が送り出された',
  ),
  SF: FLAG_MEANINGS.S,
  ZF: FLAG_MEANINGS.Z,
};

export function cometReference({ comet }: Design): Block[] {
  const dialect = cometDialect(cometDesign(comet));
  return [
    title(text('COMET II instructions', 'COMET II 命令表')),
    heading(WORDS.instructions),
    text(
      'Encodings are in hexadecimal. `r` is the number of a register, `x` that of the index register or 0 for none, and `AAAA` the second word, adr. The three states are the fetch, the decode and the execution.',
      '機械語は 16進数です。`r` はレジスタの番号、`x` は指標レジスタの番号（使わないときは 0）、`AAAA` は第 2 語の adr です。3 ステートの内訳は、取り出し、解読、実行です。',
    ),
    instructionTable(dialect),
    ...flagSection(Flag, MEANINGS),
    heading(WORDS.inputOutput),
    text(
      'COMET II has no ports. The macros IN, OUT and RANDINT call these services.',
      'COMET II に I/O ポートはありません。マクロ命令の IN、OUT、RANDINT は次の機能を呼び出します。',
    ),
    table(
      [WORDS.syntax, WORDS.meaning],
      Object.entries(SERVICES).map(([number, meaning]) => [code(`SVC ${number}`), meaning]),
    ),
    ...directiveSection(dialect, text('Directives and macros', 'アセンブラ命令とマクロ命令')),
  ];
}
