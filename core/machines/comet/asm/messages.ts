import { sayInAnyDialect } from '../../../parts/asm/messages';
import { text, type Text } from '../../../parts/text/language';

/** What the CASL assembler says. */
export const say = {
  ...sayInAnyDialect,
  unclosedString: text("this string has no closing '", "文字列を閉じる ' がありません"),
  emptyString: text('a string needs at least one character', '文字列には 1 文字以上が必要です'),
  doubleQuote: text(
    "CASL's strings are in single quotes, like 'text'",
    "CASL の文字列は 'text' のように ' で囲みます",
  ),
  foreignCharacter: (character: string): Text =>
    text(
      `COMET has no character ${character}: a string may hold ASCII and half-width katakana`,
      `「${character}」は COMET にない文字です。文字列には半角の英数記号とカタカナだけを使えます`,
    ),
  badNumber: (word: string): Text =>
    text(
      `${word} is not a number: write 10 or #000A`,
      `${word} は数値として読めません。10進数は 10、16進数は #000A のように書きます`,
    ),
  reserved: (word: string): Text =>
    text(
      `${word} is a register, and cannot be a label`,
      `${word} はレジスタの名前なので、ラベルにできません`,
    ),
  unindented: (word: string): Text =>
    text(
      `${word} in column 1 is a label; if it is the instruction, indent it`,
      `行の先頭の ${word} はラベルになります。命令なら、前にスペースかタブを入れてください`,
    ),
  operands: (forms: readonly string[]): Text =>
    text(`write this as ${forms.join(', or ')}`, `書き方は ${forms.join(' か ')} です`),
  gr8IsOff: text(
    'there is no GR8: COMET II has GR0 to GR7. For the stack pointer, as in PyCASL2 and JCasl2, give --gr8-sp, or turn on "GR8 is the stack pointer" in COMET\'s design',
    'COMET II のレジスタは GR0〜GR7 で、GR8 はありません。PyCASL2 や JCasl2 のようにスタックポインタとして使うには、--gr8-sp を付けるか、COMET の構成で「GR8 をスタックポインタにする」を選んでください',
  ),
  spHasNoName: text(
    'CASL has no name for the stack pointer, except GR8 with --gr8-sp',
    'CASL ではスタックポインタを SP と書けません。--gr8-sp を付けると GR8 として使えます',
  ),
  registerExpected: (count: number): Text =>
    text(
      `expected a register here: GR0 to GR${count - 1}`,
      `ここにはレジスタ（GR0〜GR${count - 1}）を書きます`,
    ),
  registerForAddress: (register: string): Text =>
    text(
      `${register} is a register, but an address goes here: to use its value as the address, write 0,${register}`,
      `${register} はレジスタですが、ここにはアドレスを書きます。レジスタの値をアドレスとして使うなら 0,${register} と書きます`,
    ),
  indexZero: text('GR0 cannot be an index register', 'GR0 は指標レジスタにできません'),
  missingComma: text(
    'this is taken for a comment; if it is an operand, put a comma before it',
    'ここからは注釈として扱われます。オペランドなら、前にコンマが必要です',
  ),
  noArithmetic: text(
    'this is taken for a comment: CASL has no arithmetic in operands, so use an index register or another label',
    'ここからは注釈として扱われます。CASL のオペランドに式は書けないので、指標レジスタか別のラベルを使ってください',
  ),
  macroNeedsRegisters: (macro: string): Text =>
    text(
      `${macro} needs GR1 and GR2, which this machine lacks`,
      `${macro} には GR1 と GR2 が必要ですが、このマシンにはありません`,
    ),
  lengthIsAnAddress: text(
    'this is taken as the address of the length; write a label here, such as LEN',
    'ここには文字長そのものではなく、文字長を入れる語のラベル（LEN など）を書きます',
  ),
  emptyRange: text('the lower limit is above the upper one', '下限が上限より大きくなっています'),
  truncated: (bits: number): Text =>
    text(
      `this does not fit in ${bits} bits and is cut`,
      `${bits} ビットに収まらないため、上位が切り捨てられます`,
    ),
  startExpected: text(
    'a program begins with a line like "MAIN START"',
    'プログラムは「MAIN START」のような行で始めます',
  ),
  endExpected: text('this START has no END', 'この START に対応する END がありません'),
  tooLarge: (words: number): Text =>
    text(
      `the program does not fit in the ${words} words of memory`,
      `プログラムが主記憶（${words} 語）に収まりません`,
    ),
};
