import { text } from '../../parts/text/language';
import type { Exercise } from '../exercises/exercise-set';
import { anyPair, chapter, computes, exercise, type Pair } from './kit';

const COMPARING = text(
  'CMP subtracts only to set the flags: C becomes 1 if the register is the smaller number. JC jumps if C is 1, and JNC if it is 0.',
  'CMP は、引き算をしてフラグだけを変えます。レジスタの値のほうが小さいと、C が 1 になります。JC は C が 1 のとき、JNC は 0 のときにジャンプします。',
);

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

function highAndLow(word: number): number[] {
  return [word >> 8, word & 0xff];
}

export const LOOPS: Exercise[] = chapter(text('2. Choices and loops', '2. 条件判断と繰り返し'), [
  exercise<number>({
    id: 'distance-from-zero',
    level: 2,
    textbook: '5.6.4',
    par: [11, 298],
    title: text('How far from zero?', '0 からの距離'),
    statement: text(
      'A temperature from −127 to 127 is at 80H. Put how far it is from zero at 81H: both −12 and 12 give 12.\nJM jumps if the S flag is 1, which means a negative result. JNM jumps if it is 0.',
      '80H 番地に −127〜127 の温度が入っています。0 からどれだけ離れているかを 81H 番地に入れましょう。−12 でも 12 でも、答えは 12 です。\nJM は S フラグが 1（結果が負）のとき、JNM は 0 のときにジャンプします。',
    ),
    hints: [
      text(
        'LD does not change the flags. SUB and CMP do.',
        'LD ではフラグは変わりません。SUB や CMP なら変わります。',
      ),
      text(
        'Work out 0 minus the number. If that is negative, the number itself was the answer.',
        '0 からその数を引いてみます。結果が負なら、もとの数がそのまま答えです。',
      ),
    ],
    names: { DEGREES: 0x80, ANSWER: 0x81 },
    inputs: [-12, 12, 0, -1, 127, -127],
    draw: (random) => random(-127, 127),
    trial: (n) => computes([n], [Math.abs(n)], 'SDEC'),
  }),
  exercise<Pair>({
    id: 'larger',
    level: 2,
    textbook: '5.7',
    par: [11, 330],
    title: text('The larger one', '大きいほう'),
    statement: text(
      'Two numbers from 0 to 255 are at 80H and 81H. Put the larger one at 82H.',
      '80H 番地と 81H 番地に 0〜255 の数が入っています。大きいほうを 82H 番地に入れましょう。',
    ),
    notes: [COMPARING],
    hints: [
      text(
        'Go by C, not by S. Even 200 − 1 turns S on.',
        'S ではなく C で判断します。S は 200 − 1 でも 1 になってしまいます。',
      ),
      text(
        'Load one number and compare it with the other. Jump over a second LD if you already have the larger.',
        '片方を読み込んで、もう片方と比べます。すでに大きいほうを持っているなら、2 つ目の LD を飛び越します。',
      ),
    ],
    names: { FIRST: 0x80, SECOND: 0x81, LARGER: 0x82 },
    inputs: [
      [17, 45],
      [45, 17],
      [0, 0],
      [200, 1],
      [0, 255],
      [127, 128],
    ],
    draw: anyPair,
    trial: ([a, b]) => computes([a, b], [Math.max(a, b)]),
  }),
  exercise<number>({
    id: 'stack-of-cans',
    level: 2,
    textbook: '5.6.5',
    par: [15, 2932],
    title: text('A stack of cans', '缶の山'),
    statement: text(
      'Cans are stacked with 1 in the top row, 2 in the next, 3 in the next, and so on. The number of rows, from 0 to 22, is at 80H. Put the number of cans at 81H.',
      '缶を、上の段から 1 個、2 個、3 個…となるように積みます。段の数（0〜22）が 80H 番地に入っています。缶が全部でいくつあるかを 81H 番地に入れましょう。',
    ),
    hints: [
      text(
        'Start with the bottom row, and count down. Remember that there may be no rows at all.',
        'いちばん下の段から始めて、1 ずつ減らしていきます。0 段の場合も忘れずに。',
      ),
      text(
        'A register cannot be added to a register. Keep the row in memory: add it to the total, make it one less, and repeat until it is 0.',
        'レジスタどうしの足し算はできません。段の数は主記憶に置き、「合計に足して 1 減らす」を 0 になるまで繰り返します。',
      ),
    ],
    names: { ROWS: 0x80, CANS: 0x81 },
    inputs: [4, 0, 1, 22],
    draw: (random) => random(2, 21),
    trial: (rows) => computes([rows], [(rows * (rows + 1)) / 2]),
  }),
  exercise<Pair>({
    id: 'multiply',
    level: 2,
    textbook: '5.6.5',
    par: [15, 7365],
    title: text('Multiply', '掛け算'),
    statement: text(
      'The TeC has no instruction for multiplying, so teach it how. Multiply the numbers at 80H and 81H, and put the answer at 82H. It is never more than 255. Either number may be 0.',
      'TeC には掛け算の命令がないので、やり方を教えてあげましょう。80H 番地の数と 81H 番地の数を掛けて、82H 番地に入れます。答えは 255 以下です。どちらの数も 0 のことがあります。',
    ),
    hints: [
      text('7 × 6 is 7 added six times, starting from 0.', '7 × 6 は、0 に 7 を 6 回足したものです。'),
      text(
        'Keep the total in G0, and count down in G1. Test the count before you add, or 0 times will become 256 times.',
        'G0 に合計を入れ、G1 で残りの回数を数えます。足す前に回数を調べないと、0 回のつもりが 256 回になります。',
      ),
    ],
    names: { FIRST: 0x80, SECOND: 0x81, PRODUCT: 0x82 },
    inputs: [
      [7, 6],
      [9, 0],
      [0, 9],
      [1, 255],
      [255, 1],
      [15, 17],
    ],
    draw: (random) => [random(2, 17), random(2, 15)],
    trial: ([a, b]) => computes([a, b], [a * b]),
  }),
  exercise<Pair>({
    id: 'divide',
    level: 3,
    textbook: '5.7',
    par: [19, 8568],
    title: text('Fair shares', '山分け'),
    statement: text(
      'Share some marbles equally. The number of marbles (0 to 255) is at 80H, and the number of friends (1 to 255) at 81H. Put how many each friend gets at 82H, and how many are left over at 83H.',
      'ビー玉を同じ数ずつ分けます。ビー玉の数（0〜255）が 80H 番地に、人数（1〜255）が 81H 番地に入っています。1 人分の数を 82H 番地に、余りを 83H 番地に入れましょう。',
    ),
    notes: [COMPARING],
    hints: [
      text('Hand out one marble each, round after round.', '全員に 1 個ずつ配ることを、何度も繰り返します。'),
      text(
        'While the marbles are not fewer than the friends, subtract the friends and count one round.',
        'ビー玉の数が人数以上である間、人数を引いて、引いた回数を数えます。',
      ),
    ],
    names: { MARBLES: 0x80, FRIENDS: 0x81, EACH: 0x82, LEFT: 0x83 },
    inputs: [
      [23, 5],
      [20, 5],
      [0, 3],
      [4, 9],
      [255, 1],
      [255, 255],
      [250, 130],
    ],
    draw: (random) => [random(30, 255), random(2, 20)],
    trial: ([a, b]) => computes([a, b], [Math.floor(a / b), a % b]),
  }),
  exercise<Pair>({
    id: 'add-words',
    level: 3,
    textbook: '5.6.3',
    par: [17, 534],
    title: text('Beyond 255', '255 を超える足し算'),
    statement: text(
      'Two bytes together can count up to 65,535. One such number is at 80H and 81H, and another at 82H and 83H, each with its high byte first. Put their sum at 84H and 85H in the same way. It always fits.\nJC jumps if the C flag is 1, and JNC if it is 0.',
      '2 バイトを組にすると 65,535 まで表せます。そのような数が 80H・81H 番地と 82H・83H 番地に、上位バイト、下位バイトの順で入っています。和を同じ形で 84H・85H 番地に入れましょう。和は必ず 2 バイトに収まります。\nJC は C フラグが 1 のとき、JNC は 0 のときにジャンプします。',
    ),
    hints: [
      text('Do it as on paper: the low bytes first.', '筆算と同じように、下位バイトから足します。'),
      text(
        'If adding the low bytes sets C, the high byte needs 1 more. LD and ST leave C alone.',
        '下位バイトの足し算で C が 1 になったら、上位バイトに 1 を加えます。LD と ST では C は変わりません。',
      ),
    ],
    names: { AHIGH: 0x80, ALOW: 0x81, BHIGH: 0x82, BLOW: 0x83, SUMHIGH: 0x84, SUMLOW: 0x85 },
    inputs: [
      [0x12f0, 0x0320],
      [0, 0],
      [0x00ff, 1],
      [0xfffe, 1],
      [0x0140, 0x0240],
      [0x7f80, 0x7f80],
    ],
    draw: (random) => [random(0, 0x7fff), random(0, 0x7fff)],
    trial: ([a, b]) => computes([a, b].flatMap(highAndLow), highAndLow(a + b), 'TEC'),
  }),
  exercise<Pair>({
    id: 'biggest-tile',
    level: 3,
    textbook: '5.7',
    par: [23, 8992],
    title: text('The biggest tile', 'いちばん大きなタイル'),
    statement: text(
      "A floor's width is at 80H and its depth at 81H, each from 1 to 255. You will cover it with square tiles of one size, without cutting any. Put the side of the biggest tile that will do at 82H. It is the greatest number that divides both.",
      '床の横の長さが 80H 番地に、縦の長さが 81H 番地に入っています（どちらも 1〜255）。同じ大きさの正方形のタイルを、切らずに敷き詰めます。使えるタイルのうち、最大のものの 1 辺を 82H 番地に入れましょう。これは 2 つの数の最大公約数です。',
    ),
    notes: [COMPARING],
    hints: [
      text(
        'Cut the biggest possible square off one end of the floor. The same tile fits what is left.',
        '床の端から、できるだけ大きな正方形を切り取ってみます。残りの床にも、同じタイルが合います。',
      ),
      text(
        'Keep taking the smaller number from the larger, until the two are equal.',
        '2 つの数が等しくなるまで、大きいほうから小さいほうを引き続けます。',
      ),
    ],
    names: { WIDTH: 0x80, DEPTH: 0x81, TILE: 0x82 },
    inputs: [
      [24, 18],
      [1, 1],
      [255, 1],
      [13, 200],
      [99, 99],
      [85, 255],
    ],
    draw: (random) => {
      const tile = random(2, 21);
      return [tile * random(1, 12), tile * random(1, 12)];
    },
    trial: ([a, b]) => computes([a, b], [greatestDivisor(a, b)]),
  }),
]);
