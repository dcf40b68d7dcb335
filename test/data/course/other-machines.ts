import type { AnswerBook } from './kit';

const WORDS = "YES: DC 'YES' | THREE: DC 3 | NO: DC 'NO' | TWO: DC 2";
const MORNINGS = 'DAYS: DS 1 | TEMPS: DS 10 | FROST: DS 1';

export const OTHER_MACHINES: AnswerBook = {
  'tac-seconds': {
    model: 'LD G0,G1 | MUL G0,#60 | ADD G0,G2 | MUL G0,#60 | ADD G0,G3 | HALT',
    wrong: ['MUL G0,#60 | ADD G0,G2', 'ADD G0,G2'],
    hardCoded: 'LD G0,#4805 | HALT',
  },
  'tac-digit-sum': {
    model: `LD G0,#0
      loop: LD G2,G1 | MOD G2,#10 | ADD G0,G2 | DIV G1,#10 | CMP G1,#0 | JNZ loop | HALT`,
    wrong: ['CMP G1,#0', 'CMP G2,#0'],
    hardCoded: 'LD G0,#22 | HALT',
  },
  'tac-factor': {
    model: `LD G0,#2
      loop: LD G2,G1 | MOD G2,G0 | CMP G2,#0 | JZ done
      ADD G0,#1 | LD G2,G0 | MUL G2,G0 | CMP G2,G1 | JLE loop | LD G0,G1
      done: HALT`,
    wrong: ['JLE', 'JLT'],
    hardCoded: 'LD G0,#7 | HALT',
    other: 'LD G0,#1 | loop: ADD G0,#1 | LD G2,G1 | MOD G2,G0 | CMP G2,#0 | JNZ loop | HALT',
  },
  'comet-middle': {
    model: `MAIN: START | CPA GR1,GR2 | JMI LOW | LD GR0,GR1 | LD GR1,GR2 | LD GR2,GR0
      LOW: LD GR0,GR1 | CPA GR3,GR1 | JMI DONE | LD GR0,GR2 | CPA GR3,GR2 | JPL DONE | LD GR0,GR3
      DONE: RET | END`,
    wrong: ['CPA GR3,GR1', 'CPL GR3,GR1'],
    hardCoded: 'MAIN: START | LAD GR0,20 | RET | END',
  },
  'comet-frost': {
    model: `MAIN: START | LAD GR2,0 | LD GR1,DAYS
      LOOP: SUBA GR1,=1 | JMI DONE | LD GR0,TEMPS,GR1 | JPL LOOP | JZE LOOP | LAD GR2,1,GR2 | JUMP LOOP
      DONE: ST GR2,FROST | RET | ${MORNINGS} | END`,
    wrong: ['JZE LOOP |', ''],
    hardCoded: `MAIN: START | LAD GR0,2 | ST GR0,FROST | RET | ${MORNINGS} | END`,
  },
  'comet-palindrome': {
    model: `MAIN: START | IN LINE,LEN | LAD GR1,0 | LD GR2,LEN
      LOOP: LAD GR2,-1,GR2 | LD GR0,LINE,GR1 | CPA GR0,LINE,GR2 | JNZ DIFFER
      LAD GR1,1,GR1 | CPA GR1,GR2 | JMI LOOP | OUT YES,THREE | RET
      DIFFER: OUT NO,TWO | RET | LINE: DS 256 | LEN: DS 1 | ${WORDS} | END`,
    wrong: ['JMI LOOP |', ''],
    hardCoded: `MAIN: START | OUT YES,THREE | RET | ${WORDS} | END`,
  },
};
