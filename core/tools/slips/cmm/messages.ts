import type { Position } from '../../../machines/tec7/tac/cmm/syntax/position';
import { compose, text, type Text } from '../../../parts/text/language';
import type { Block } from './heap';
import type { Recursion } from './stack-overflow';

/** The user's statement that a message is shown at. */
export interface Blamed {
  readonly at: Position;
  /** The function that it called, if the slip came to light inside the library. */
  readonly callee?: string;
}

export interface Access {
  /** Such as `a`. */
  readonly reference: string;
  /** Such as `a[4]` or `a.next`. */
  readonly whole: string;
  /** From the reference, in bytes. */
  readonly offset: number;
  readonly bytes: number;
  /** Of a field. */
  readonly struct?: string;
  /** The kernel is asked to fill or read so many bytes. */
  readonly isTransfer?: boolean;
}

const NOTHING = text('', '');

function sentences(...parts: readonly Text[]): Text {
  return compose((language) =>
    parts
      .map((part) => part[language])
      .filter(Boolean)
      .join(language === 'ja' ? '' : ' '),
  );
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function lineOf({ file, line }: Position, { at }: Blamed): Text {
  return file === at.file
    ? text(`line ${line}`, `${line} 行目`)
    : text(`${file}:${line}`, `${file} の ${line} 行目`);
}

function origin({ size, allocatedAt }: Block, blamed: Blamed): Text {
  if (!allocatedAt) return NOTHING;
  const { en, ja } = lineOf(allocatedAt, blamed);
  return text(
    `The block of ${counted(size, 'byte')} was allocated at ${en}.`,
    `この領域（${size} バイト）は ${ja}で確保しました。`,
  );
}

/** Goes before "解放", and after "freed". */
function whenFreed({ freedAt }: Block, blamed: Blamed): Text {
  if (!freedAt) return text('earlier', 'すでに');
  const { en, ja } = lineOf(freedAt, blamed);
  return text(`at ${en}`, ` ${ja}で`);
}

function outsideInLibrary(
  callee: string,
  { offset, bytes, isTransfer }: Access,
  { name, size }: Block,
  into: number,
): Text {
  if (isTransfer)
    return text(
      `${callee} is given a length of ${bytes}, but ${name ?? 'its buffer'} has room for ${counted(size - into, 'byte')}.`,
      `${callee} に長さ ${bytes} を渡していますが、${name ? `${name} ` : 'バッファ'}には ${size - into} バイトしか入りません。`,
    );
  const [count, index] = [Math.floor(size / bytes), Math.floor((into + offset) / bytes)];
  return sentences(
    text(
      `${callee} reaches index ${index} of ${name ? `${name}, which has` : 'an array that has'} ${counted(count, 'element')}.`,
      `${callee} が、要素が ${count} 個の配列${name ? ` ${name} ` : ''}の添字 ${index} を使います。`,
    ),
    bytes === 1 && index === count
      ? text("A string needs room for its final '\\0' too.", "文字列には、終わりの '\\0' の分も必要です。")
      : NOTHING,
  );
}

function outside({ whole, reference, bytes, struct }: Access, { size }: Block, into: number): Text {
  if (struct !== undefined)
    return text(
      `${whole}: ${reference} has only ${counted(size - into, 'byte')}, and this field is past them. It needs sizeof(${struct}).`,
      `${whole}: ${reference} は ${size - into} バイトしかなく、このフィールドはその外です。sizeof(${struct}) の大きさが必要です。`,
    );
  const [first, count] = [Math.ceil(-into / bytes), Math.floor((size - into) / bytes)];
  if (first === count)
    return text(`${whole}: ${reference} has no elements.`, `${whole}: ${reference} には要素がありません。`);
  if (into > 0)
    return text(
      `${whole}: ${reference} points into an array, and from there an index goes from ${first} to ${count - 1}.`,
      `${whole}: ${reference} は配列の途中を指していて、使える添字は ${first} から ${count - 1} までです。`,
    );
  return text(
    `${whole}: ${reference} has ${counted(count, 'element')}, so an index goes from 0 to ${count - 1}.`,
    `${whole}: ${reference} の要素は ${count} 個なので、使える添字は 0 から ${count - 1} までです。`,
  );
}

export const say = {
  nullReference: ({ callee }: Blamed, { whole, reference }: Access): Text =>
    callee === undefined
      ? text(
          `${whole}: ${reference} is null. Make it refer to something first, or test it for null.`,
          `${whole}: ${reference} は null です。先に参照先を代入するか、null でないことを確かめてください。`,
        )
      : text(
          `${callee} was given null, where it needs an array, a string or a struct.`,
          `${callee} に、配列、文字列、構造体ではなく null を渡しています。`,
        ),

  /** The reference points `into` the block by so many bytes. */
  outOfBounds: (blamed: Blamed, access: Access, block: Block, into: number): Text =>
    sentences(
      blamed.callee === undefined
        ? outside(access, block, into)
        : outsideInLibrary(blamed.callee, access, block, into),
      origin(block, blamed),
    ),

  useAfterFree(blamed: Blamed, { whole, reference }: Access, block: Block): Text {
    const { en, ja } = whenFreed(block, blamed);
    const [subject, topic] =
      blamed.callee === undefined
        ? [`${whole}: ${reference} refers to`, `${whole}: ${reference} が指す領域は`]
        : [`${blamed.callee} was given`, `${blamed.callee} に渡した領域は`];
    return sentences(
      text(`${subject} a block that was freed ${en}.`, `${topic}${ja}解放されています。`),
      origin(block, blamed),
    );
  },

  secondFree(blamed: Blamed, block: Block): Text {
    const { en, ja } = whenFreed(block, blamed);
    return sentences(
      text(
        `This frees a block for the second time: it was freed ${en}.`,
        `二重の解放です。この領域は${ja}解放されています。`,
      ),
      origin(block, blamed),
    );
  },

  freesNull: text(
    'free was given null, which ends a C-- program. Test for null first.',
    'free に null を渡しています。C-- ではプログラムが終了するので、先に null でないことを確かめてください。',
  ),

  freesOther: text(
    'free was given something that malloc did not return, such as a static array or the middle of a block.',
    'malloc が返したものではない参照（静的な配列や、領域の途中など）を free に渡しています。',
  ),

  unsignedDivision: (sum: string, result: number): Text =>
    text(
      `${sum} gives ${result} here: C-- divides without a sign, and takes a negative number for one above 32767. Divide positive numbers, and put the sign back afterwards.`,
      `${sum} の結果は ${result} になります。C-- の割り算は符号なしで、負の数を 32768 以上の数として扱います。正の数どうしで割ってから、符号を付けてください。`,
    ),

  shiftedDivision: (sum: string, result: number): Text =>
    text(
      `${sum} gives ${result} here: dividing by a constant power of two rounds a negative number down, and not towards 0. Divide positive numbers, and put the sign back afterwards.`,
      `${sum} の結果は ${result} になります。2 のべき乗の定数で負の数を割ると、商は 0 の側ではなく小さい側に丸められます。正の数どうしで割ってから、符号を付けてください。`,
    ),

  endlessRecursion: ({ names, depth }: Recursion, bytes: number): Text =>
    text(
      `Stack overflow: the recursion ${names.join(' → ')} is ${depth} calls deep, and its ${bytes} bytes of stack have filled memory. Check that it reaches the case that ends it.`,
      `スタックオーバーフローです。再帰 ${names.join(' → ')} が ${depth} 段になり、${bytes} バイトのスタックでメモリがいっぱいです。再帰を終える条件に達するか確かめてください。`,
    ),

  stackMeetsHeap: (bytes: number): Text =>
    text(
      `Stack overflow: the stack has ${bytes} bytes, and the globals and the heap leave it no more. Make an array or a block smaller.`,
      `スタックオーバーフローです。大域変数とヒープが大きいため、スタックを ${bytes} バイトより増やせません。配列や確保する領域を小さくしてください。`,
    ),
};
