import { text, type Text } from '../../parts/text/language';

/** The words that C or Java lacks, or has with another meaning: how each is written, and what it does. */
export const KEYWORD_HELP: ReadonlyMap<string, readonly [form: string, summary: Text]> = new Map([
  ['int', ['int', text('A whole number from -32768 to 32767.', '-32768〜32767 の整数です。')]],
  ['char', ['char', text('A character: 8 bits, with no sign.', '文字です。符号のない 8 ビットです。')]],
  [
    'boolean',
    [
      'boolean',
      text('true or false. A condition must be one.', 'true か false です。条件はこの型で書きます。'),
    ],
  ],
  ['null', ['null', text('The reference to nothing.', '何も指していない参照です。')]],
  [
    'public',
    [
      'public',
      text(
        'Lets other files use a function or a variable.',
        '関数や変数を、ほかのファイルからも使えるようにします。',
      ),
    ],
  ],
  [
    'array',
    [
      'array(n, …)',
      text(
        'Makes an array of zeros, as the first value of a global.',
        '要素がすべて 0 の配列を作ります。大域変数の初期値に書きます。',
      ),
    ],
  ],
  ['chr', ['char chr(int code)', text('The character with that code.', 'その文字コードの文字です。')]],
  [
    'ord',
    [
      'int ord(value)',
      text(
        "A character's code, or 1 for true and 0 for false.",
        '文字の文字コードです。true は 1、false は 0 になります。',
      ),
    ],
  ],
  ['bool', ['boolean bool(int n)', text('true if bit 0 is 1.', 'ビット 0 が 1 なら true です。')]],
  [
    'sizeof',
    [
      'int sizeof(type)',
      text(
        "The bytes that a struct's fields take, or one element.",
        '構造体のフィールド全体、または要素 1 個のバイト数です。',
      ),
    ],
  ],
  [
    'addrof',
    ['int addrof(name)', text('The address of a global or a function.', '大域変数や関数のアドレスです。')],
  ],
  [
    'typedef',
    [
      'typedef Name;',
      text(
        'Declares a type of reference whose fields are hidden.',
        'フィールドを見せない参照型を宣言します。',
      ),
    ],
  ],
  [
    'interrupt',
    [
      'interrupt name()',
      text(
        'An interrupt handler. Only a kernel may have one.',
        '割り込みハンドラです。カーネルの中でだけ使えます。',
      ),
    ],
  ],
]);
