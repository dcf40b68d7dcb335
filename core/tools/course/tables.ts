import { text } from '../../parts/text/language';
import type { Exercise } from '../exercises/exercise-set';
import {
  anyByte,
  chapter,
  computes,
  exercise,
  from,
  leaves,
  listOf,
  sum,
  type Cells,
  type Random,
} from './kit';

const TABLE = 0x90;
const LONGEST = 12;
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const THE_TABLE = text(
  'The table starts at 90H. Its length, from 1 to 12, is at 80H.',
  '表は 90H 番地から始まります。データの個数（1〜12）は 80H 番地に入っています。',
);

function anyTable(random: Random): number[] {
  return listOf(random(2, LONGEST), () => anyByte(random));
}

function table(values: readonly number[]): Cells {
  return { 0x80: values.length, ...from(TABLE, values) };
}

export const TABLES: Exercise[] = chapter(text('4. Tables', '4. 表の処理'), [
  exercise<number>({
    id: 'days-in-month',
    level: 2,
    textbook: '5.10.2',
    par: [19, 300],
    title: text('Days in a month', '月の日数'),
    statement: text(
      'A month, from 1 to 12, is at 80H. Put the number of its days at 81H. February has 28.\nDC puts bytes of your own into a program, as in: LIST DC 5,10,15',
      '80H 番地に月（1〜12）が入っています。その月の日数を 81H 番地に入れましょう。2 月は 28 日とします。\nDC を使うと、プログラムの中にデータを並べられます。例: LIST DC 5,10,15',
    ),
    hints: [
      text(
        'You need no jumps. Write the twelve answers in a table, after the HALT.',
        'ジャンプは要りません。HALT の後ろに、12 か月分の答えを表にして並べます。',
      ),
      text(
        'With the month in G1, an address followed by ,G1 picks one out. Mind that the first is 0 places along, not 1.',
        '月を G1 に入れ、インデクスドモードで表を読みます。表の先頭は 1 番目ではなく 0 番目であることに注意しましょう。',
      ),
    ],
    names: { MONTH: 0x80, DAYS: 0x81 },
    inputs: [4, 1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12],
    draw: (random) => random(1, 12),
    trial: (month) => computes([month], [DAYS[month - 1]]),
  }),
  exercise<number[]>({
    id: 'table-sum',
    level: 2,
    textbook: '5.10.4',
    par: [15, 1544],
    title: text('The piggy bank', '貯金箱'),
    statement: text(
      'A table lists the coins in a piggy bank. Add them up, and put the total at 81H. It is never more than 255. What lies after the table is not your money!',
      '貯金箱の中の硬貨の金額が、表になっています。合計を 81H 番地に入れましょう。合計は 255 以下です。表の後ろにある値まで足さないように気を付けてください。',
    ),
    notes: [THE_TABLE],
    hints: [
      text(
        'ADD G0,TABLE,G1 adds the byte that is G1 places along the table.',
        'ADD G0,TABLE,G1 で、表の先頭から G1 だけ進んだ番地の値を足せます。',
      ),
      text(
        'Start G1 at 0. Add 1 to it each time round, and stop when it equals the length.',
        'G1 を 0 から 1 ずつ増やし、データの個数と等しくなったら終わります。',
      ),
    ],
    names: { LENGTH: 0x80, TOTAL: 0x81, TABLE },
    inputs: [[10, 50, 5, 1], [100], [100, 100, 50, 5], listOf(LONGEST, () => 10)],
    draw: (random) => listOf(random(2, LONGEST), () => [1, 5, 10][random(0, 2)]),
    trial: (coins) => leaves({ ...table(coins), [TABLE + coins.length]: 99 }, { 0x81: sum(coins) }),
  }),
  exercise<number[]>({
    id: 'high-score',
    level: 3,
    textbook: '5.10.4',
    par: [17, 1620],
    title: text('High score', '最高得点'),
    statement: text(
      'A table holds scores from 0 to 255. Put the highest at 81H. What lies after the table is not a score.',
      '0〜255 の得点が表になっています。最高得点を 81H 番地に入れましょう。表の後ろにある値は、得点ではありません。',
    ),
    notes: [THE_TABLE],
    hints: [
      text('Keep the best so far in a register.', 'そこまでの最高得点を、レジスタに覚えておきます。'),
      text(
        'Compare it with each score in turn. If CMP sets C, the score is higher, so load it.',
        '表の得点と順に比べます。CMP で C が 1 になったら表の得点のほうが高いので、それを読み込みます。',
      ),
    ],
    names: { LENGTH: 0x80, BEST: 0x81, TABLE },
    inputs: [[40, 95, 12, 70], [0], [255, 1, 254], [1, 2, 3, 200], [127, 128], listOf(LONGEST, (i) => i)],
    draw: anyTable,
    trial: (scores) =>
      leaves({ ...table(scores), [TABLE + scores.length]: 250 }, { 0x81: Math.max(...scores) }),
  }),
  exercise<readonly [number, number[]]>({
    id: 'find',
    level: 3,
    textbook: '5.10.4',
    par: [19, 1270],
    title: text('Hide and seek', 'かくれんぼ'),
    statement: text(
      'The number at 81H may be hiding in a table. Put the place where it first appears at 82H, counting from 1. If it is not there, put 0.',
      '81H 番地の数が、表のどこかに隠れているかもしれません。最初に現れるのが何番目か（先頭は 1 番目）を 82H 番地に入れましょう。見つからなければ 0 を入れます。',
    ),
    notes: [THE_TABLE],
    hints: [
      text(
        'The loop has two ways out: found, and no more to look at.',
        '繰り返しの出口は、「見つかった」と「表が終わった」の 2 つです。',
      ),
      text(
        'Go along the table with G1, using CMP and JZ. The place is 1 more than the distance from the start.',
        'G1 で表をたどりながら、CMP と JZ で調べます。答えは、先頭からの距離に 1 を足した数です。',
      ),
    ],
    names: { LENGTH: 0x80, WANTED: 0x81, PLACE: 0x82, TABLE },
    inputs: [
      [7, [12, 30, 7, 55]],
      [9, [9]],
      [5, [1, 2, 3]],
      [4, [8, 4, 4, 4]],
      [0, [6, 5]],
      [0, [3, 0]],
      [11, listOf(LONGEST, (i) => i)],
    ],
    draw: (random) => {
      const values = anyTable(random);
      return [values[random(0, values.length - 1)], values];
    },
    trial: ([wanted, values]) =>
      leaves({ ...table(values), 0x81: wanted }, { 0x82: values.indexOf(wanted) + 1 }),
  }),
  exercise<number[]>({
    id: 'reverse-table',
    level: 4,
    textbook: '5.10.4',
    par: [27, 2351],
    title: text('About turn', '回れ右'),
    statement: text(
      'Turn a table round where it stands, so that its last byte comes first.',
      '表のデータを、同じ場所で逆の順に並べ替えましょう。最後のデータが先頭になります。',
    ),
    notes: [THE_TABLE],
    hints: [
      text(
        'Swap the two ends, then the next two, and so on. What happens if you go on past the middle?',
        '両端を入れ替え、次にその内側を入れ替えます。真ん中を過ぎても続けると、どうなるでしょう。',
      ),
      text(
        'Let G1 go up from the start and G2 down from the end, until they meet or cross. You will need a spare byte of memory.',
        'G1 は先頭から、G2 は末尾から進め、出会うかすれ違ったら終わります。作業用に主記憶を 1 バイト使いましょう。',
      ),
    ],
    names: { LENGTH: 0x80, TABLE },
    inputs: [[1, 2, 3, 4, 5], [9], [0, 255], [10, 20, 30, 40], listOf(LONGEST, (i) => i)],
    draw: anyTable,
    trial: (values) => leaves(table(values), from(TABLE, [...values].reverse())),
  }),
  exercise<number[]>({
    id: 'sort',
    level: 5,
    textbook: '5.10.4',
    par: [31, 13086],
    title: text('Line up', '小さい順に整列'),
    statement: text(
      'Sort a table where it stands, with the smallest number first. The numbers are from 0 to 255, and some may be equal.',
      '表のデータを、同じ場所で小さい順に並べ替えましょう。データは 0〜255 で、同じ数が含まれることもあります。',
    ),
    notes: [THE_TABLE],
    hints: [
      text(
        'TABLE,G1 and TABLE+1,G1 are neighbours. Swap them if they are in the wrong order.',
        'TABLE,G1 と TABLE+1,G1 は隣どうしです。順番が逆なら入れ替えます。',
      ),
      text(
        'One trip along the table carries the largest to the end. Repeat with a table that is one shorter, until one is left.',
        '表の端まで 1 回たどると、最大の数が末尾に移ります。範囲を 1 つずつ縮めながら、残りが 1 個になるまで繰り返します。',
      ),
    ],
    names: { LENGTH: 0x80, TABLE },
    inputs: [
      [30, 10, 40, 20],
      [5],
      [1, 2, 3],
      [7, 3, 7, 3],
      [255, 128, 0, 127],
      listOf(LONGEST, (i) => LONGEST - i),
    ],
    draw: anyTable,
    trial: (values) =>
      leaves(
        table(values),
        from(
          TABLE,
          [...values].sort((a, b) => a - b),
        ),
      ),
  }),
]);
