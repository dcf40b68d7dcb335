import { says, SEND, stores, type AnswerBook } from './kit';

const RECEIVE = 'RECEIVE: IN G0,STATUS | AND G0,#40H | JZ RECEIVE | IN G0,DATA | RET';

/** Sends G0 in decimal. It runs on into SEND. */
const PRINT = `PRINT: LD G1,#0
  TENS: CMP G0,#10 | JC UNITS | SUB G0,#10 | ADD G1,#1 | JMP TENS
  UNITS: CMP G1,#0 | JZ DIGIT | PUSH G0 | PUSH G1 | POP G0 | CALL PRINT | POP G0
  DIGIT: ADD G0,#'0' | ${SEND}`;

/** Reads a number into G1, and leaves in G0 the character after it, less the code of 0. */
const READ = `READ: LD G1,#0
  MORE: CALL RECEIVE | SUB G0,#'0' | CMP G0,#10 | JNC BACK
  ST G1,SPARE | SHLL G1 | SHLL G1 | ADD G1,SPARE | SHLL G1 | ST G0,SPARE | ADD G1,SPARE | JMP MORE
  BACK: RET | ${RECEIVE} | SPARE: DS 1`;

export const SUBROUTINES: AnswerBook = {
  backwards: {
    model: `LD SP,#0DCH | LD G2,#0
      TAKE: CALL RECEIVE | CMP G0,#'.' | JZ GIVE | PUSH G0 | ADD G2,#1 | JMP TAKE
      GIVE: SUB G2,#1 | JC DONE | POP G0 | CALL SEND | JMP GIVE
      DONE: HALT | ${SEND} | ${RECEIVE}`,
    wrong: ['JC DONE', 'JZ DONE'],
    hardCoded: says('RATS'),
  },
  'tidy-subroutine': {
    model: `LD SP,#0DCH | LD G0,#6 | LD G1,#7 | CALL TIMES | HALT | ORG 10H
      TIMES: PUSH G1 | ST G0,SPARE | LD G0,#0
      LOOP: SUB G1,#1 | JC DONE | ADD G0,SPARE | JMP LOOP
      DONE: POP G1 | RET | SPARE: DS 1`,
    wrong: ['POP G1', 'POP G2'],
    hardCoded: 'ORG 10H | LD G0,#42 | RET',
  },
  'print-binary': {
    model: `LD SP,#0DCH | LD G2,#8
      LOOP: LD G1,NUMBER | LD G0,#'0' | SHLL G1 | ST G1,NUMBER | JNC SHOW | LD G0,#'1'
      SHOW: CALL SEND | SUB G2,#1 | JNZ LOOP | HALT | ${SEND}`,
    wrong: ['SHLL', 'SHRL'],
    hardCoded: says('01001101'),
  },
  'print-hex': {
    model: `LD SP,#0DCH | LD G0,NUMBER | SHRL G0 | SHRL G0 | SHRL G0 | SHRL G0 | CALL DIGIT
      LD G0,NUMBER | AND G0,#0FH | CALL DIGIT | HALT
      DIGIT: ADD G0,#'0' | CMP G0,#'9'+1 | JC SEND | ADD G0,#7 | ${SEND}`,
    wrong: ["#'9'+1", "#'9'"],
    hardCoded: says('3C'),
  },
  'print-decimal': {
    model: `LD SP,#0DCH | LD G0,NUMBER | CALL PRINT | HALT | ${PRINT}`,
    wrong: ['CMP G0,#10', 'CMP G0,#11'],
    hardCoded: says('147'),
  },
  'read-decimal': {
    model: `LD SP,#0DCH | CALL READ | ST G1,NUMBER | HALT | ${READ}`,
    wrong: ['CMP G0,#10', 'CMP G0,#9'],
    hardCoded: stores('NUMBER', 147),
    other: `LD SP,#0DCH | CALL READ | ST G1,NUMBER | HALT | ${READ.replace('CALL RECEIVE', 'CALL 0F6H')}`,
  },
  calculator: {
    model: `LD SP,#0DCH | CALL READ | PUSH G1 | PUSH G0 | CALL READ | ST G1,SPARE | POP G1 | POP G0
      CMP G1,#'+'-'0' | JNZ MINUS | ADD G0,SPARE | JMP SHOW
      MINUS: SUB G0,SPARE | JNC SHOW | ST G0,SPARE | LD G0,#'-' | CALL SEND | LD G0,#0 | SUB G0,SPARE
      SHOW: CALL PRINT | HALT | ${PRINT} | ${READ}`,
    wrong: ['LD G0,#0 | SUB G0,SPARE', 'LD G0,SPARE'],
    hardCoded: says('42'),
  },
};
