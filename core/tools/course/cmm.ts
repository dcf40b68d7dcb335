import { text } from '../../parts/text/language';
import type { Exercise } from '../exercises/exercise-set';
import {
  anyText,
  chapter,
  comment,
  exercise,
  INVITATION,
  listOf,
  sends,
  sum,
  type Trial,
  typing,
} from './kit';

/** Time for the kernel to start, and for the serial line to carry the longest answer. */
const IN_CMM = { machine: 'tac', language: 'cmm', seconds: 1 } as const;

const ONLY_THE_ANSWER = text(
  'Print only what is asked for, with no prompt. To try it yourself, press F5 and type in the terminal.',
  '入力をうながす文などは出さず、答えだけを表示してください。自分で試すには、F5 キーを押してターミナルに入力します。',
);
const UNLIKE_C = text(
  'C-- has no ++ or +=: write i = i + 1. A condition is a comparison, such as n != 0.',
  'C-- に ++ や += はないので、i = i + 1 と書きます。条件は n != 0 のような比較で書きます。',
);

const LINE = ['char[] line = array(80);', ''];
const READ_NUMBER = [
  ...LINE,
  comment(text('Reads a line that has a number.', '数が書かれた 1 行を読みます。'), '//'),
  'int readNumber() {',
  '  fgets(line, 80, stdin);',
  '  return atoi(line);',
  '}',
  '',
];

function program(
  headers: readonly string[],
  before: readonly string[],
  first: readonly string[] = [],
): string[] {
  const main = [...first, comment(INVITATION, '//'), '', 'return 0;'].map((line) => `  ${line}`);
  return [
    ...headers.map((name) => `#include <${name}.hmm>`),
    '',
    ...before,
    'public int main() {',
    ...main,
    '}',
  ];
}

function dialogue(typed: readonly (string | number)[], printed: readonly (string | number)[]): Trial {
  return sends(
    typed.map((line) => `${typing(String(line))}, 0AH`),
    printed.map((line) => `${line}\n`).join(''),
  );
}

function factorsOf(n: number): number[] {
  for (let factor = 2; factor <= n; factor++) if (n % factor === 0) return [factor, ...factorsOf(n / factor)];
  return [];
}

function movesOf(discs: number, from: string, to: string, spare: string): string[] {
  if (discs === 0) return [];
  return [...movesOf(discs - 1, from, spare, to), `${from}>${to}`, ...movesOf(discs - 1, spare, to, from)];
}

const PEG_ORDERS = ['AC', 'AB', 'BA', 'BC', 'CA', 'CB'];

export const CMM: Exercise[] = chapter(text('9. C-- on the TaC', '9. TaC で C--'), [
  exercise<number>({
    ...IN_CMM,
    id: 'cmm-clock',
    level: 1,
    title: text('C--: hours and minutes', 'C--: 時間と分'),
    statement: text(
      'Read a number of minutes, from 0 to 30,000, and print it as hours and minutes on one line. For 135, print "2 h 15 min".',
      '分を表す数（0〜30,000）を読み、時間と分に直して 1 行で表示しましょう。135 なら「2 h 15 min」と表示します。',
    ),
    notes: [ONLY_THE_ANSWER],
    hints: [
      text(
        '/ divides and drops the fraction, and % gives the remainder.',
        '/ は小数部分を切り捨てる割り算で、% は余りです。',
      ),
      text(
        'printf("%d and %d\\n", a, b); prints two numbers, and \\n ends the line.',
        'printf("%d and %d\\n", a, b); で 2 つの数を表示できます。\\n は改行です。',
      ),
    ],
    body: program(['stdio', 'stdlib'], READ_NUMBER, ['int minutes = readNumber();']),
    inputs: [135, 0, 59, 60, 1440, 30_000],
    draw: (random) => random(61, 29_999),
    trial: (minutes) => dialogue([minutes], [`${Math.floor(minutes / 60)} h ${minutes % 60} min`]),
  }),
  exercise<readonly number[]>({
    ...IN_CMM,
    id: 'cmm-scores',
    level: 2,
    title: text('C--: lowest, highest and total', 'C--: 最低点、最高点、合計'),
    statement: text(
      'The first line says how many scores there are, from 1 to 10. Each of the next lines has one score, from 0 to 100. Print the lowest, the highest and the total on one line, with a space between them.',
      '1 行目は点数の個数（1〜10）です。続く行に、点数（0〜100）が 1 つずつあります。最低点、最高点、合計を、空白で区切って 1 行で表示しましょう。',
    ),
    notes: [UNLIKE_C, ONLY_THE_ANSWER],
    hints: [
      text(
        'No array is needed. Keep three variables, and bring them up to date after each score.',
        '配列は要りません。変数を 3 つ用意して、点数を読むたびに更新します。',
      ),
      text(
        'Start the lowest at 100 and the highest at 0. One score may be both, so test for each.',
        '最低点は 100 から、最高点は 0 から始めます。1 つの点数が両方になることもあるので、別々に調べます。',
      ),
    ],
    body: program(['stdio', 'stdlib'], READ_NUMBER, ['int count = readNumber();']),
    inputs: [[70, 45, 90, 62], [58], [0, 0], [90, 60, 30], [10, 20, 30], listOf(10, () => 100)],
    draw: (random) => listOf(random(2, 10), () => random(0, 100)),
    trial: (scores) =>
      dialogue([scores.length, ...scores], [`${Math.min(...scores)} ${Math.max(...scores)} ${sum(scores)}`]),
  }),
  exercise<string>({
    ...IN_CMM,
    id: 'cmm-words',
    level: 3,
    title: text('C--: count the words', 'C--: 単語を数える'),
    statement: text(
      'Read a line of up to 60 small letters and spaces. Print how many words it has and the length of the longest, with a space between them. There may be several spaces together, and spaces at either end. With no word, print "0 0".',
      '英小文字と空白からなる 1 行（60 文字まで）を読みます。単語の個数と、いちばん長い単語の文字数を、空白で区切って表示しましょう。空白は続くことも、行の最初や最後にあることもあります。単語がなければ「0 0」と表示します。',
    ),
    notes: [UNLIKE_C, ONLY_THE_ANSWER],
    hints: [
      text(
        "The characters are line[0], line[1] and so on. After the last comes '\\n'.",
        "文字は line[0]、line[1]…に入っています。最後の文字の次は '\\n' です。",
      ),
      text(
        'Keep the length of the word that you are in. A letter adds 1 to it, and a space sets it to 0.',
        '今読んでいる単語の長さを覚えておきます。英字なら 1 増やし、空白なら 0 に戻します。',
      ),
      text(
        'A word begins when that length becomes 1. Counting there, the last word needs no special care.',
        '長さが 1 になったときが単語の始まりです。そこで数えれば、最後の単語を特別扱いせずに済みます。',
      ),
    ],
    body: program(['stdio'], LINE, ['fgets(line, 80, stdin);']),
    inputs: ['the tac runs programs', '', '   ', 'a', '  two   gaps ', 'longest is first', 'z'.repeat(60)],
    draw: (random) => anyText(random, 'aeinst  ', 10, 60),
    trial: (line) => {
      const lengths = (line.match(/\S+/g) ?? []).map((word) => word.length);
      return dialogue([line], [`${lengths.length} ${Math.max(0, ...lengths)}`]);
    },
  }),
  exercise<number>({
    ...IN_CMM,
    id: 'cmm-factors',
    level: 4,
    title: text('C--: prime factors', 'C--: 素因数分解'),
    statement: text(
      'Read a number from 2 to 30,000, and print it as a product of primes, the smallest first. For 60, print "60 = 2 * 2 * 3 * 5". For a prime such as 7, print "7 = 7".',
      '2〜30,000 の数を読み、素数の積に分解して、小さい順に表示しましょう。60 なら「60 = 2 * 2 * 3 * 5」、7 のような素数なら「7 = 7」と表示します。',
    ),
    notes: [ONLY_THE_ANSWER],
    hints: [
      text(
        'Divide by 2 for as long as that leaves no remainder, then by 3, and so on. No test for primes is needed.',
        '割り切れる間は 2 で割り続け、次は 3 で、と進めます。素数かどうかを調べる必要はありません。',
      ),
      text(
        'Once the divisor times itself is more than what is left, what is left is the last prime.',
        '割る数の 2 乗が残りの数を超えたら、残りの数が最後の素数です。',
      ),
      text(
        'So print " * " after each factor found in the loop, and print what is left at the end.',
        'つまり、ループの中で見つけた因数の後ろには「 * 」を付け、最後に残りの数を表示します。',
      ),
    ],
    body: program(['stdio', 'stdlib'], READ_NUMBER, ['int n = readNumber();']),
    inputs: [60, 2, 7, 49, 16_384, 29_929, 29_989],
    draw: (random) => random(100, 30_000),
    trial: (n) => dialogue([n], [`${n} = ${factorsOf(n).join(' * ')}`]),
  }),
  exercise<readonly [discs: number, pegs: string]>({
    ...IN_CMM,
    id: 'cmm-hanoi',
    level: 5,
    title: text('C--: the tower of Hanoi', 'C--: ハノイの塔'),
    statement: text(
      'There are three pegs, A, B and C. One has a tower of discs, each smaller than the one below. A move takes the top disc of a peg to another peg, but never onto a smaller disc.\nThe first line has the number of discs, from 1 to 5. The second has two letters: the peg that the tower is on, and the peg that it must go to. Print the fewest moves that take it there, one a line. "A>C" is a move from A to C.',
      'A、B、C の 3 本の棒があり、1 本には円盤が大きい順に積まれています。1 手で、いちばん上の円盤を別の棒へ移せます。ただし、小さい円盤の上には置けません。\n1 行目は円盤の枚数（1〜5）です。2 行目の 2 文字は、今ある棒と、移す先の棒です。全部を移す最短の手順を、1 行に 1 手ずつ表示しましょう。A から C へ移す手は「A>C」と書きます。',
    ),
    notes: [ONLY_THE_ANSWER],
    hints: [
      text(
        'To move n discs, move n - 1 to the spare peg, move the largest, and move the n - 1 onto it.',
        'n 枚を移すには、n - 1 枚を残りの棒へ移し、最大の円盤を移してから、n - 1 枚をその上へ移します。',
      ),
      text(
        'Write void move(int n, char from, char to, char spare) above main. It calls itself twice, and does nothing when n is 0. %c prints a character.',
        'main の上に void move(int n, char from, char to, char spare) を書きます。自分自身を 2 回呼び出し、n が 0 なら何もしません。文字は %c で表示します。',
      ),
      text(
        "The spare peg is chr('A' + 'B' + 'C' - from - to).",
        "残りの棒は chr('A' + 'B' + 'C' - from - to) で求められます。",
      ),
    ],
    body: program(['stdio', 'stdlib'], READ_NUMBER, [
      'int discs = readNumber();',
      'fgets(line, 80, stdin);',
      'char from = line[0], to = line[1];',
    ]),
    inputs: [
      [2, 'AC'],
      [1, 'AB'],
      [3, 'CA'],
      [5, 'BC'],
    ],
    draw: (random) => [random(1, 5), PEG_ORDERS[random(0, PEG_ORDERS.length - 1)]],
    trial: ([discs, pegs]) =>
      dialogue(
        [discs, pegs],
        movesOf(discs, pegs[0], pegs[1], 'ABC'.replace(pegs[0], '').replace(pegs[1], '')),
      ),
  }),
]);
