import { text, type Text } from '../../../../../parts/text/language';
import { LIMITS } from '../../../../../parts/text/limits';
import { excerpt } from '../../../../../parts/text/problem';

export const say = {
  symbol: (symbol: string): Text => text(`"${symbol}"`, `「${symbol}」`),
  aName: text('a name', '名前'),
  aType: text('a type', '型'),
  aValue: text('a value', '値'),
  anOperator: text('an operator', '演算子'),
  expected: (wanted: Text, found: string): Text =>
    text(
      `expected ${wanted.en} before "${excerpt(found)}"`,
      `「${excerpt(found)}」の前に${wanted.ja}が必要です`,
    ),
  expectedAtEnd: (wanted: Text): Text =>
    text(`expected ${wanted.en}, but the file ends`, `${wanted.ja}が必要ですが、ファイルが終わっています`),
  noSemicolon: text('a ";" is missing after this', 'この後ろに「;」が必要です'),
  extra: (symbol: string): Text => text(`this "${symbol}" is one too many`, `この「${symbol}」は余分です`),
  unclosedBlock: text('this "{" has no "}" to close it', 'この「{」を閉じる「}」がありません'),
  tooDeep: text(
    `this is nested more than ${LIMITS.cmmNesting} deep`,
    `入れ子が ${LIMITS.cmmNesting} 段を超えています`,
  ),
  dataTooLarge: text(
    "with this the data comes to more than the TaC's 64 KiB of memory",
    'ここまでのデータが、TaC の主記憶 64 KiB を超えます',
  ),
  keywordAsName: (keyword: string): Text =>
    text(`${keyword} is a keyword, and cannot be a name`, `${keyword} は予約語なので、名前には使えません`),
  nameTooLong: (longest: number): Text =>
    text(`a name has at most ${longest} characters`, `名前は ${longest} 文字までです`),
  badNumber: (digits: string): Text =>
    text(
      `${excerpt(digits)} is not a number: write 26, 0x1a, or in octal 032`,
      `${excerpt(digits)} は数として読めません。26、0x1a、8 進数なら 032 のように書きます`,
    ),
  numberWraps: (digits: string, value: bigint): Text =>
    text(
      `${digits} does not fit in 16 bits, and becomes ${value}`,
      `${digits} は 16 ビットに収まらないので、${value} になります`,
    ),
  badCharacter: text(
    'single quotes hold one ASCII character; a string goes in double quotes',
    '\' \' の中には半角文字を 1 つだけ書きます。文字列は " " で囲みます',
  ),
  escapeTooLarge: text('an escape here is more than 255', 'エスケープの値が 255 を超えています'),
  yenSign: text(
    '¥ (U+00A5) is not a backslash, so ¥n is not a newline: write \\n',
    'この ¥（U+00A5）はバックスラッシュではないので、改行になりません。\\n と書きます（Mac では option+¥）',
  ),
  structBeforeType: text(
    'the name of a struct is a type by itself: leave out "struct"',
    '構造体の名前はそのまま型になります。「struct」は書きません',
  ),
  sizeInType: text(
    'a type has no size in it: write int[] a = array(3);',
    '型には大きさを書きません。int[] a = array(3); のように書きます',
  ),
  publicType: text('only variables and functions can be public', 'public を付けられるのは変数と関数だけです'),
  emptyStruct: text('a struct needs at least one field', '構造体にはフィールドが 1 つ以上必要です'),
  outsideFunction: text(
    'outside a function there are only declarations, and each begins with a type',
    '関数の外に書けるのは宣言だけです。宣言は型で始めます',
  ),
  structInFunction: text('declare a struct outside any function', '構造体は関数の外で宣言します'),
  functionInFunction: text(
    'a function cannot be inside another; is a "}" missing above?',
    '関数の中に関数は書けません。この上で「}」が足りないのではありませんか？',
  ),
  elseWithoutIf: text(
    'this else has no if; several statements after an if need { }',
    'この else に対応する if がありません。if の後に文を複数書くときは { } で囲みます',
  ),
  declarationAsBody: text('a declaration here needs { } around it', 'ここで宣言するには { } で囲みます'),
};

const ALLOCATORS = new Map([
  ['int', 'iMalloc'],
  ['char', 'cMalloc'],
  ['boolean', 'bMalloc'],
]);

const CASTS = new Map([
  ['int', 'ord(x)'],
  ['char', 'chr(x)'],
  ['boolean', 'bool(x)'],
]);

/** What people bring from C and Java. */
export const habit = {
  step: (name: string, sign: string): Text =>
    text(
      `C-- has no ${sign}${sign}: write ${name} = ${name} ${sign} 1`,
      `C-- に ${sign}${sign} はありません。${name} = ${name} ${sign} 1 と書きます`,
    ),
  prefixStep: (name: string, sign: string): Text =>
    text(
      `in C-- ${sign}${sign} is only two signs, and does not change ${name}: write ${name} = ${name} ${sign} 1`,
      `C-- の ${sign}${sign} は符号が 2 つ並んだだけで、${name} は変わりません。${name} = ${name} ${sign} 1 と書きます`,
    ),
  compoundAssignment: (name: string, operator: string): Text =>
    text(
      `C-- has no ${operator}=: write ${name} = ${name} ${operator} …`,
      `C-- に ${operator}= はありません。${name} = ${name} ${operator} … と書きます`,
    ),
  conditional: text(
    'C-- has no ? : operator: use if and else',
    'C-- に ? : 演算子はありません。if と else を使います',
  ),
  switch: text(
    'C-- has no switch: use if and else if',
    'C-- に switch はありません。if と else if を使います',
  ),
  goto: text(
    'C-- has no goto: use a loop, break or return',
    'C-- に goto はありません。ループ、break、return を使います',
  ),
  array(type: string, name: string, dimensions: number, size: string): Text {
    const declared = `${type}${'[]'.repeat(dimensions)} ${name}`;
    if (size === '')
      return text(
        `in C-- the [] goes with the type: write ${declared}`,
        `C-- では [] を型に付けて、${declared} と書きます`,
      );
    const allocator = (dimensions === 1 ? ALLOCATORS.get(type) : undefined) ?? 'rMalloc';
    return text(
      `write ${declared} = array(${size}); outside a function, or ${declared} = ${allocator}(${size}); inside one`,
      `配列は、関数の外なら ${declared} = array(${size});、中なら ${declared} = ${allocator}(${size}); と書きます`,
    );
  },
  storageInFunction: text(
    "array( ) and { } are only for a global's first value; inside a function, iMalloc(n) makes n ints and cMalloc(n) n chars",
    'array( ) と { } は大域変数の初期化にだけ使えます。関数の中では、int の配列は iMalloc(n)、char の配列は cMalloc(n) で作ります',
  ),
  pointer: text(
    'C-- has no pointers: an array (int[]) and a struct are references already',
    'C-- にポインタはありません。配列（int[]）と構造体は、もともと参照です',
  ),
  arrow: text('C-- has no ->: write a dot', 'C-- に -> はありません。「.」を使います'),
  cast(type: string): Text {
    const conversion = CASTS.get(type);
    return conversion
      ? text(`C-- has no casts: write ${conversion}`, `C-- にキャストはありません。${conversion} と書きます`)
      : text(
          'C-- has no casts: a void[] converts to and from any reference by itself',
          'C-- にキャストはありません。void[] は、どの参照型とも自動的に変換されます',
        );
  },
  new: text(
    'C-- has no new: use malloc(sizeof(Type)), or iMalloc(n) for an array, from <stdlib.hmm>',
    'C-- に new はありません。<stdlib.hmm> の malloc(sizeof(型)) や、配列なら iMalloc(n) を使います',
  ),
  method: text(
    'C-- has no methods: call a function, such as printf("…")',
    'C-- にメソッドはありません。printf("…") のように関数を呼びます',
  ),
  class: text(
    'C-- has no classes: write functions and structs by themselves',
    'C-- にクラスはありません。関数や構造体をそのまま書きます',
  ),
  typedef: text(
    "C--'s typedef takes only a name. A struct's name is a type without one",
    'C-- の typedef には名前だけを書きます。構造体の名前は、typedef しなくても型になります',
  ),
  voidParameters: (name: string): Text =>
    text(`leave out the void: write ${name}()`, `void は書かずに、${name}() とします`),
  modifier: (word: string): Text =>
    text(`C-- has no ${word}: leave it out`, `C-- に ${word} はありません。書かずにおきます`),
  scanf: text(
    'C-- has no scanf: read a line with fgets, and convert it with atoi',
    'C-- に scanf はありません。fgets で 1 行読み、atoi で数に変えます',
  ),
  fraction: text('C-- has only whole numbers', 'C-- で使える数は整数だけです'),
};
