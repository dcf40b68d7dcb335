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
  registerForNumber: (register: string, form: string): Text =>
    text(
      `${register} is a register, but a number or a label goes here: the form is ${form}`,
      `${register} はレジスタです。ここには数値かラベルを書きます。書き方は ${form} です`,
    ),
  registerExpected: text(
    'expected a register: a number from 0 to 7',
    'ここにはレジスタの番号（0〜7）を書きます',
  ),
  plainSimple: text(
    'a number alone is a data word in plain SIMPLE, which has one memory. Group22 has two: write DC before it for a word among the instructions, or put data that LD is to read in a .mif file, and give that with --data',
    '数値だけの行は、メモリが 1 つの標準の SIMPLE の書き方です。Group22 は命令とデータのメモリが別です。命令メモリに置く語なら前に DC を書き、LD で読むデータなら .mif ファイルにして --data で指定してください',
  ),
  inInstructionMemory: (label: string): Text =>
    text(
      `the label ${label} is in the instruction memory, which LD and ST cannot reach: they use the data memory, which ST or --data fills`,
      `ラベル ${label} は命令メモリにあり、LD や ST では読み書きできません。データは ST か --data でデータメモリに入れてください`,
    ),
  writesZero: (mnemonic: string): Text =>
    text(
      `register 0 is always zero, so what ${mnemonic} writes to it is lost: use one of 1 to 7`,
      `レジスタ 0 は常に 0 なので、${mnemonic} で書き込んだ値は残りません。1〜7 を使ってください`,
    ),
  unusedOperand: (mnemonic: string, operand: string): Text =>
    text(
      `Group22's ${mnemonic} has no use for ${operand}, which is ignored`,
      `Group22 の ${mnemonic} はこのオペランドを使わないので、${operand} は無視されます`,
    ),
  registerTakenAsNumber: (number: string): Text =>
    text(
      `a number goes here, not a register, so $${number} is taken as the number ${number}`,
      `ここはレジスタではなく数値を書く位置なので、$${number} は数値の ${number} として扱われます`,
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
