import { text } from '../../parts/text/language';
import type { Exercise } from '../exercises/exercise-set';
import { anyByte, anyPair, chapter, computes, exercise, listOf, sum, type Pair } from './kit';

const SHIFTING = text(
  'SHLL G0 moves every bit of G0 one place to the left, and SHRL G0 one place to the right. A 0 comes in, and the bit that falls out goes to the C flag. JC jumps if C is 1, and JNC if it is 0.',
  'SHLL G0 は G0 の全ビットを左へ、SHRL G0 は右へ 1 桁ずらします（シフト）。空いた桁には 0 が入り、はみ出したビットは C フラグに入ります。JC は C が 1 のとき、JNC は 0 のときにジャンプします。',
);
const LOGIC = text(
  'AND gives 1 where both bits are 1, OR where either is 1, and XOR where they differ.',
  'AND は両方が 1 の桁を、OR はどちらかが 1 の桁を、XOR は互いに違う桁を 1 にします。',
);

/** Bit 0 first. */
function bitsOf(byte: number): number[] {
  return listOf(8, (i) => (byte >> i) & 1);
}

export const BITS: Exercise[] = chapter(text('3. Bit tricks', '3. ビットの技'), [
  exercise<number>({
    id: 'times-ten',
    level: 2,
    textbook: '5.8.2',
    par: [10, 370],
    title: text('Times ten', '10 倍'),
    statement: text(
      'Multiply the number at 80H (0 to 25) by ten, and put it at 81H. Can you do it without a loop?',
      '80H 番地の数（0〜25）を 10 倍して、81H 番地に入れましょう。繰り返しを使わずにできるでしょうか。',
    ),
    notes: [SHIFTING],
    hints: [
      text('A shift to the left doubles a number.', '左に 1 回シフトすると 2 倍になります。'),
      text('10 is (4 + 1) × 2.', '10 は (4 + 1) × 2 です。'),
    ],
    names: { NUMBER: 0x80, ANSWER: 0x81 },
    inputs: [7, 0, 1, 25],
    draw: (random) => random(2, 24),
    trial: (n) => computes([n], [10 * n]),
  }),
  exercise<number>({
    id: 'three-lamps',
    level: 2,
    textbook: '5.9',
    par: [11, 330],
    title: text('On, off and over', 'つける・消す・反転する'),
    statement: text(
      'The bits of the byte at 80H stand for eight lamps, with bit 7 on the left. Turn bit 7 on, turn bit 0 off, and flip bit 3. Leave the others as they are, and put the result at 81H.',
      '80H 番地の 8 つのビットは、8 個のランプを表しています（左端がビット 7）。ビット 7 をつけ、ビット 0 を消し、ビット 3 を反転して、81H 番地に入れましょう。ほかのビットは変えません。',
    ),
    notes: [LOGIC],
    hints: [
      text('Each of the three jobs takes one instruction.', '3 つの操作は、それぞれ 1 命令でできます。'),
      text(
        'OR with 1 turns a bit on, AND with 0 turns it off, and XOR with 1 flips it. Write each pattern in binary first.',
        '1 と OR をとるとつき、0 と AND をとると消え、1 と XOR をとると反転します。使う値を、まず 2 進数で書いてみましょう。',
      ),
    ],
    names: { BEFORE: 0x80, AFTER: 0x81 },
    inputs: [0x35, 0, 0xff, 0x88, 0x77],
    draw: anyByte,
    trial: (n) => computes([n], [((n | 0x80) & 0xfe) ^ 0x08], 'TEC'),
  }),
  exercise<number>({
    id: 'swap-digits',
    level: 2,
    textbook: '5.9.2',
    par: [19, 710],
    title: text('Swap the digits', '桁の入れ替え'),
    statement: text(
      'A byte is two hexadecimal digits. Swap the two digits of the byte at 80H, and put it at 81H: 3AH becomes A3H.',
      '1 バイトは 16 進数で 2 桁です。80H 番地の値の 2 つの桁を入れ替えて、81H 番地に入れましょう。3AH なら A3H になります。',
    ),
    notes: [SHIFTING, LOGIC],
    hints: [
      text('One hexadecimal digit is four bits.', '16 進数の 1 桁は 4 ビットです。'),
      text(
        'Shift one copy four places left and another four places right, and then join them.',
        '左に 4 回シフトしたものと、右に 4 回シフトしたものを作り、1 つに合わせます。',
      ),
    ],
    names: { BEFORE: 0x80, AFTER: 0x81 },
    inputs: [0x3a, 0, 0xff, 0xf0, 0x0f, 0x81],
    draw: anyByte,
    trial: (n) => computes([n], [(n % 16) * 16 + (n >> 4)], 'TEC'),
  }),
  exercise<number>({
    id: 'count-ones',
    level: 3,
    textbook: '5.8.4',
    par: [16, 1595],
    title: text('Count the ones', '1 の個数'),
    statement: text(
      'How many bits of the byte at 80H are 1? Put the count at 81H. B4H is 1011 0100, so it has four.',
      '80H 番地の値には、1 のビットがいくつあるでしょう。個数を 81H 番地に入れましょう。B4H は 1011 0100 なので 4 個です。',
    ),
    notes: [SHIFTING],
    hints: [
      text('Push the bits out one at a time, and look at C.', 'ビットを 1 つずつ押し出して、C を調べます。'),
      text(
        'Count each time a shift sets C. You can stop as soon as nothing but zeros is left.',
        'シフトして C が 1 になった回数を数えます。残りが 0 になったら、そこで終わってかまいません。',
      ),
    ],
    names: { BITS: 0x80, COUNT: 0x81 },
    inputs: [0xb4, 0, 0xff, 0x80, 0x01],
    draw: anyByte,
    trial: (n) => computes([n], [sum(bitsOf(n))], 'TEC'),
  }),
  exercise<Pair>({
    id: 'average',
    level: 3,
    textbook: '5.8.4',
    par: [15, 384],
    title: text('Halfway', '2 つの数の平均'),
    statement: text(
      'Put the average of the numbers at 80H and 81H at 82H, rounded down. Each is from 0 to 255, so their sum may not fit in a byte, although the average always does.',
      '80H 番地と 81H 番地の数の平均を、小数点以下を切り捨てて 82H 番地に入れましょう。どちらも 0〜255 です。平均は必ず 1 バイトに収まりますが、和は収まるとは限りません。',
    ),
    notes: [SHIFTING],
    hints: [
      text('A shift to the right halves a number.', '右に 1 回シフトすると半分になります。'),
      text(
        'After ADD, the C flag is a ninth bit, worth 256. What is it worth after halving?',
        'ADD の直後の C フラグは、256 の重みを持つ 9 ビット目です。半分にすると、いくつになるでしょう。',
      ),
    ],
    names: { FIRST: 0x80, SECOND: 0x81, AVERAGE: 0x82 },
    inputs: [
      [30, 51],
      [0, 1],
      [255, 255],
      [128, 128],
      [3, 5],
      [255, 0],
    ],
    draw: anyPair,
    trial: ([a, b]) => computes([a, b], [Math.floor((a + b) / 2)]),
  }),
  exercise<number>({
    id: 'mirror',
    level: 3,
    textbook: '5.8',
    par: [19, 2246],
    title: text('In the mirror', '鏡に映したビット'),
    statement: text(
      'Put the bits of the byte at 80H in the opposite order, and store them at 81H. 1101 0000 (D0H) becomes 0000 1011 (0BH).',
      '80H 番地の値のビットを逆の順に並べて、81H 番地に入れましょう。1101 0000（D0H）なら 0000 1011（0BH）になります。',
    ),
    notes: [SHIFTING],
    hints: [
      text(
        'Move a pile of plates one by one, and the new pile is in the opposite order.',
        '積んだ皿を 1 枚ずつ隣へ移すと、順番が逆になります。',
      ),
      text(
        'Eight times: shift the answer left, shift the input right, and add 1 to the answer if a 1 fell out.',
        '「答えを左にシフトし、もとの値を右にシフトして、1 がはみ出したら答えに 1 を足す」を 8 回繰り返します。',
      ),
    ],
    names: { BEFORE: 0x80, AFTER: 0x81 },
    inputs: [0xd0, 0, 0xff, 0x01, 0x80, 0x55],
    draw: anyByte,
    trial: (n) => computes([n], [parseInt(bitsOf(n).join(''), 2)], 'TEC'),
  }),
  exercise<Pair>({
    id: 'long-multiply',
    level: 5,
    textbook: '5.8',
    par: [38, 5614],
    title: text('Long multiplication', '掛け算の筆算'),
    statement: text(
      'Multiply the bytes at 80H and 81H, each from 0 to 255. The answer needs two bytes: put the high one at 82H and the low one at 83H.\nAdding over and over will pass, but to come near par, work as you would on paper, in binary.',
      '80H 番地と 81H 番地の数（どちらも 0〜255）を掛けましょう。答えは 2 バイトになります。上位バイトを 82H 番地に、下位バイトを 83H 番地に入れてください。\n足し算の繰り返しでも合格できますが、速さを目指すなら 2 進数の筆算に挑戦しましょう。',
    ),
    notes: [SHIFTING],
    hints: [
      text(
        'In binary, each row of the working is either the first number or nothing.',
        '2 進数の筆算では、途中の各行は「掛けられる数そのもの」か「0」のどちらかです。',
      ),
      text(
        'To double two bytes, shift the high one, then the low one, and add the bit that fell out to the high one.',
        '2 バイトの数を 2 倍するには、上位、下位の順に左シフトし、下位からはみ出したビットを上位に足します。',
      ),
      text(
        'Take the bits of the second number from the left. For each, double the answer, and add the first number if the bit is 1.',
        '掛ける数のビットを左から順に見ます。1 ビットごとに答えを 2 倍し、そのビットが 1 なら掛けられる数を足します。',
      ),
    ],
    names: { FIRST: 0x80, SECOND: 0x81, HIGH: 0x82, LOW: 0x83 },
    inputs: [
      [0x34, 0x12],
      [0, 0xff],
      [0xff, 0],
      [0xff, 0xff],
      [0x80, 2],
      [1, 1],
    ],
    draw: anyPair,
    trial: ([a, b]) => computes([a, b], [(a * b) >> 8, (a * b) & 0xff], 'TEC'),
  }),
]);
