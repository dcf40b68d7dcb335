import { sayInAnyDialect } from '../../../../parts/asm/messages';
import { text, type Text } from '../../../../parts/text/language';

/** What the TaC assembler and linker say. */
export const say = {
  ...sayInAnyDialect,
  noExpressions: text(
    'the TaC assembler has no expressions: a value is one number or one name',
    'TaC のアセンブラでは式を使えません。数値か名前を 1 つだけ書きます',
  ),
  badNumber: (word: string): Text =>
    text(
      `${word} is not a number: write 10, 0x0a, or in octal 012`,
      `${word} は数値として読めません。10進数は 10、16進数は 0x0a、8進数は 012 のように書きます`,
    ),
  badCharacter: text(
    "a character constant is one byte in single quotes, like 'A' or '\\n'",
    "文字定数は 'A' や '\\n' のように 1 バイトを ' で囲みます",
  ),
  controlInQuotes: text(
    'a control character cannot stand inside quotes: write an escape such as \\t',
    '引用符の中に制御文字は書けません。\\t などのエスケープを使ってください',
  ),
  stringExpected: text('expected a string in double quotes here', 'ここには " で囲んだ文字列を書きます'),
  stringTooLong: (limit: number): Text =>
    text(`a string has at most ${limit} bytes`, `文字列は ${limit} バイトまでです`),
  nameTooLong: (limit: number): Text =>
    text(`a name has at most ${limit} characters`, `名前は ${limit} 文字までです`),
  reserved: (word: string): Text =>
    text(
      `${word} is reserved and cannot be a label; if it is the instruction, indent it`,
      `${word} は予約語なのでラベルにできません。命令なら、前にスペースかタブを入れてください`,
    ),
  labelNeeded: (directive: string): Text =>
    text(`${directive} needs a label`, `${directive} にはラベルが必要です`),
  registerExpected: (last: string): Text =>
    text(
      `expected a register: G0 to G11, FP, SP, USP or ${last}`,
      `ここにはレジスタ（G0〜G11、FP、SP、USP、${last}）を書きます`,
    ),
  olderOnly: (word: string): Text =>
    text(
      `only the TaC of revisions v1 and v1-vga has ${word}`,
      `${word} はリビジョン v1 と v1-vga の TaC でだけ使えます`,
    ),
  flagIsNoRegister: text(
    'on revisions v1 and v1-vga, FLAG can only be read, by LD Rd,FLAG; EI and DI change E',
    'リビジョン v1 と v1-vga の FLAG は LD Rd,FLAG で読むことしかできません。E は EI と DI で変えます',
  ),
  oddPair: (mnemonic: string): Text =>
    text(
      `${mnemonic} works on a pair of registers, and needs an even one such as G0 or G2`,
      `${mnemonic} はレジスタを 2 つ組で使うので、G0 や G2 など偶数番号のレジスタを書きます`,
    ),
  valueExpected: text('expected a number or a name here', 'ここには数値か名前を書きます'),
  numberExpected: (directive: string): Text =>
    text(`${directive} takes a number, not a name`, `${directive} には名前ではなく数値を書きます`),
  sizeExpected: text('the size must be above 0', '大きさは 1 以上にしてください'),
  addressInByte: text(
    'an address does not fit in a byte: use DW',
    '番地は 1 バイトに収まりません。DW を使ってください',
  ),
  badShiftCount: text('a shift count is a number from 1 to 16', 'シフトするビット数は 1〜16 の数値です'),
  badMode: (mnemonic: string): Text =>
    text(`${mnemonic} cannot take this kind of operand`, `${mnemonic} にこの形のオペランドは使えません`),
  registerForAddress: (mnemonic: string): Text =>
    text(
      `${mnemonic} takes an address here, not a register: for the address in a register such as G1, write 0,G1`,
      `${mnemonic} のこの位置には、レジスタではなく番地を書きます。G1 などが指す番地なら 0,G1 のように書きます`,
    ),
  truncated: (value: number, bits: number): Text =>
    text(
      `${value} does not fit in ${bits} bits and is cut`,
      `${value} は ${bits} ビットに収まらないため、上位が切り捨てられます`,
    ),
  definesEnd: text(
    '__end is set by the linker and cannot be defined',
    '__end はリンカが決める名前なので定義できません',
  ),
  pastMemory: text(
    'the program goes past 0xffff, the end of memory',
    'プログラムが主記憶の最後（0xffff 番地）を超えます',
  ),
  shortBss: text(
    'the data ends on a page boundary, so the .exe header understates the BSS by up to 256 bytes, as objexe-- does; one more DW avoids it',
    'データがページの境界で終わるため、objexe-- と同じく .exe ヘッダの BSS サイズが最大 256 バイト不足します。DW を 1 つ足すと避けられます',
  ),
  objectTooLarge: text(
    'this is more code or more names than a .o file can hold: split the source',
    'コードか名前が多すぎて、.o ファイルに収まりません。ソースを分けてください',
  ),
  badObject: text(
    'not an object file of as-- or ld--, or a damaged one',
    'as-- や ld-- のオブジェクトファイルではないか、壊れています',
  ),
};
