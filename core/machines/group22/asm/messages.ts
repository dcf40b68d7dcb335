import { sayInAnyDialect } from '../../../parts/asm/messages';
import { text, type Text } from '../../../parts/text/language';
import { MEMORY_WORDS } from '../isa/instructions';

/** What the Group22 assembler says. */
export const say = {
  ...sayInAnyDialect,
  badNumber: (word: string): Text =>
    text(
      `${word} is not a number: write 10, -3 or 0x1F`,
      `${word} は数値として読めません。10、-3、0x1F のように書きます`,
    ),
  operands: (form: string): Text => text(`write this as ${form}`, `書き方は ${form} です`),
  registerExpected: text(
    'expected a register: a number from 0 to 7',
    'ここにはレジスタの番号（0〜7）を書きます',
  ),
  outOfRange: (value: number, least: number, most: number): Text =>
    text(`${value} is outside ${least} to ${most}`, `${value} は ${least}〜${most} の範囲を超えています`),
  takenAs: (value: number, meant: number): Text =>
    text(
      `${value} does not fit in the instruction, and is taken as ${meant}`,
      `${value} は命令に収まらないため、${meant} として扱われます`,
    ),
  tooFar: (label: string): Text =>
    text(
      `${label} is too far away: a branch reaches 128 words back and 127 on`,
      `${label} が遠すぎます。分岐できるのは 128 語前から 127 語先までです`,
    ),
  tooLong: text(
    `the program does not fit in the ${MEMORY_WORDS} words of memory`,
    `プログラムが命令メモリ（${MEMORY_WORDS} 語）に収まりません`,
  ),
};
