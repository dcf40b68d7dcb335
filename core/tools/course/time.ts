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
  listOf,
  looksAt,
  poisoned,
  scripted,
  SET_STACK,
  setting,
  typing,
  WRITE_HERE,
  type Look,
  type Pair,
  type Trial,
} from './kit';
import { CAPITALS } from './serial';

const STATES_PER_MS = 2457.6;
const TICK_MS = 1000 / 75;
/** Three ticks of the timer. */
const BEAT_MS = 40;
/** Counted loops may be 30% out, which is how much faster v3 runs them. These leave a little more. */
const [EARLY, LATE] = [0.62, 1.35];
const TIMER_PORTS = { LIMIT: 4, TIMER: 5 };

const COUNTING = text(
  'The CPU does 2,457,600 states a second. A loop of SUB with # and JNZ takes 10 states a round, or 7 on a v3 board, so your times may be out by 30%.',
  'CPU は 1 秒に 2,457,600 ステート進みます。# 付きの SUB と JNZ の繰り返しは、1 周 10 ステート（v3 のボードでは 7 ステート）です。時間は 30% までずれてもかまいません。',
);
const THE_TIMER = text(
  'The timer ticks 75 times a second. OUT a limit to port 4, and then 1 to port 5 to start it. After limit + 1 ticks, bit 7 of port 5 becomes 1. Sending 1 to port 5 again clears that bit, and starts afresh.',
  'タイマは 1 秒に 75 回進みます。I/O の 4 番地に周期を OUT し、5 番地に 1 を OUT するとスタートします。「周期 + 1」回進むと、5 番地のビット 7 が 1 になります。5 番地にもう一度 1 を OUT すると、このビットが消えて最初から数え直します。',
);
const TAKING_OVER = text(
  'Set up the stack and the interrupt, use EI, and wait in a loop. After 5 ms, each case sends the CPU to a loop of its own at C0H, so only your handler can do the work. It must leave the registers as it found them.',
  'スタックと割込みを準備して EI を実行したら、繰り返しで待ちます。テストケースは 5 ms 後に、CPU を C0H 番地に置いた別の繰り返しへ移します。その後に仕事ができるのは、割込み処理ルーチンだけです。レジスタは、もとの値のまま戻ってください。',
);
const WITH_HANDLER = [
  SET_STACK,
  comment(text('Set up the interrupt here.', 'ここで割込みの準備をします。')),
  '',
  'IDLE    JMP     IDLE',
  '',
  comment(text('Write your handler here.', 'ここに割込み処理ルーチンを書きます。')),
  'HANDLER RETI',
];

function waiting(ms: number): string {
  return Number.isInteger(ms) ? `$WAIT MS ${ms}` : `$WAIT STATES ${Math.round(ms * STATES_PER_MS)}`;
}

/** Looks at things at so many milliseconds after RUN. */
function watched(before: readonly string[], looks: readonly (readonly [ms: number, ...Look])[]): Trial {
  const steps = looks.flatMap(([ms, ...look], i) => [waiting(ms - (i > 0 ? looks[i - 1][0] : 0)), look]);
  return scripted([...before, '$RUN', ...steps]);
}

/** Polling cannot pass, because the main program is taken away. `kept` is put in the registers. */
function interrupted(before: readonly string[], steps: readonly (string | Look)[], kept: number): Trial {
  const registers = listOf(3, (i): Look => [`G${i}`, (kept + i) & 0xff]);
  return scripted([
    ...before,
    ...setting(from(0xc0, [0xa0, 0xc0]), 'TEC'),
    '$RUN',
    '$WAIT MS 5',
    'PC = 0C0H',
    ...registers.map(([name, value]) => `${name} = ${value}`),
    ...steps,
    // The registers are compared only once the last handler has had time to return.
    '$WAIT MS 1',
    '$STOP',
    ...registers,
  ]);
}

/** The buzzer in the middle of each beat, which the first tick being short cannot upset. */
function buzzing(before: readonly string[], beats: readonly number[], beatMs: number): Trial {
  const looks = beats.map((on, i) => [(i + 0.5) * beatMs - 5, 'BUZ', on] as const);
  const end = (beats.length + 0.5) * beatMs;
  return watched(before, [...looks, [end, 'BUZ', 0], [end, 'RUN', 0]]);
}

export const TIME: Exercise[] = chapter(text('7. Time, interrupts and sound', '7. 時間・割込み・音'), [
  exercise<number>({
    id: 'delay',
    level: 3,
    textbook: '6.4',
    par: [13, 1050412],
    title: text('Wait a moment', 'ちょっと待って'),
    statement: text(
      'Wait for as many milliseconds (thousandths of a second) as the number at 80H says, from 1 to 255, and then halt. Each case looks at the RUN lamp twice: a little too soon, and a little late.',
      '80H 番地の数（1〜255）だけミリ秒（1000 分の 1 秒）を待ってから、停止しましょう。テストケースは、少し早い時刻と少し遅い時刻の 2 回、RUN ランプを調べます。',
    ),
    notes: [COUNTING],
    hints: [
      text(
        'One millisecond is about 2,458 states. How many rounds of the loop is that?',
        '1 ミリ秒は約 2,458 ステートです。繰り返しの何周分でしょう。',
      ),
      text(
        'Put a loop of one millisecond inside a loop that counts the milliseconds. Each needs its own register.',
        '1 ミリ秒かかる繰り返しを、ミリ秒を数える繰り返しの中に入れます。それぞれに別のレジスタを使います。',
      ),
    ],
    names: { TIME: 0x80 },
    inputs: [20, 1, 2, 255],
    draw: (random) => random(3, 60),
    trial: (ms) =>
      watched(setting({ 0x80: ms }), [
        [EARLY * ms, 'RUN', 1],
        [LATE * ms, 'RUN', 0],
      ]),
  }),
  exercise<number>({
    id: 'egg-timer',
    level: 3,
    textbook: '6.9.1',
    par: [19, 7831880],
    title: text('On the dot', '時間ぴったり'),
    statement: text(
      'Wait for as many ticks of the timer as the number at 80H says, from 1 to 150. Then turn the buzzer on, by sending 1 to port 0, and halt. You may be out by one tick and no more. The cases look at the buzzer (BUZ) just before and just after.',
      '80H 番地の数（1〜150）だけタイマが進むのを待ち、I/O の 0 番地に 1 を出力してブザーを鳴らしたら、停止しましょう。許されるずれは、タイマの 1 回分までです。テストケースは、その時刻の直前と直後にブザー（BUZ）を調べます。',
    ),
    notes: [THE_TIMER],
    hints: [
      text(
        'Let the timer do the counting. Your program only watches for its signal.',
        '数えるのはタイマに任せます。プログラムは合図を見張るだけです。',
      ),
      text(
        'The limit is 1 less than the number. Start the timer, and repeat IN and AND until bit 7 shows.',
        '周期は、待つ回数より 1 小さい数です。タイマをスタートしたら、ビット 7 が 1 になるまで IN と AND を繰り返します。',
      ),
    ],
    names: { BUZZER: 0, ...TIMER_PORTS, TICKS: 0x80 },
    inputs: [15, 1, 2, 150],
    draw: (random) => random(3, 25),
    trial: (ticks) =>
      watched(setting({ 0x80: ticks }), [
        [Math.max(0, Math.floor((ticks - 1.5) * TICK_MS)), 'BUZ', 0],
        [Math.ceil((ticks + 1.5) * TICK_MS), 'BUZ', 1],
      ]),
  }),
  exercise<readonly [presses: number, start: number, kept: number]>({
    id: 'count-presses',
    level: 3,
    textbook: '6.10',
    par: [22, 491610],
    title: text('Count the visitors', '入場者カウンタ'),
    statement: text(
      "Each time WRITE is pressed while your program runs, add 1 to the byte at 80H. Do not clear it first. In the example, WRITE is pressed three times.\nSending 1 to port 6 makes WRITE cause an interrupt. The handler's address belongs at DFH.",
      'プログラムの実行中に WRITE が押されるたびに、80H 番地の値を 1 増やしましょう。最初に 0 にはせず、入っている値の続きから数えます。例では WRITE を 3 回押します。\nI/O の 6 番地に 1 を出力すると、WRITE で割込みが起こるようになります。割込み処理ルーチンの番地は、DFH 番地に入れておきます。',
    ),
    notes: [TAKING_OVER],
    hints: [
      text(
        "Three things come before the loop: the handler's address, port 6, and EI.",
        '繰り返しに入る前の準備は 3 つです。ルーチンの番地、I/O の 6 番地、そして EI です。',
      ),
      text(
        'The handler needs a register to add with. PUSH it first, and POP it just before RETI.',
        '足し算にはレジスタが必要です。ルーチンの最初で PUSH し、RETI の直前で POP します。',
      ),
    ],
    names: { CONSOLE: 6, COUNT: 0x80, VECTOR: 0xdf },
    body: WITH_HANDLER,
    inputs: [
      [3, 10, 50],
      [0, 7, 1],
      [1, 0, 200],
      [2, 253, 0],
    ],
    draw: (random) => [random(1, 6), random(0, 200), anyByte(random)],
    trial: ([presses, start, kept]) =>
      interrupted(
        setting({ 0x80: start }),
        [...listOf(presses, () => ['$WRITE', '$WAIT MS 5']).flat(), ...looksAt({ 0x80: start + presses })],
        kept,
      ),
  }),
  exercise<readonly [start: number, beats: number, kept: number]>({
    id: 'countdown',
    level: 4,
    textbook: '6.9',
    par: [28, 4939855],
    title: text('Countdown', 'カウントダウン'),
    statement: text(
      "Every 3 ticks of the timer, which is 40 ms, take 1 from the byte at 80H. Once it is 0, leave it at 0. Each case reads it twice along the way: in the example, after 60 ms and 180 ms.\nOUT a limit to port 4 and then 81H to port 5, and the timer interrupts every limit + 1 ticks. The handler's address belongs at DCH.",
      'タイマが 3 回進むごと（40 ms ごと）に、80H 番地の値を 1 減らしましょう。0 になったら、0 のままにします。テストケースは、途中でこの値を 2 回調べます。例では 60 ms 後と 180 ms 後です。\nI/O の 4 番地に周期を、続いて 5 番地に 81H を出力すると、タイマが「周期 + 1」回進むごとに割込みが起こります。割込み処理ルーチンの番地は、DCH 番地に入れておきます。',
    ),
    notes: [TAKING_OVER],
    hints: [
      text(
        'The timer goes on by itself, so you need to start it only once.',
        'タイマはひとりでに動き続けるので、スタートは 1 回だけで十分です。',
      ),
      text(
        'In the handler, save a register, load the byte and subtract 1. Store it only if that did not set C.',
        'ルーチンでは、レジスタを保存してから値を読み込み、1 を引きます。C が 1 にならなかったときだけ書き戻します。',
      ),
    ],
    names: { ...TIMER_PORTS, COUNT: 0x80, VECTOR: 0xdc },
    body: WITH_HANDLER,
    inputs: [
      [10, 4, 50],
      [2, 5, 1],
      [0, 2, 200],
      [255, 9, 0],
    ],
    draw: (random) => [anyByte(random), random(2, 5), anyByte(random)],
    trial: ([start, beats, kept]) => {
      const after = (passed: number): Look[] => looksAt({ 0x80: Math.max(0, start - passed) });
      // Each look falls between two ticks, clear of the handler.
      const steps = [waiting(BEAT_MS + 15), ...after(1), waiting((beats - 1) * BEAT_MS), ...after(beats)];
      return interrupted(setting({ 0x80: start }), steps, kept);
    },
  }),
  exercise<readonly [message: string, kept: number]>({
    id: 'mailbox',
    level: 5,
    textbook: '6.11',
    par: [32, 639050],
    title: text('The mailbox', '郵便受け'),
    statement: text(
      "Up to 8 characters arrive on the serial line while the CPU is busy elsewhere. Store them in order from 90H, and keep their number at 80H, which you must first set to 0.\nSending 40H to port 3 makes each arrival cause an interrupt, and IN from port 2 gives the character. The handler's address belongs at DDH.",
      'CPU がほかの仕事をしている間に、シリアルから 8 文字までの文字が届きます。届いた順に 90H 番地から並べ、文字数を 80H 番地に入れましょう。80H 番地は、最初に自分で 0 にします。\nI/O の 3 番地に 40H を出力すると、文字が届くたびに割込みが起こります。文字は 2 番地から IN します。割込み処理ルーチンの番地は、DDH 番地に入れておきます。',
    ),
    notes: [TAKING_OVER],
    hints: [
      text(
        'A handler cannot keep anything in a register until next time. Memory has to remember the place.',
        '割込み処理ルーチンは、次の割込みまでレジスタに値を残しておけません。位置は主記憶に覚えておきます。',
      ),
      text(
        'The count is also the index of the next free byte. Save two registers, and POP them in the opposite order.',
        '文字数は、次に書き込む位置のインデクスとしても使えます。レジスタを 2 つ PUSH し、逆の順に POP します。',
      ),
    ],
    names: { DATA: 2, SERIAL: 3, COUNT: 0x80, BOX: 0x90, VECTOR: 0xdd },
    body: WITH_HANDLER,
    inputs: [
      ['HI', 50],
      ['', 1],
      ['Z', 200],
      ['LETTERS!', 0],
    ],
    draw: (random) => [anyText(random, CAPITALS, 2, 7), anyByte(random)],
    trial: ([message, kept]) => {
      const wanted = {
        0x80: message.length,
        ...from(
          0x90,
          [...message].map((letter) => letter.charCodeAt(0)),
        ),
      };
      const steps = [...(message ? [typing(message)] : []), '$WAIT MS 20', ...looksAt(wanted)];
      return interrupted(setting(poisoned(wanted)), steps, kept);
    },
  }),
  exercise<Pair>({
    id: 'tone',
    level: 4,
    textbook: '6.12',
    par: [32, 1112782],
    title: text('Play a note', '音を出す'),
    statement: text(
      'For one wave of sound, send 1 to the speaker at port 1, wait, send 0, and wait as long again. The wait is at 80H, in tenths of a millisecond (5 to 50). The number of waves is at 81H (2 to 255). Play them, and halt.\nEach case looks at the speaker (SPK) in both halves of the first wave, and at the RUN lamp before and after the end.',
      'スピーカ（I/O の 1 番地）に 1 を出力して待ち、0 を出力して同じだけ待つと、音の波が 1 つできます。待ち時間（5〜50、単位は 0.1 ミリ秒）が 80H 番地に、波の数（2〜255）が 81H 番地に入っています。この音を鳴らして、停止しましょう。\nテストケースは、最初の波の前半と後半でスピーカ（SPK）を、終わりの前後で RUN ランプを調べます。',
    ),
    notes: [COUNTING],
    hints: [
      text('A tenth of a millisecond is about 246 states.', '0.1 ミリ秒は約 246 ステートです。'),
      text(
        'Write a subroutine that sends G0 to the speaker and then waits, with a loop inside a loop. Call it twice for each wave.',
        'G0 をスピーカに出力してから、二重の繰り返しで待つサブルーチンを作ります。1 つの波につき 2 回呼び出します。',
      ),
    ],
    names: { SPEAKER: 1, HALF: 0x80, WAVES: 0x81 },
    body: [SET_STACK, WRITE_HERE, '', HALT],
    inputs: [
      [10, 40],
      [5, 255],
      [50, 2],
      [5, 2],
    ],
    draw: (random) => [random(6, 30), random(3, 10)],
    trial: ([tenths, waves]) => {
      const half = tenths / 10;
      return watched(setting(from(0x80, [tenths, waves])), [
        [EARLY * half, 'SPK', 1],
        [LATE * half, 'SPK', 0],
        [EARLY * 2 * half * waves, 'RUN', 1],
        [LATE * 2 * half * waves, 'RUN', 0],
      ]);
    },
  }),
  exercise<number>({
    id: 'rhythm',
    level: 4,
    textbook: '6.12',
    par: [34, 15729048],
    title: text('Rhythm machine', 'リズムマシン'),
    statement: text(
      'The byte at 80H is a rhythm of eight beats, with bit 7 first. A beat lasts 6 ticks of the timer. The buzzer sounds through a beat whose bit is 1, and is silent for a 0. After the last beat, turn it off and halt.\nSending 1 to port 0 turns the buzzer (BUZ) on, and 0 turns it off. SHLL shifts a register left, with bit 7 going to C.',
      '80H 番地の値は 8 拍のリズムで、ビット 7 が最初の拍です。1 拍はタイマの 6 回分です。ビットが 1 の拍ではブザーを鳴らし、0 の拍では止めます。最後の拍が終わったら、ブザーを止めて停止しましょう。\nブザー（BUZ）は、I/O の 0 番地に 1 を出力すると鳴り、0 で止まります。SHLL はレジスタを左にシフトし、ビット 7 を C に入れます。',
    ),
    notes: [THE_TIMER],
    hints: [
      text(
        "Reading port 5 does not clear the timer's signal. Start the timer again for each beat.",
        '5 番地を読んでも、タイマの合図は消えません。1 拍ごとにタイマをスタートし直します。',
      ),
      text(
        'Eight times: shift a bit out, send it to the buzzer, start the timer, and wait for it.',
        '「ビットを 1 つ押し出してブザーに出力し、タイマをスタートして合図を待つ」を 8 回繰り返します。',
      ),
    ],
    names: { BUZZER: 0, ...TIMER_PORTS, RHYTHM: 0x80 },
    inputs: [0xb4, 0, 0xff, 0x55, 0x81],
    draw: anyByte,
    trial: (rhythm) =>
      buzzing(
        setting({ 0x80: rhythm }, 'TEC'),
        listOf(8, (i) => (rhythm >> (7 - i)) & 1),
        2 * BEAT_MS,
      ),
  }),
]);
