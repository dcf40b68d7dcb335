import type { AnswerBook } from './kit';

/** `setUp` enables the device's interrupt. */
function withHandler(setUp: string, handler: string): string {
  return `LD SP,#0DCH | LD G0,#HANDLER | ST G0,VECTOR | ${setUp} | EI
    IDLE: JMP IDLE
    HANDLER: PUSH G0 | ${handler}
    BACK: POP G0 | RETI`;
}

const DELAY = `LD G0,TIME
  MILLI: LD G1,#244
  SPIN: SUB G1,#1 | JNZ SPIN | SUB G0,#1 | JNZ MILLI | HALT`;
const ALARM = `LD G0,TICKS | SUB G0,#1 | OUT G0,LIMIT | LD G1,#1 | OUT G1,TIMER
  POLL: IN G0,TIMER | AND G0,#80H | JZ POLL | OUT G1,BUZZER | HALT`;
const ON_WRITE = 'LD G0,#1 | OUT G0,CONSOLE';
const COUNTDOWN = withHandler(
  'LD G0,#2 | OUT G0,LIMIT | LD G0,#81H | OUT G0,TIMER',
  'LD G0,COUNT | SUB G0,#1 | JC BACK | ST G0,COUNT',
);
const ON_ARRIVAL = 'LD G0,#0 | ST G0,COUNT | LD G0,#40H | OUT G0,SERIAL';
const TONE = `LD SP,#0DCH | LD G2,WAVES
  WAVE: LD G0,#1 | CALL LEVEL | LD G0,#0 | CALL LEVEL | SUB G2,#1 | JNZ WAVE | HALT
  LEVEL: OUT G0,SPEAKER | LD G0,HALF
  TENTH: LD G1,#23
  SPIN: SUB G1,#1 | JNZ SPIN | SUB G0,#1 | JNZ TENTH | RET`;
const RHYTHM = `LD G0,#5 | OUT G0,LIMIT | LD G1,RHYTHM | LD G2,#8
  BEAT: LD G0,#0 | SHLL G1 | JNC SOUND | LD G0,#1
  SOUND: OUT G0,BUZZER | LD G0,#1 | OUT G0,TIMER
  POLL: IN G0,TIMER | AND G0,#80H | JZ POLL | SUB G2,#1 | JNZ BEAT | OUT G2,BUZZER | HALT`;

export const TIME: AnswerBook = {
  delay: {
    model: DELAY,
    wrong: ['#244', '#100'],
    hardCoded: DELAY.replace('G0,TIME', 'G0,#20'),
    other: DELAY.replace('#244', '#0'),
  },
  'egg-timer': {
    model: ALARM,
    wrong: ['OUT G0,LIMIT |', ''],
    hardCoded: ALARM.replace('G0,TICKS', 'G0,#15'),
    other: ALARM.replace('SUB G0,#1 |', ''),
  },
  'count-presses': {
    model: withHandler(ON_WRITE, 'LD G0,COUNT | ADD G0,#1 | ST G0,COUNT'),
    wrong: ['LD G0,COUNT | ADD G0,#1 | ST G0,COUNT', 'LD G1,COUNT | ADD G1,#1 | ST G1,COUNT'],
    hardCoded: withHandler(ON_WRITE, 'LD G0,#13 | ST G0,COUNT'),
  },
  countdown: {
    model: COUNTDOWN,
    wrong: ['LD G0,#2', 'LD G0,#3'],
    hardCoded: COUNTDOWN.replace('EI', 'LD G0,#10 | ST G0,COUNT | EI'),
    other: `LD SP,#0DCH | LD G0,#0 | OUT G0,LIMIT | LD G0,#81H | OUT G0,TIMER | EI
      IDLE: JMP IDLE
      TICK: PUSH G2 | LD G2,LEFT | SUB G2,#1 | JNZ BACK | LD G2,COUNT | SUB G2,#1 | JC AGAIN | ST G2,COUNT
      AGAIN: LD G2,#3
      BACK: ST G2,LEFT | POP G2 | RETI
      LEFT: DC 3 | ORG VECTOR | DC TICK`,
  },
  mailbox: {
    model: withHandler(
      ON_ARRIVAL,
      'PUSH G1 | LD G1,COUNT | IN G0,DATA | ST G0,BOX,G1 | ADD G1,#1 | ST G1,COUNT | POP G1',
    ),
    wrong: ['PUSH G0 | PUSH G1', 'PUSH G1 | PUSH G0'],
    hardCoded: `LD G0,#2 | ST G0,COUNT | LD G0,#'H' | ST G0,BOX | LD G0,#'I' | ST G0,BOX+1
      IDLE: JMP IDLE`,
  },
  tone: {
    model: TONE,
    wrong: ['LD G0,#0 | CALL LEVEL', 'LD G0,#0 | OUT G0,SPEAKER'],
    hardCoded: TONE.replace('G2,WAVES', 'G2,#40').replace('G0,HALF', 'G0,#10'),
    other: TONE.replace('#23', '#25'),
  },
  rhythm: {
    model: RHYTHM,
    wrong: ['OUT G2,BUZZER |', ''],
    hardCoded: RHYTHM.replace('G1,RHYTHM', 'G1,#0B4H'),
  },
};
