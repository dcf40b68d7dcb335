import { hex } from '../../parts/text/hex';
import { text } from '../../parts/text/language';
import type { Exercise } from '../exercises/exercise-set';
import {
  anyByte,
  anyText,
  chapter,
  comment,
  exercise,
  from,
  HALT,
  leaves,
  scripted,
  sends,
  SET_STACK,
  setting,
  typing,
  WRITE_HERE,
  type Triple,
} from './kit';
import { CAPITALS, RECEIVING, SENDING, SERIAL_PORTS } from './serial';

/** By now the student has written the waiting loops, so they are given. */
const WITH_SEND = [
  SET_STACK,
  WRITE_HERE,
  '',
  HALT,
  '',
  comment(text('Sends the character in G0.', 'G0 の文字を送ります。')),
  'SEND    PUSH    G1',
  'BUSY    IN      G1,STATUS',
  '        AND     G1,#80H',
  '        JZ      BUSY',
  '        OUT     G0,DATA',
  '        POP     G1',
  '        RET',
];
const RECEIVE = [
  '',
  comment(text('Receives a character in G0.', '1 文字を G0 に受け取ります。')),
  'RECEIVE IN      G0,STATUS',
  '        AND     G0,#40H',
  '        JZ      RECEIVE',
  '        IN      G0,DATA',
  '        RET',
];

/** CALL 10H, and HALT. A case brings its own, since the student's could do the subroutine's work. */
const CALLER = [0xb0, 0x10, 0xff];

const DIGITS = text(
  "The codes of the digits are in order: #'0' is 30H, and #'9' is 39H.",
  "数字の文字コードは順番に並んでいます。#'0' は 30H、#'9' は 39H です。",
);

export const SUBROUTINES: Exercise[] = chapter(
  text('6. Subroutines and numbers', '6. サブルーチンと数の入出力'),
  [
    exercise<string>({
      id: 'backwards',
      level: 3,
      textbook: '6.2',
      par: [43, 320108],
      title: text('Backwards', 'さかさ言葉'),
      statement: text(
        'Up to 20 letters arrive on the serial line, and then a full stop (.). Send the letters back in the opposite order, without the full stop, and halt.',
        'シリアルから 20 文字までの英字が届き、最後にピリオド（.）が届きます。英字を逆の順に送り返して、停止しましょう。ピリオドは送りません。',
      ),
      notes: [RECEIVING, SENDING],
      hints: [
        text(
          'What goes onto the stack last comes off it first.',
          'スタックからは、最後に入れたものが最初に出てきます。',
        ),
        text(
          'PUSH each letter and count it. After the full stop, POP and send that many, which may be none.',
          '文字を数えながら PUSH します。ピリオドが届いたら、その数だけ POP して送ります。0 文字の場合に注意しましょう。',
        ),
      ],
      names: SERIAL_PORTS,
      body: [...WITH_SEND, ...RECEIVE],
      inputs: ['STAR', '', 'Q', CAPITALS.slice(0, 20)],
      draw: (random) => anyText(random, CAPITALS, 2, 10),
      trial: (word) => sends([typing(`${word}.`)], [...word].reverse().join('')),
    }),
    exercise<Triple>({
      id: 'tidy-subroutine',
      level: 3,
      textbook: '6.3',
      par: [24, 6842],
      title: text('A tidy subroutine', '行儀のよいサブルーチン'),
      statement: text(
        'Write a subroutine at 10H that multiplies G0 by G1, and returns with the answer in G0. The answer is never more than 255. The caller still needs G1 and G2, so they must come back unchanged.\nEach case calls it from a little program of its own at 80H.',
        'G0 と G1 を掛け、答えを G0 に入れて戻るサブルーチンを、10H 番地から作りましょう。答えは 255 以下です。呼び出した側は G1 と G2 をまだ使うので、もとの値のまま戻ってください。\nテストケースは、80H 番地に置いた小さなプログラムから、このサブルーチンを呼び出します。',
      ),
      hints: [
        text(
          'You may change a register, so long as you put it back before RET.',
          'RET の前にもとに戻すなら、レジスタを書き換えてもかまいません。',
        ),
        text(
          'PUSH G1 first, and POP it last. In between, store G0 in a spare byte, and add that byte G1 times.',
          '最初に G1 を PUSH し、最後に POP します。その間で、G0 を作業用の番地に保存し、その値を G1 回足します。',
        ),
      ],
      body: [
        comment(text('This part is for trying it out.', 'ここは動作を試すための部分です。')),
        SET_STACK,
        '        LD      G0,#6',
        '        LD      G1,#7',
        '        CALL    TIMES',
        HALT,
        '',
        '        ORG     10H',
        comment(text('Write your subroutine here.', 'ここにサブルーチンを書きます。')),
        'TIMES   RET',
      ],
      inputs: [
        [6, 7, 99],
        [9, 0, 1],
        [0, 9, 255],
        [1, 255, 0],
        [255, 1, 128],
      ],
      draw: (random) => [random(2, 17), random(2, 15), anyByte(random)],
      trial: ([a, b, kept]) =>
        scripted([
          `G0 = ${a}`,
          `G1 = ${b}`,
          `G2 = ${kept}`,
          'SP = 220',
          ...setting(from(0x80, CALLER), 'TEC'),
          'PC = 80H',
          '$RUN',
          '$WAIT STOP',
          ['G0', a * b],
          ['G1', b],
          ['G2', kept],
          ['SP', 220],
        ]),
    }),
    exercise<number>({
      id: 'print-binary',
      level: 3,
      textbook: '6.5.1',
      par: [31, 154782],
      title: text('Ones and zeros', '2 進数で表示'),
      statement: text(
        'Send the byte at 80H as eight characters, each 0 or 1, with bit 7 first. Then halt.\nSHLL shifts a register to the left, and the bit that falls out goes to the C flag.',
        '80H 番地の値を、ビット 7 から順に 0 か 1 の 8 文字で送って、停止しましょう。\nSHLL はレジスタを左にシフトし、はみ出したビットを C フラグに入れます。',
      ),
      notes: [DIGITS, SENDING],
      hints: [
        text("The character '1' is not the number 1.", "文字の '1' と数の 1 は別のものです。"),
        text(
          'Eight times: shift the byte left, choose a character by C, and call SEND.',
          '「左にシフトし、C を見て文字を選び、SEND を呼ぶ」を 8 回繰り返します。',
        ),
      ],
      names: { ...SERIAL_PORTS, NUMBER: 0x80 },
      body: WITH_SEND,
      inputs: [0x4d, 0, 0xff, 0x80, 0x01],
      draw: anyByte,
      trial: (n) => sends(setting({ 0x80: n }, 'TEC'), n.toString(2).padStart(8, '0')),
    }),
    exercise<number>({
      id: 'print-hex',
      level: 3,
      textbook: '6.5.2',
      par: [34, 1520],
      title: text('Two hex digits', '16 進数で表示'),
      statement: text(
        'Send the byte at 80H as two hexadecimal digits, with capitals for A to F and no H. Then halt.\nSHRL shifts a register one place to the right.',
        '80H 番地の値を 16 進数 2 桁で送って、停止しましょう。A〜F は大文字にし、最後の H は付けません。\nSHRL はレジスタを右に 1 桁シフトします。',
      ),
      notes: [DIGITS, SENDING],
      hints: [
        text(
          'Write a subroutine that sends one digit, from 0 to 15, and call it twice.',
          '0〜15 の値を 1 桁で送るサブルーチンを作り、2 回呼び出します。',
        ),
        text(
          "Four shifts give the high digit, and AND gives the low one. 'A' is 41H, so it does not come straight after '9'.",
          "上の桁は 4 回のシフトで、下の桁は AND で取り出せます。'A' は 41H で、'9' のすぐ次ではありません。",
        ),
      ],
      names: { ...SERIAL_PORTS, NUMBER: 0x80 },
      body: WITH_SEND,
      inputs: [0x3c, 0, 0xff, 0x9a, 0xa9, 0x07],
      draw: anyByte,
      trial: (n) => sends(setting({ 0x80: n }, 'TEC'), hex(n)),
    }),
    exercise<number>({
      id: 'print-decimal',
      level: 4,
      textbook: '6.5.3',
      par: [40, 16862],
      title: text('As people write it', '10 進数で表示'),
      statement: text(
        'Send the number at 80H (0 to 255) in decimal, and halt. Put no zeros in front: seven is 7, not 007.',
        '80H 番地の数（0〜255）を 10 進数で送って、停止しましょう。先頭に余分な 0 は付けません。7 なら、007 ではなく 7 と送ります。',
      ),
      notes: [DIGITS, SENDING],
      hints: [
        text(
          'Divide by 10, by subtracting. The remainder is the last digit.',
          '引き算の繰り返しで 10 で割ると、余りが一の位になります。',
        ),
        text(
          'The digits come out last first. PUSH each one, go on dividing until nothing is left, and then POP and send them.',
          '数字は下の桁から求まります。商が 0 になるまで割りながら余りを PUSH し、その後で POP しながら送ります。',
        ),
      ],
      names: { ...SERIAL_PORTS, NUMBER: 0x80 },
      body: WITH_SEND,
      inputs: [147, 0, 9, 10, 100, 205, 255],
      draw: anyByte,
      trial: (n) => sends(setting({ 0x80: n }), String(n)),
    }),
    exercise<number>({
      id: 'read-decimal',
      level: 4,
      textbook: '6.5.4',
      par: [40, 83896],
      title: text('Read a number', '10 進数を読む'),
      statement: text(
        'A number from 0 to 255 arrives on the serial line as one to three decimal digits, and then a full stop (.). Put the number at 80H, and halt.',
        'シリアルから、0〜255 の数が 1〜3 桁の 10 進数で届き、最後にピリオド（.）が届きます。その数を 80H 番地に入れて、停止しましょう。',
      ),
      notes: [DIGITS, RECEIVING],
      hints: [
        text(
          'You have read 14, and now a 7 arrives. How do you make 147?',
          '14 まで読んだところへ 7 が届きました。どうすれば 147 になるでしょう。',
        ),
        text(
          "Start from 0. For each digit, multiply what you have by ten, and add the digit's code minus 30H.",
          '0 から始めます。数字が届くたびに、それまでの値を 10 倍し、文字コードから 30H を引いた数を足します。',
        ),
      ],
      names: { ...SERIAL_PORTS, NUMBER: 0x80 },
      body: [SET_STACK, WRITE_HERE, '', HALT, ...RECEIVE],
      inputs: [147, 0, 9, 10, 100, 255],
      draw: anyByte,
      trial: (n) => leaves({}, { 0x80: n }, 'UDEC', [typing(`${n}.`)]),
    }),
    exercise<readonly [number, '+' | '-', number]>({
      id: 'calculator',
      level: 5,
      textbook: '6.6',
      par: [103, 158999],
      title: text('A calculator', '電卓'),
      statement: text(
        'A question such as 12+30= or 8-25= arrives on the serial line. Both numbers are from 0 to 99. Send only the answer, in decimal with no zeros in front, and halt. A negative answer begins with a minus sign (-).',
        'シリアルから 12+30= や 8-25= のような式が届きます。数はどちらも 0〜99 です。答えだけを 10 進数で送って、停止しましょう。先頭に余分な 0 は付けません。答えが負のときは、最初にマイナス（-）を送ります。',
      ),
      notes: [DIGITS, RECEIVING, SENDING],
      hints: [
        text(
          'Make subroutines of your answers to the last two problems.',
          '前の 2 問の解答を、サブルーチンにして使いましょう。',
        ),
        text(
          'Let reading stop at any character that is no digit, and keep that character. It tells you whether to add or subtract.',
          '数字でない文字が来たら読むのをやめ、その文字を覚えておきます。足すのか引くのかが、それで分かります。',
        ),
        text(
          '99+99 turns S on, but is not negative. Only a subtraction that sets C needs a minus sign, and then 0 minus the result.',
          '99+99 は S が 1 になりますが、負ではありません。引き算で C が 1 になったときだけマイナスを送り、0 から結果を引いた数を続けます。',
        ),
      ],
      names: SERIAL_PORTS,
      body: [...WITH_SEND, ...RECEIVE],
      inputs: [
        [12, '+', 30],
        [8, '-', 25],
        [0, '+', 0],
        [99, '+', 99],
        [0, '-', 99],
        [40, '-', 40],
        [95, '+', 5],
      ],
      draw: (random) => [random(0, 99), random(0, 1) ? '+' : '-', random(0, 99)],
      trial: ([a, sign, b]) => sends([typing(`${a}${sign}${b}=`)], String(sign === '+' ? a + b : a - b)),
    }),
  ],
);
