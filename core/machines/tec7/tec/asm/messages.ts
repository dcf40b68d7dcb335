import { sayInAnyDialect } from '../../../../parts/asm/messages';
import { hex } from '../../../../parts/text/hex';
import { text, type Text } from '../../../../parts/text/language';
import { LIMITS } from '../../../../parts/text/limits';

/** What the TeC assembler says. Each message names the slip and, where it can, the mend. */
export const say = {
  ...sayInAnyDialect,
  hexNeedsH: (word: string): Text =>
    text(
      `a hexadecimal number ends in H: write ${word}H`,
      `16進数は最後に H を付けます。${word}H と書いてください`,
    ),
  hexPrefix: (word: string, mended: string): Text =>
    text(
      `${word} is not how hexadecimal is written here: write ${mended}`,
      `16進数は ${word} ではなく ${mended} と書きます`,
    ),
  badNumber: (word: string): Text =>
    text(
      `${word} is not a number: write decimal as 10, or hexadecimal as 0AH`,
      `${word} は数値として読めません。10進数は 10、16進数は 0AH のように書きます`,
    ),
  badCharacter: text(
    "a character constant is exactly one ASCII character in single quotes, like 'A'; there are no escapes",
    "文字定数は 'A' のように半角 1 文字を ' で囲みます。\\n などは使えません",
  ),
  tabInQuotes: text(
    'a tab cannot stand inside quotes: write its code, 9, as a separate value',
    '引用符の中にタブは書けません。文字コード 9 を別の値として書いてください',
  ),
  nonAsciiInQuotes: (character: string): Text =>
    text(
      `"${character}" cannot stand inside quotes: only half-width ASCII characters fit in a byte`,
      `「${character}」は引用符の中に書けません。使えるのは半角の英数字と記号だけです`,
    ),
  unindented: (word: string): Text =>
    text(
      `${word} is in column 1, so it is read as a label: indent it with a space or a tab`,
      `${word} が行の先頭にあるため、ラベルとして扱われます。前にスペースかタブを入れてください`,
    ),
  indentedLabel: (word: string): Text =>
    text(
      `${word} is not an instruction: if it is a label, start it in column 1`,
      `${word} という命令はありません。ラベルなら行の先頭から書いてください`,
    ),
  noEnd: text(
    'the TeC assembler has no END: delete this line',
    'TeC のアセンブラに END はありません。この行を消してください',
  ),
  registerExpected: text(
    'expected a register: G0, G1, G2 or SP',
    'ここにはレジスタ（G0、G1、G2、SP）を書きます',
  ),
  indexExpected: text('an index register is G1 or G2', 'インデクスレジスタに使えるのは G1 と G2 だけです'),
  valueExpected: text(
    'expected a number, a label or a character here',
    'ここには数値、ラベル、文字のどれかを書きます',
  ),
  stringAsValue: text(
    "a string can only be a whole item of DC: for one character, write 'A'",
    "文字列は DC にしか書けません。1 文字なら 'A' のように書きます",
  ),
  parenthesisExpected: text('a ")" is missing', '閉じかっこ「)」がありません'),
  tooDeep: text(
    `parentheses nest more than ${LIMITS.expressionDepth} deep`,
    `かっこの入れ子が ${LIMITS.expressionDepth} 段を超えています`,
  ),
  noImmediate: (mnemonic: string): Text =>
    text(
      `${mnemonic} cannot take an immediate value: delete the "#"`,
      `${mnemonic} にイミディエイト（即値）は使えません。「#」を消してください`,
    ),
  noIndex: text(
    'this operand cannot have an index register',
    'このオペランドにインデクスレジスタは付けられません',
  ),
  hexNeedsZero: (word: string, mended: string): Text =>
    text(
      `${word} is read as a label: a hexadecimal number starts with a digit, so write ${mended}`,
      `${word} はラベルとして扱われます。16進数は数字で始めるので ${mended} と書いてください`,
    ),
  registerAsValue: (register: string): Text =>
    text(
      `${register} is read as a label here: the TeC cannot work from register to register, so go through memory (ST, then LD)`,
      `ここの ${register} はラベルとして扱われます。TeC はレジスタどうしの演算や転送ができないので、ST で主記憶に書き込んでから、LD で読み出してください`,
    ),
  definedLater: (label: string): Text =>
    text(
      `EQU, ORG and DS can use only labels from earlier lines: define ${label} above`,
      `EQU、ORG、DS で使えるのは前の行で定義したラベルだけです。${label} をこの行より上で定義してください`,
    ),
  divisionByZero: text('division by zero', '0 で割っています'),
  negativeSize: (size: number): Text =>
    text(`DS cannot reserve ${size} bytes`, `DS の大きさが負の数（${size}）です`),
  orgBackwards: (address: number): Text =>
    text(
      `ORG cannot go back: the address is already ${hex(address)}H`,
      `ORG で番地は戻せません。すでに ${hex(address)}H 番地まで進んでいます`,
    ),
  pastMemory: text('this goes past FFH, the end of memory', 'プログラムが主記憶の最後（FFH 番地）を超えます'),
  tooLong: text(
    'the program is longer than 255 bytes, the most a .bin file can hold',
    'プログラムが 255 バイトを超えます（.bin ファイルの上限です）',
  ),
  truncated: (value: number): Text =>
    text(
      `${value} does not fit in 8 bits and is cut to ${value & 0xff} (${hex(value & 0xff)}H)`,
      `${value} は 8 ビットに収まらないため ${value & 0xff}（${hex(value & 0xff)}H）になります`,
    ),
  portAlias: (port: number): Text =>
    text(
      `ports end at 0FH, so ${hex(port)}H reaches port ${hex(port & 0x0f)}H`,
      `I/O アドレスは 0FH までです。${hex(port)}H は ${hex(port & 0x0f)}H 番地として扱われます`,
    ),
  storeToRom: (address: number): Text =>
    text(
      `${hex(address)}H is in ROM (E0H to FFH), so this store does nothing`,
      `${hex(address)}H 番地は ROM（E0H〜FFH）なので、書き込んでも変わりません`,
    ),
  missingOnRevision: (mnemonic: string, revision: string): Text =>
    text(
      `revision ${revision} has no ${mnemonic}: the CPU will stop here with RUN blinking`,
      `リビジョン ${revision} に ${mnemonic} 命令はありません。CPU はここで止まり、RUN ランプが点滅します`,
    ),
};
