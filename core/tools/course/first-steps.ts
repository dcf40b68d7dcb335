import { text } from '../../parts/text/language';
import type { Exercise } from '../exercises/exercise-set';
import {
  anyByte,
  anyPair,
  chapter,
  computes,
  exercise,
  from,
  leaves,
  sum,
  type Pair,
  type Triple,
} from './kit';

export const FIRST_STEPS: Exercise[] = chapter(text('1. First steps', '1. はじめの一歩'), [
  exercise<number>({
    id: 'copy-byte',
    level: 1,
    textbook: '5.4',
    par: [5, 180],
    title: text('Copy a byte', '1 バイトのコピー'),
    statement: text(
      'There is a number at address 80H. Copy it to 81H, and halt.\nYour program starts at 00H. It is tried with several numbers, so it must work for any of them.\nThe EQU lines of the starting text give the addresses names, so you can write FROM for 80H.',
      '主記憶の 80H 番地に数が入っています。これを 81H 番地にコピーして、停止しましょう。\nプログラムは 00H 番地から始めます。いろいろな数で試すので、どんな数でも正しく動くようにしてください。\nはじめから書いてある EQU の行は、番地に名前を付けています。80H の代わりに FROM と書けます。',
    ),
    hints: [
      text(
        'No instruction copies from memory to memory. Go through a register.',
        '主記憶から主記憶へ直接コピーする命令はありません。レジスタを経由します。',
      ),
      text(
        'LD brings a byte into G0, and ST puts G0 into memory.',
        'LD で G0 に読み込み、ST で G0 の値を主記憶に書き込みます。',
      ),
    ],
    names: { FROM: 0x80, TO: 0x81 },
    inputs: [42, 0, 255, 128],
    draw: anyByte,
    trial: (n) => leaves({ 0x80: n }, from(0x80, [n, n])),
  }),
  exercise<Pair>({
    id: 'swap-bytes',
    level: 1,
    textbook: '5.4',
    par: [9, 320],
    title: text('Change places', '入れ替え'),
    statement: text(
      'Make the numbers at 80H and 81H change places.',
      '80H 番地の数と 81H 番地の数を入れ替えましょう。',
    ),
    hints: [
      text(
        'ST wipes out what was there before. Which number would you lose?',
        'ST で書き込むと、前の値は消えてしまいます。どちらの数がなくなるでしょう。',
      ),
      text(
        'Load both numbers, into G0 and G1, before you store either.',
        '書き込む前に、2 つの数を G0 と G1 に読み込んでおきます。',
      ),
    ],
    names: { LEFT: 0x80, RIGHT: 0x81 },
    inputs: [
      [3, 8],
      [0, 255],
      [255, 0],
      [7, 7],
    ],
    draw: anyPair,
    trial: ([a, b]) => leaves(from(0x80, [a, b]), from(0x80, [b, a])),
  }),
  exercise<Triple>({
    id: 'total-score',
    level: 1,
    textbook: '5.5.1',
    par: [9, 320],
    title: text('Total score', '合計点'),
    statement: text(
      'Your scores in three games are at 80H, 81H and 82H. Put their total at 83H. It is never more than 255.',
      '3 回のゲームの得点が 80H、81H、82H 番地に入っています。合計を 83H 番地に入れましょう。合計が 255 を超えることはありません。',
    ),
    hints: [
      text('ADD adds a byte in memory to a register.', 'ADD は、主記憶の値をレジスタに足します。'),
      text(
        'Load the first score, add the other two in turn, and store the result.',
        '1 回目の得点を読み込み、残りの 2 つを順に足してから書き込みます。',
      ),
    ],
    names: { FIRST: 0x80, SECOND: 0x81, THIRD: 0x82, TOTAL: 0x83 },
    inputs: [
      [20, 35, 12],
      [0, 0, 0],
      [85, 85, 85],
      [0, 0, 200],
    ],
    draw: (random) => [random(0, 85), random(0, 85), random(0, 85)],
    trial: (scores) => computes(scores, [sum(scores)]),
  }),
  exercise<Pair>({
    id: 'change',
    level: 1,
    textbook: '5.5.2',
    par: [9, 300],
    title: text('Your change', 'おつり'),
    statement: text(
      'You buy two sweets, and pay with 200 yen. Their prices are at 80H and 81H, and together they cost 200 yen or less. Put your change at 82H.',
      'お菓子を 2 つ買って、200 円を出しました。値段は 80H 番地と 81H 番地に入っていて、合わせて 200 円以下です。おつりを 82H 番地に入れましょう。',
    ),
    hints: [
      text(
        '#200 means the number 200 itself. Without the #, it means the byte at address 200.',
        '#200 と書くと 200 という数そのものです。# がないと、200 番地の内容という意味になります。',
      ),
      text(
        'Start with 200 in a register, and take each price away with SUB.',
        'レジスタに 200 を入れておき、SUB で値段を 1 つずつ引きます。',
      ),
    ],
    names: { GUM: 0x80, CANDY: 0x81, CHANGE: 0x82 },
    inputs: [
      [60, 110],
      [100, 100],
      [0, 0],
      [199, 0],
    ],
    draw: (random) => [random(1, 100), random(1, 100)],
    trial: ([a, b]) => computes([a, b], [200 - a - b]),
  }),
  exercise<number>({
    id: 'negate',
    level: 1,
    textbook: '5.5.2',
    par: [7, 230],
    title: text('Plus to minus', '符号の反転'),
    statement: text(
      "The byte at 80H is a number from −127 to 127, in two's complement. Put it at 81H with the opposite sign: 5 becomes −5, and −5 becomes 5.",
      '80H 番地に、−127〜127 の数が 2 の補数で入っています。符号を逆にして 81H 番地に入れましょう。5 なら −5、−5 なら 5 です。',
    ),
    hints: [
      text(
        'ADD and SUB work on negative numbers just as they are.',
        'ADD と SUB は、負の数にもそのまま使えます。',
      ),
      text('What must you subtract 5 from, to get −5?', '何から 5 を引くと −5 になるでしょう。'),
    ],
    names: { NUMBER: 0x80, ANSWER: 0x81 },
    inputs: [5, -5, 0, 127, -127, -1],
    draw: (random) => random(-127, 127),
    trial: (n) => computes([n], [-n], 'SDEC'),
  }),
  exercise<Pair>({
    id: 'fence',
    level: 1,
    textbook: '5.5',
    par: [13, 440],
    title: text('Round the field', '畑のまわり'),
    statement: text(
      'A field is a rectangle. Its width in metres is at 80H and its depth at 81H, each from 1 to 60. A fence goes all the way round, except for a gate 1 metre wide. Put the length of the fence at 82H.',
      '長方形の畑があります。横の長さが 80H 番地に、縦の長さが 81H 番地に入っています（どちらも 1〜60 m）。幅 1 m の出入口だけを残して、まわりを柵で囲みます。柵の長さを 82H 番地に入れましょう。',
    ),
    hints: [
      text(
        'The TeC cannot multiply, but it can add the same thing twice.',
        'TeC に掛け算の命令はありませんが、同じ数を 2 回足すことはできます。',
      ),
      text('Add up all four sides, and then take away #1.', '4 つの辺をすべて足してから、#1 を引きます。'),
    ],
    names: { WIDTH: 0x80, DEPTH: 0x81, FENCE: 0x82 },
    inputs: [
      [12, 7],
      [1, 1],
      [60, 60],
      [1, 60],
    ],
    draw: (random) => [random(1, 60), random(1, 60)],
    trial: ([width, depth]) => computes([width, depth], [2 * (width + depth) - 1]),
  }),
]);
