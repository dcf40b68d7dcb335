import { text } from '../../parts/text/language';
import type { Exercise } from '../exercises/exercise-set';
import {
  anyByte,
  anyText,
  chapter,
  exercise,
  from,
  hexed,
  leaves,
  scripted,
  sends,
  setting,
  typing,
  type Look,
  type Triple,
} from './kit';
import { CAPITALS, RECEIVING, SENDING, SERIAL_PORTS } from './serial';

const KEY = 0x5a;

function shifted(letter: string): string {
  return letter === ' ' ? letter : CAPITALS[(CAPITALS.indexOf(letter) + 3) % CAPITALS.length];
}

export const INPUT_OUTPUT: Exercise[] = chapter(text('5. Switches, pins and text', '5. 入出力と文字'), [
  exercise<number>({
    id: 'switches-to-pins',
    level: 1,
    textbook: '5.11',
    par: [5, 200],
    title: text('Switches to pins', 'スイッチからピンへ'),
    statement: text(
      'Read the data switches from port 0, send the same byte to the output pins at port 7, and halt. The cases call the output pins PARALLEL.',
      'データスイッチ（I/O の 0 番地）を読み、同じ値を出力ピン（I/O の 7 番地）に出力して、停止しましょう。テストケースでは、出力ピンを PARALLEL と書きます。',
    ),
    hints: [
      text(
        'Ports are not memory, so LD and ST cannot reach them.',
        '入出力装置は主記憶ではないので、LD や ST では読み書きできません。',
      ),
      text(
        'IN copies a port to a register, and OUT copies a register to a port.',
        'IN で装置からレジスタへ、OUT でレジスタから装置へコピーします。',
      ),
    ],
    names: { SWITCH: 0, PINS: 7 },
    inputs: [0x35, 0, 0xff, 0x80, 0x01],
    draw: anyByte,
    trial: (n) => scripted([`$DATA-SW ${hexed(n)}`, '$RUN', '$WAIT STOP', ['PARALLEL', n]], 'TEC'),
  }),
  exercise<Triple>({
    id: 'lock',
    level: 2,
    textbook: '5.12',
    par: [14, 368703],
    title: text('The lock', '電子ロック'),
    statement: text(
      'Eight wires from a key come to the input pins, which you read from port 7. While they show 5AH, open the lock by sending 1 to the output pins, also port 7. At any other time send 0.\nKeys come and go, so never halt. Each case tries three keys, and looks at the output pins (PARALLEL) after each.',
      '鍵からの 8 本の線が、入力ピン（I/O の 7 番地）につながっています。その値が 5AH の間は、出力ピン（同じく 7 番地）に 1 を出力して錠を開けましょう。それ以外のときは 0 を出力します。\n鍵は次々に替わるので、停止せずに動かし続けます。テストケースは鍵を 3 つ試し、そのたびに出力ピン（PARALLEL）を調べます。',
    ),
    hints: [
      text(
        'Read, decide, write, and jump back to the start.',
        '「読む、判断する、出力する」の後で、先頭にジャンプします。',
      ),
      text(
        'Choose 1 or 0 in a register with CMP and a jump, and only then use OUT. That way the lock never flickers.',
        'CMP とジャンプでレジスタの値を 1 か 0 に決めてから、OUT します。こうすれば、錠が一瞬だけ開いたり閉じたりしません。',
      ),
    ],
    names: { PINS: 7, KEY },
    inputs: [
      [0x12, KEY, 0x33],
      [KEY, 0, KEY],
      [0xa5, 0xff, KEY],
      [0x5b, 0xda, 0x7a],
      [0x58, 0x4a, KEY],
    ],
    draw: (random) => [KEY ^ (1 << random(0, 7)), KEY, anyByte(random)],
    trial: (keys) => {
      const tries = keys.map((key): (string | Look)[] => [
        `$PARALLEL ${hexed(key)}`,
        '$WAIT MS 5',
        ['PARALLEL', Number(key === KEY)],
      ]);
      return scripted(['$RUN', ...tries.flat(), '$STOP']);
    },
  }),
  exercise<number>({
    id: 'stars',
    level: 2,
    textbook: '5.14.4',
    par: [19, 210869],
    title: text('A row of stars', '星を並べる'),
    statement: text(
      "Send as many stars (*) as the number at 80H says, from 0 to 40, and halt. In a program, #'*' is the code of a star.",
      "80H 番地の数（0〜40）だけ星（*）を送って、停止しましょう。星の文字コードは、プログラムでは #'*' と書けます。",
    ),
    notes: [SENDING],
    hints: [
      text(
        'The line is far slower than the CPU. If you do not wait before every star, some are lost.',
        'シリアル通信は CPU よりずっと低速です。1 文字ごとに待たないと、星が消えてしまいます。',
      ),
      text(
        'To wait: IN from port 3, AND with #80H, and go back while that gives zero. Put this inside a loop that counts down.',
        '3 番地を IN して #80H と AND をとり、0 の間は戻って待ちます。これを、回数を数える繰り返しの中に入れます。',
      ),
    ],
    names: { ...SERIAL_PORTS, COUNT: 0x80 },
    inputs: [5, 0, 1, 40],
    draw: (random) => random(2, 20),
    trial: (n) => sends(setting({ 0x80: n }), '*'.repeat(n)),
  }),
  exercise<string>({
    id: 'send-text',
    level: 3,
    textbook: '5.14.4',
    par: [21, 93179],
    title: text('Send a message', 'メッセージを送る'),
    statement: text(
      'A message is stored from 80H, one character code to a byte. A byte of 0 marks its end. Send the message, without the 0, and halt. It may be empty.',
      '80H 番地から、メッセージの文字コードが 1 バイトずつ並んでいます。値が 0 のバイトが終わりの印です。メッセージを送って停止しましょう。終わりの 0 は送りません。メッセージが空のこともあります。',
    ),
    notes: [SENDING],
    hints: [
      text(
        'Use one register for the place in the message, one for the character, and one for waiting.',
        'レジスタを、メッセージの中の位置、文字、送信待ちの 3 つに使い分けます。',
      ),
      text(
        'Load a character, and compare it with #0 before you send it. LD alone does not set Z.',
        '文字を読み込んだら、送る前に #0 と比べます。LD だけでは Z は変わりません。',
      ),
    ],
    names: { ...SERIAL_PORTS, TEXT: 0x80 },
    inputs: ['Hi!', '', 'A', '10 to 0', 'Hello from the TeC7'],
    draw: (random) => anyText(random, CAPITALS, 2, 8),
    trial: (message) => {
      const letters = [...message].map((letter, i) => `[${hexed(0x80 + i)}] = '${letter}'`);
      return sends([...letters, ...setting(from(0x80 + message.length, [0]))], message);
    },
  }),
  exercise<string>({
    id: 'secret-code',
    level: 3,
    textbook: '5.14.5',
    par: [33, 219288],
    title: text('Secret code', '秘密の暗号'),
    statement: text(
      'Capital letters and spaces arrive on the serial line. Send each letter back three places later in the alphabet: A becomes D, and X, Y and Z go round to A, B and C. Send spaces back as they are. When a full stop (.) arrives, halt without sending it.',
      'シリアルから英大文字と空白が届きます。英字は、アルファベット順で 3 つ後の文字にして送り返しましょう。A は D になり、X、Y、Z は先頭に戻って A、B、C になります。空白はそのまま送り返します。ピリオド（.）が届いたら、それは送らずに停止します。',
    ),
    notes: [RECEIVING, SENDING],
    hints: [
      text(
        "The letters' codes are in order, and you can write them as #'A' or #'Z'.",
        "英字の文字コードは順番に並んでいます。プログラムでは #'A' や #'Z' と書けます。",
      ),
      text(
        'Deal with the full stop and the space first. Then add 3, and take away 26 if you have gone past Z.',
        'ピリオドと空白を先に調べます。英字には 3 を足し、Z を超えたら 26 を引きます。',
      ),
    ],
    names: SERIAL_PORTS,
    inputs: ['HELLO', '', 'WXYZ', 'A B  C', CAPITALS],
    draw: (random) => anyText(random, `${CAPITALS}  `, 3, 10),
    trial: (message) => sends([typing(`${message}.`)], [...message].map(shifted).join('')),
  }),
  exercise<string>({
    id: 'count-words',
    level: 4,
    textbook: '5.14.5',
    par: [28, 286019],
    title: text('Count the words', '単語の数'),
    statement: text(
      'A sentence of letters and spaces arrives on the serial line, and ends with a full stop (.). Put the number of its words at 80H, and halt. There may be several spaces in a row, even at the start or the end.',
      'シリアルから、英字と空白でできた文が届きます。文はピリオド（.）で終わります。単語の数を 80H 番地に入れて、停止しましょう。空白はいくつも続くことがあり、文の最初や最後にあることもあります。',
    ),
    notes: [RECEIVING],
    hints: [
      text(
        'Counting spaces will not do. Count the places where a word begins.',
        '空白を数えてもうまくいきません。単語の始まりを数えましょう。',
      ),
      text(
        'A word begins at a letter that follows a space. Remember the character before, and pretend that a space came first of all.',
        '空白の次に英字が来たら、単語の始まりです。1 つ前の文字を覚えておきます。文の前には空白があったことにします。',
      ),
    ],
    names: { ...SERIAL_PORTS, WORDS: 0x80 },
    inputs: ['I like my TeC', '', 'Go', '   ', ' far   apart ', 'a b c d e f g h i j k'],
    draw: (random) => anyText(random, 'aeiknT   ', 8, 20),
    trial: (sentence) =>
      leaves({}, { 0x80: sentence.split(' ').filter(Boolean).length }, 'UDEC', [typing(`${sentence}.`)]),
  }),
]);
