import { text } from '../../parts/text/language';
import type { Exercise } from '../exercises/exercise-set';
import {
  anyText,
  chapter,
  exercise,
  listOf,
  scripted,
  sum,
  WRITE_HERE,
  type Look,
  type Notation,
  type Trial,
  type Triple,
} from './kit';
import { CAPITALS } from './serial';

/** These machines do far more in a second than the TeC, so an endless loop is cut off sooner. */
const TAC_SECONDS = 0.2;
const COMET_SECONDS = 0.02;
const POISON = 9999;

const THE_TAC = text(
  "The TaC's registers, G0 to G11, have 16 bits. Its instructions are much like the TeC's, but the second operand may also be a register, as in ADD G0,G1. MUL multiplies, DIV divides and MOD gives the remainder.",
  'TaC のレジスタ G0〜G11 は 16 ビットです。命令は TeC とよく似ていますが、ADD G0,G1 のようにレジスタどうしでも計算できます。MUL は掛け算、DIV は割り算で、MOD は余りを求めます。',
);
const THE_COMET = text(
  "COMET's registers, GR0 to GR7, have 16 bits. LD, ADDA, SUBA and CPA (compare) take a register, a label, or a number written as =5. JMI, JZE and JPL jump on minus, zero and plus, JNZ on not zero, and JUMP always. RET ends the program.",
  'COMET のレジスタ GR0〜GR7 は 16 ビットです。LD、ADDA、SUBA、CPA（比較）の相手には、レジスタ、ラベル、=5 のように書いた数が使えます。JMI は負、JZE は 0、JPL は正、JNZ は 0 以外のときに、JUMP はいつでもジャンプします。プログラムは RET で終わります。',
);

function casl(data: readonly string[] = []): string[] {
  return ['MAIN    START', WRITE_HERE, '', '        RET', ...data, '        END'];
}

/** The inputs are in registers 1 onwards, and the answer in register 0. */
function inRegisters(prefix: string, inputs: readonly number[], answer: number, notation?: Notation): Trial {
  const result: Look = [`${prefix}0`, answer];
  const poison = answer === 0 ? [`${prefix}0 = ${POISON}`] : [];
  const given = inputs.map((value, i) => `${prefix}${i + 1} = ${value}`);
  return scripted([...poison, ...given, '$RUN', '$WAIT STOP', result], notation);
}

function smallestFactor(n: number): number {
  for (let factor = 2; factor * factor <= n; factor++) if (n % factor === 0) return factor;
  return n;
}

export const OTHER_MACHINES: Exercise[] = chapter(text('8. The TaC and COMET', '8. TaC と COMET'), [
  exercise<Triple>({
    id: 'tac-seconds',
    machine: 'tac',
    level: 2,
    par: [16, 250],
    seconds: TAC_SECONDS,
    title: text('TaC: in seconds', 'TaC: 秒に直す'),
    statement: text(
      'A journey takes G1 hours (0 to 8), G2 minutes and G3 seconds. Put the whole time in G0, in seconds, and halt.',
      '目的地まで G1 時間（0〜8）G2 分 G3 秒かかります。全部で何秒かを G0 に入れて、停止しましょう。',
    ),
    notes: [THE_TAC],
    hints: [
      text('MUL G0,#60 turns hours into minutes.', 'MUL G0,#60 で、時間を分に直せます。'),
      text(
        'Find the whole number of minutes first, and then do the same again for seconds.',
        'まず全部で何分かを求め、同じやり方で秒に直します。',
      ),
    ],
    inputs: [
      [1, 20, 5],
      [0, 0, 0],
      [8, 59, 59],
      [0, 1, 0],
    ],
    draw: (random) => [random(0, 8), random(0, 59), random(0, 59)],
    trial: ([h, m, s]) => inRegisters('G', [h, m, s], 3600 * h + 60 * m + s),
  }),
  exercise<number>({
    id: 'tac-digit-sum',
    machine: 'tac',
    level: 3,
    par: [22, 2430],
    seconds: TAC_SECONDS,
    title: text('TaC: add the digits', 'TaC: 各桁の和'),
    statement: text(
      'G1 holds a number from 0 to 32,767. Put the sum of its decimal digits in G0, and halt. For 1984 that is 1 + 9 + 8 + 4.',
      'G1 に 0〜32,767 の数が入っています。10 進数で書いたときの各桁の和を G0 に入れて、停止しましょう。1984 なら 1 + 9 + 8 + 4 です。',
    ),
    notes: [THE_TAC],
    hints: [
      text(
        'MOD by 10 gives the last digit, and DIV by 10 drops it.',
        '10 で割った余りが一の位です。10 で割ると、その桁がなくなります。',
      ),
      text(
        'MOD changes its register, so do it to a copy. Repeat until the number is 0.',
        'MOD はレジスタを書き換えるので、コピーに対して使います。数が 0 になるまで繰り返します。',
      ),
    ],
    inputs: [1984, 0, 7, 10_000, 29_999, 32_767],
    draw: (random) => random(10, 32_767),
    trial: (n) => inRegisters('G', [n], sum([...String(n)].map(Number))),
  }),
  exercise<number>({
    id: 'tac-factor',
    machine: 'tac',
    level: 4,
    par: [28, 26827],
    seconds: TAC_SECONDS,
    title: text('TaC: is it prime?', 'TaC: 素数かな'),
    statement: text(
      'G1 holds a number from 2 to 30,000. Put the smallest number above 1 that divides it exactly in G0, and halt. For a prime, that is the number itself.\nAfter CMP, JLT, JLE, JGE and JGT jump on <, ≤, ≥ and >.',
      'G1 に 2〜30,000 の数が入っています。この数を割り切る 2 以上の整数のうち、最小のものを G0 に入れて、停止しましょう。素数なら、その数自身が答えです。\nCMP の後の JLT、JLE、JGE、JGT は、それぞれ <、≦、≧、> のときにジャンプします。',
    ),
    notes: [THE_TAC],
    hints: [
      text(
        'Try 2, 3, 4 and so on, until the remainder is 0.',
        '2、3、4…と順に割ってみて、余りが 0 になる数を探します。',
      ),
      text(
        'For speed: once your number times itself is more than G1, G1 must be prime.',
        '速くするには、割る数の 2 乗が G1 を超えたところでやめます。そのとき G1 は素数です。',
      ),
    ],
    inputs: [91, 2, 3, 49, 30_000, 29_929, 29_989],
    draw: (random) => 2 * random(50, 14_999) + 1,
    trial: (n) => inRegisters('G', [n], smallestFactor(n)),
  }),
  exercise<Triple>({
    id: 'comet-middle',
    machine: 'comet',
    level: 2,
    par: [32, 291],
    seconds: COMET_SECONDS,
    title: text('COMET: the middle one', 'COMET: 真ん中の数'),
    statement: text(
      'GR1, GR2 and GR3 hold numbers from −1,000 to 1,000. Put in GR0 the one that would be in the middle if they stood in order.',
      'GR1、GR2、GR3 に −1,000〜1,000 の数が入っています。小さい順に並べたとき真ん中になる数を、GR0 に入れましょう。',
    ),
    notes: [THE_COMET],
    hints: [
      text(
        'First put two of them in order, as a low one and a high one.',
        'まず 2 つだけを比べて、小さいほうと大きいほうに分けます。',
      ),
      text(
        'The third is the answer, unless it is below the low one or above the high one. Then that one is.',
        '3 つ目の数がその間にあれば、それが答えです。範囲の外なら、近いほうの端の数が答えです。',
      ),
    ],
    body: casl(),
    inputs: [
      [30, 10, 20],
      [1, 2, 3],
      [4, 6, 5],
      [8, 7, 9],
      [0, 1000, -1000],
      [-1, -2, -3],
      [5, 9, 5],
    ],
    draw: (random) => [random(-1000, 1000), random(-1000, 1000), random(-1000, 1000)],
    trial: (numbers) => inRegisters('GR', numbers, [...numbers].sort((a, b) => a - b)[1], 'SDEC'),
  }),
  exercise<number[]>({
    id: 'comet-frost',
    machine: 'comet',
    level: 3,
    par: [44, 1101],
    seconds: COMET_SECONDS,
    title: text('COMET: frosty mornings', 'COMET: 氷点下の朝'),
    statement: text(
      'The table TEMPS holds the temperatures of some mornings, and DAYS says how many, from 1 to 10. Count those below zero, and store the count in FROST. Keep these three labels.\nLD GR0,TEMPS,GR1 loads the word that is GR1 places along, and sets the flags. ST GR0,FROST stores one.',
      '表 TEMPS に毎朝の気温が、DAYS にその日数（1〜10）が入っています。氷点下（0 未満）だった日を数えて、FROST に入れましょう。この 3 つのラベルは残しておいてください。\nLD GR0,TEMPS,GR1 は、表の先頭から GR1 だけ進んだ番地の値を読み込み、フラグも変えます。書き込みは ST GR0,FROST です。',
    ),
    notes: [THE_COMET],
    hints: [
      text(
        'Use one register as the index and another for the count. GR0 cannot be an index.',
        'レジスタを、インデクス用と日数を数える用に分けます。GR0 はインデクスには使えません。',
      ),
      text(
        'Load each temperature, and count it if JMI would jump. Zero is not below zero.',
        '気温を順に読み込み、負なら数えます。0 は氷点下に含めません。',
      ),
    ],
    body: casl(['DAYS    DS      1', 'TEMPS   DS      10', 'FROST   DS      1']),
    inputs: [[3, -2, -5, 1], [0], [-1], [5, 0, 8], listOf(10, (i) => -1 - i)],
    draw: (random) => listOf(random(2, 10), () => random(-9, 9)),
    trial: (temperatures) =>
      scripted([
        `[DAYS] = ${temperatures.length}`,
        ...temperatures.map((degrees, i) => `[TEMPS+${i}] = ${degrees}`),
        '$RUN',
        '$WAIT STOP',
        ['[FROST]', temperatures.filter((degrees) => degrees < 0).length],
      ]),
  }),
  exercise<string>({
    id: 'comet-palindrome',
    machine: 'comet',
    level: 4,
    par: [124, 1251],
    seconds: COMET_SECONDS,
    title: text('COMET: both ways', 'COMET: 回文'),
    statement: text(
      'Read one line of 1 to 20 capital letters. Print YES if it reads the same backwards, and NO if it does not.\nIN LINE,LEN reads a line into LINE, a character to a word, and its length into LEN. OUT YES,THREE prints the three characters at YES. LD GR0,LINE,GR1 loads the character that is GR1 places along.',
      '1〜20 文字の英大文字を 1 行読み込みます。逆から読んでも同じなら YES、違うなら NO と出力しましょう。\nIN LINE,LEN は、1 行を LINE に 1 語 1 文字で読み込み、文字数を LEN に入れます。OUT YES,THREE は、YES からの 3 文字を出力します。LD GR0,LINE,GR1 で、先頭から GR1 だけ進んだ位置の文字を読み込めます。',
    ),
    notes: [THE_COMET],
    hints: [
      text(
        'Compare the first letter with the last, which is LEN − 1 places along.',
        '最初の文字と最後の文字を比べます。最後の文字の位置は LEN − 1 です。',
      ),
      text(
        'Move two indexes towards each other. One difference means NO. If they meet or cross without one, it is YES.',
        '2 つのインデクスを両端から近づけます。1 か所でも違えば NO、違わないまま出会うかすれ違えば YES です。',
      ),
    ],
    body: casl([
      'LINE    DS      256',
      'LEN     DS      1',
      "YES     DC      'YES'",
      'THREE   DC      3',
      "NO      DC      'NO'",
      'TWO     DC      2',
    ]),
    inputs: ['LEVEL', 'LEMON', 'A', 'NOON', 'AB', 'ABCA', 'ABCDEFGHIJJIHGFEDCBA'],
    draw: (random) => {
      const half = anyText(random, CAPITALS, 2, 8);
      return half + anyText(random, 'XY', 1, 3) + [...half].reverse().join('');
    },
    trial: (word) => ({
      script: [`$SERIAL "${word}", 0AH`, '$RUN', '$WAIT STOP'],
      expect: word === [...word].reverse().join('') ? 'YES\n' : 'NO\n',
    }),
  }),
]);
