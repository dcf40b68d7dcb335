import { group22Dialect } from '../../../core/machines/group22/asm/help';
import { Flag } from '../../../core/machines/group22/isa/instructions';
import { text } from '../../../core/parts/text/language';
import {
  directiveSection,
  FLAG_MEANINGS,
  flagSection,
  heading,
  instructionTable,
  title,
  WORDS,
  type Block,
} from './blocks';

export function group22Reference(): Block[] {
  const dialect = group22Dialect();
  return [
    title(text('Group22 instructions', 'Group22 命令表')),
    heading(WORDS.instructions),
    text(
      'Encodings are in binary. Bits 13–11 hold Rs or Ra, bits 10–8 Rd or Rb, and `d` the number. Of 1/2 clocks, the second is for a branch that is taken, or a load whose word the very next instruction uses.',
      '機械語は 2進数です。ビット 13〜11 は Rs か Ra、ビット 10〜8 は Rd か Rb、`d` は数値です。クロック数が 1/2 の命令は、分岐したときや、ロードした値を直後の命令が使うときに 2 クロックかかります。',
    ),
    instructionTable(dialect, text('Clocks', 'クロック数')),
    ...flagSection(Flag, FLAG_MEANINGS),
    heading(WORDS.inputOutput),
    text(
      'Group22 has one input and one output, and so no port numbers. IN waits for a number, and OUT prints one as a signed decimal line.',
      'Group22 の入力と出力は 1 つずつなので、ポート番号はありません。IN は数が入力されるまで待ち、OUT は符号付きの 10進数を 1 行出力します。',
    ),
    ...directiveSection(dialect),
  ];
}
