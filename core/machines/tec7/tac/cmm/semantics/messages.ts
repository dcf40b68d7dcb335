import { text, type Text } from '../../../../../parts/text/language';
import { LIMITS } from '../../../../../parts/text/limits';
import { habit } from '../syntax/parser-messages';
import { placeOf, type Position } from '../syntax/position';
import type { Global, Routine } from './program';
import { spellDeclaration } from './spelling';
import { BOOLEAN, CHAR, INT, isReference, isSameType, spellType, STRING, type Type } from './types';

const ONLY_INT = text('the only type of number in C-- is int', 'C-- の数の型は int だけです');

/** Names from C and Java that a beginner may expect to find. */
export const FOREIGN_NAMES: ReadonlyMap<string, Text> = new Map([
  ...['float', 'double', 'long', 'short', 'unsigned'].map((name) => [name, ONLY_INT] as const),
  ['bool', text('the type is spelled boolean', '型の名前は boolean です')],
  ['String', text('a string is a char[] in C--', 'C-- の文字列の型は char[] です')],
  ['NULL', text('write null in lower case', '小文字で null と書きます')],
  [
    'EOF',
    text(
      'C-- has no EOF: ask feof(stream) before reading',
      'C-- に EOF はありません。読む前に feof(stream) で調べます',
    ),
  ],
  ['scanf', habit.scanf],
]);

/** Adds advice to a message. */
function advising({ en, ja }: Text, advice: Text | undefined): Text {
  return advice ? text(`${en}: ${advice.en}`, `${ja}。${advice.ja}`) : text(en, ja);
}

function howToConvert(from: Type, to: Type): Text | undefined {
  const write = (code: string): Text => text(`write ${code}`, `${code} と書きます`);
  if (from === INT && to === CHAR) return write('chr(…)');
  if (from === BOOLEAN && to === INT) return write('ord(…)');
  if (from === INT && to === BOOLEAN) return write('… != 0');
  if (from === INT && isReference(to))
    return text('no reference is null, not 0', '何も指さない参照は 0 ではなく null です');
  if (isSameType(from, STRING) && to === CHAR)
    return text("a single character goes in ' '", "1 文字は ' ' で囲みます");
  if (from === CHAR && isSameType(to, STRING)) return text('a string goes in " "', '文字列は " " で囲みます');
  return undefined;
}

export const say = {
  undeclared: (name: string): Text => text(`${name} is not declared`, `${name} は宣言されていません`),
  needsHeader: (name: string, header: string): Text =>
    text(
      `${name} is not declared: put #include <${header}> at the top`,
      `${name} は宣言されていません。先頭に #include <${header}> を書きます`,
    ),
  usedBeforeDeclared: (name: string): Text =>
    text(
      `${name} is used before it is declared: move it up, or put its first line above with a ";"`,
      `${name} を宣言より前で使っています。関数を上に移すか、上にプロトタイプ宣言を書きます`,
    ),
  redeclared: (name: string, earlier: Position): Text =>
    text(
      `${name} is already declared at ${placeOf(earlier)}`,
      `${name} は ${placeOf(earlier)} で宣言済みです`,
    ),
  otherType: (earlier: Global | Routine): Text =>
    text(
      `this differs from ${spellDeclaration(earlier)} at ${placeOf(earlier.at)}`,
      `${placeOf(earlier.at)} の宣言 ${spellDeclaration(earlier)} と型が違います`,
    ),
  otherVisibility: ({ name, at }: Global | Routine): Text =>
    text(
      `${name} must be public both here and at ${placeOf(at)}, or in neither place`,
      `${name} の public の有無が ${placeOf(at)} の宣言と違います`,
    ),
  tooManyLocals: text(
    `more than ${LIMITS.cmmLocals} local variables are in scope`,
    `同時に有効な局所変数が ${LIMITS.cmmLocals} 個を超えています`,
  ),
  notAType: (name: string): Text => text(`${name} is not a type`, `${name} は型ではありません`),
  voidVariable: text('only a function can be void', 'void にできるのは関数だけです'),
  fieldWithValue: text('a field cannot have a first value', 'フィールドに初期値は書けません'),
  privateMain: text(
    'main must be public, or the program cannot start: write public int main()',
    'main に public がないと、プログラムを開始できません。public int main() と書きます',
  ),
  interruptOutsideKernel: text(
    'an interrupt function belongs in a kernel, which is compiled with -K',
    'interrupt 関数は、-K でコンパイルするカーネルでだけ使えます',
  ),
  interruptWithParameters: text(
    'an interrupt function has no parameters',
    'interrupt 関数に引数は書けません',
  ),
  callsInterrupt: text('an interrupt function cannot be called', 'interrupt 関数は呼び出せません'),

  mismatch: (from: Type, to: Type): Text =>
    advising(
      text(
        `this is ${spellType(from)}, but ${spellType(to)} is needed`,
        `${spellType(to)} が必要なところに ${spellType(from)} があります`,
      ),
      howToConvert(from, to),
    ),
  notACondition(type: Type, name: string): Text {
    const test = `${name} != ${isReference(type) ? 'null' : type === CHAR ? "'\\0'" : '0'}`;
    return text(
      `a condition must be boolean, and this is ${spellType(type)}: write ${test}`,
      `条件は boolean でなければなりませんが、これは ${spellType(type)} です。${test} と書きます`,
    );
  },
  assignmentAsCondition: text('= assigns; to compare, write ==', '= は代入です。比べるときは == と書きます'),
  comparisonAsStatement: text(
    '== only compares; to assign, write =',
    '== は比べるだけです。代入は = と書きます',
  ),
  comparesStrings: text(
    'this compares where the strings are, not what they say: use strCmp',
    '文字列の中身ではなく、場所を比べています。strCmp を使います',
  ),
  noValue: text('this function is void, and gives no value', 'この関数は void なので、値を返しません'),
  functionAsValue: (name: string): Text =>
    text(
      `${name} is a function: call it with ${name}(…), or take addrof(${name})`,
      `${name} は関数です。${name}(…) で呼ぶか、addrof(${name}) でアドレスを取ります`,
    ),
  typeAsValue: (name: string): Text => text(`${name} is a type, not a value`, `${name} は値ではなく型です`),
  notANumber(operator: string, type: Type): Text {
    const logical =
      type === BOOLEAN && (operator === '&' || operator === '|') ? operator + operator : undefined;
    return advising(
      text(
        `${operator} works on numbers, and this is ${spellType(type)}`,
        `${operator} は数にだけ使えますが、これは ${spellType(type)} です`,
      ),
      logical ? text(`for conditions, write ${logical}`, `条件には ${logical} を使います`) : undefined,
    );
  },
  badConversion: (operator: string, type: Type): Text =>
    text(
      `${operator} takes ${operator === 'ord' ? 'a char or a boolean' : 'an int'}, and this is ${spellType(type)}`,
      `${operator} に渡せるのは ${operator === 'ord' ? 'char か boolean' : 'int'} ですが、これは ${spellType(type)} です`,
    ),
  cannotCompare: (a: Type, b: Type): Text =>
    advising(
      text(
        `${spellType(a)} cannot be compared with ${spellType(b)}`,
        `${spellType(a)} と ${spellType(b)} は比べられません`,
      ),
      howToConvert(b, a),
    ),
  badShift: text('a shift is by 0 to 15 bits', 'シフトできるのは 0〜15 ビットです'),
  divisionByZero: text('division by zero', '0 で割っています'),
  unsignedDivision: (operator: string): Text =>
    text(
      `at run time ${operator} takes both sides as unsigned, so a negative one gives a wrong result`,
      `実行時の ${operator} は符号なしで計算するので、負の数では正しい結果になりません`,
    ),
  notAssignable: text(
    'only a variable, an element or a field can be assigned to',
    '代入できるのは、変数、配列の要素、フィールドだけです',
  ),
  badIndex: (type: Type): Text =>
    advising(
      text(
        `an index is an int, and this is ${spellType(type)}`,
        `添字は int ですが、これは ${spellType(type)} です`,
      ),
      isReference(type) ? undefined : text('write ord(…)', 'ord(…) と書きます'),
    ),
  notAnArray: (type: Type): Text =>
    text(`this is ${spellType(type)}, not an array`, `これは配列ではなく ${spellType(type)} です`),
  voidElement: text(
    'a void[] has no elements: assign it to an array of some type first',
    'void[] の要素は使えません。型のある配列に代入してから使います',
  ),
  noLength: text(
    'an array does not know its length in C--: keep that in a variable or a #define',
    'C-- の配列は長さを持ちません。長さは変数か #define で覚えておきます',
  ),
  noField: (type: Type, name: string): Text =>
    text(`${spellType(type)} has no field ${name}`, `${spellType(type)} にフィールド ${name} はありません`),
  notAFunction: (name: string): Text => text(`${name} is not a function`, `${name} は関数ではありません`),
  argumentCount: (callee: Routine, given: number): Text =>
    text(
      `${given} argument${given === 1 ? ' is' : 's are'} given to ${spellDeclaration(callee)}`,
      `${spellDeclaration(callee)} に、引数を ${given} 個渡しています`,
    ),
  opaque: (type: Type): Text =>
    text(
      `${spellType(type)} is only a typedef, so its size is not known`,
      `${spellType(type)} は typedef だけの型なので、大きさが分かりません`,
    ),
  noAddress: text(
    'addrof takes a global variable or a function',
    'addrof に書けるのは大域変数と関数だけです',
  ),

  outsideLoop: (keyword: string): Text =>
    text(`${keyword} must be inside a loop`, `${keyword} はループの中でだけ使えます`),
  noLastReturn: (name: string): Text =>
    text(
      `the last statement of ${name} must be a return`,
      `${name} の最後の文は return でなければなりません`,
    ),
  returnsNothing: (name: string): Text =>
    text(`${name} is void, and cannot return a value`, `${name} は void なので、値を返せません`),
  mustReturn: (name: string, type: Type): Text =>
    text(
      `${name} must return ${spellType(type)}`,
      `${name} は ${spellType(type)} の値を返さなければなりません`,
    ),
  unsetRead: (name: string): Text =>
    text(`${name} may be read here before it is set`, `${name} に値を入れる前に、ここで読むことがあります`),

  unsetReference: (name: string): Text =>
    text(
      `${name} may be used here before it refers to anything: declaring it makes no storage`,
      `${name} がまだ何も指していないまま、ここで使うことがあります。宣言しただけでは、領域はできません`,
    ),

  notConstant: text(
    "a global's first value must be a constant",
    '大域変数の初期値は定数でなければなりません',
  ),
  noList: (type: Type): Text =>
    text(`{ } cannot give a value to ${spellType(type)}`, `${spellType(type)} は { } で初期化できません`),
  fieldCount: (type: Type, fields: number, given: number): Text =>
    text(
      `${spellType(type)} needs one value for each field: ${fields}, not ${given}`,
      `${spellType(type)} のフィールドは ${fields} 個ですが、値が ${given} 個あります`,
    ),
  nestedInStruct: text(
    'inside a struct, a reference starts as null or a string',
    '構造体の中の参照は、null か文字列でだけ初期化できます',
  ),
  tooManySizes: (type: Type): Text =>
    text(
      `array( ) has more sizes than ${spellType(type)} has []`,
      `array( ) の大きさの数が、${spellType(type)} の [] の数より多くなっています`,
    ),
  badSize: text("an array's size must be a constant from 1 up", '配列の大きさは 1 以上の定数にします'),
  unknownConversion: (written: string): Text =>
    text(
      `printf has no ${written}: it knows %d %x %o %c %s %ld and %%`,
      `printf に ${written} はありません。使えるのは %d %x %o %c %s %ld %% です`,
    ),
  nothingToPrint: (written: string): Text =>
    text(`there is no argument for ${written}`, `${written} に対応する引数がありません`),
  wrongConversion: (written: string, type: Type): Text =>
    text(
      `${written} cannot print this, which is ${spellType(type)}`,
      `これは ${spellType(type)} なので、${written} では表示できません`,
    ),
  notPrinted: text('the format has no % for this argument', 'この引数に対応する % が書式にありません'),
};
