import { says, stores, type AnswerBook } from './kit';

export const INPUT_OUTPUT: AnswerBook = {
  'switches-to-pins': {
    model: 'IN G0,SWITCH | OUT G0,PINS | HALT',
    wrong: ['IN G0', 'LD G0'],
    hardCoded: 'LD G0,#35H | OUT G0,PINS | HALT',
  },
  lock: {
    model: `LOOP: IN G0,PINS | LD G1,#0 | CMP G0,#KEY | JNZ SHOW | LD G1,#1
      SHOW: OUT G1,PINS | JMP LOOP`,
    wrong: ['CMP G0,#KEY', 'AND G0,#KEY | CMP G0,#KEY'],
    hardCoded: `LOOP: IN G0,PINS | AND G0,#40H | LD G1,#0 | JZ SHOW | LD G1,#1
      SHOW: OUT G1,PINS | JMP LOOP`,
  },
  stars: {
    model: `LD G0,#'*' | LD G2,COUNT
      LOOP: SUB G2,#1 | JC DONE
      BUSY: IN G1,STATUS | AND G1,#80H | JZ BUSY | OUT G0,DATA | JMP LOOP
      DONE: HALT`,
    wrong: ['JZ BUSY |', ''],
    hardCoded: says('*****'),
  },
  'send-text': {
    model: `LD G2,#0
      LOOP: LD G0,TEXT,G2 | CMP G0,#0 | JZ DONE
      BUSY: IN G1,STATUS | AND G1,#80H | JZ BUSY | OUT G0,DATA | ADD G2,#1 | JMP LOOP
      DONE: HALT`,
    wrong: ['CMP G0,#0', "CMP G0,#'0'"],
    hardCoded: says('Hi!'),
  },
  'secret-code': {
    model: `LOOP: IN G0,STATUS | AND G0,#40H | JZ LOOP | IN G0,DATA
      CMP G0,#'.' | JZ DONE | JC BUSY | ADD G0,#3 | CMP G0,#'Z'+1 | JC BUSY | SUB G0,#26
      BUSY: IN G1,STATUS | AND G1,#80H | JZ BUSY | OUT G0,DATA | JMP LOOP
      DONE: HALT`,
    wrong: ["#'Z'+1", "#'Z'"],
    hardCoded: says('KHOOR'),
  },
  'count-words': {
    model: `LD G1,#0
      GAP: LD G2,#1
      LOOP: IN G0,STATUS | AND G0,#40H | JZ LOOP | IN G0,DATA | CMP G0,#'.' | JC GAP | JZ DONE
      SHRL G2 | JNC LOOP | ADD G1,#1 | JMP LOOP
      DONE: ST G1,WORDS | HALT`,
    wrong: ['LD G1,#0', 'LD G1,#1 | LD G2,#0 | JMP LOOP'],
    hardCoded: stores('WORDS', 4),
  },
};
