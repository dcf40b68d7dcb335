import { stores, type AnswerBook } from './kit';

export const LOOPS: AnswerBook = {
  'distance-from-zero': {
    model: 'LD G0,#0 | SUB G0,DEGREES | JNM DONE | LD G0,DEGREES | DONE: ST G0,ANSWER | HALT',
    wrong: ['JNM', 'JNC'],
    hardCoded: stores('ANSWER', 12),
  },
  larger: {
    model: 'LD G0,FIRST | CMP G0,SECOND | JNC DONE | LD G0,SECOND | DONE: ST G0,LARGER | HALT',
    wrong: ['JNC', 'JNM'],
    hardCoded: stores('LARGER', 45),
  },
  'stack-of-cans': {
    model: `LD G0,#0 | LD G1,ROWS
      LOOP: ST G1,ROWS | ADD G0,ROWS | SUB G1,#1 | JNC LOOP | ST G0,CANS | HALT`,
    wrong: ['JNC', 'JNZ'],
    hardCoded: stores('CANS', 10),
  },
  multiply: {
    model: `LD G0,#0 | LD G1,SECOND
      LOOP: SUB G1,#1 | JC DONE | ADD G0,FIRST | JMP LOOP
      DONE: ST G0,PRODUCT | HALT`,
    wrong: ['JC', 'JM'],
    hardCoded: stores('PRODUCT', 42),
  },
  divide: {
    model: `LD G0,MARBLES | LD G1,#0
      LOOP: CMP G0,FRIENDS | JC DONE | SUB G0,FRIENDS | ADD G1,#1 | JMP LOOP
      DONE: ST G1,EACH | ST G0,LEFT | HALT`,
    wrong: ['JC DONE', 'JC DONE | JZ DONE'],
    hardCoded: stores('EACH', 4, 3),
  },
  'add-words': {
    model: `LD G1,AHIGH | LD G0,ALOW | ADD G0,BLOW | JNC HIGH | ADD G1,#1
      HIGH: ADD G1,BHIGH | ST G1,SUMHIGH | ST G0,SUMLOW | HALT`,
    wrong: ['JNC HIGH | ADD G1,#1', 'NO'],
    hardCoded: stores('SUMHIGH', 0x16, 0x10),
  },
  'biggest-tile': {
    model: `LD G0,WIDTH
      LOOP: CMP G0,DEPTH | JZ DONE | JNC CUT | LD G1,DEPTH | ST G0,DEPTH | ST G1,WIDTH | LD G0,WIDTH
      CUT: SUB G0,DEPTH | JMP LOOP
      DONE: ST G0,TILE | HALT`,
    wrong: ['JNC', 'JNM'],
    hardCoded: stores('TILE', 6),
  },
};
