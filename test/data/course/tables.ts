import { stores, type AnswerBook } from './kit';

export const TABLES: AnswerBook = {
  'days-in-month': {
    model: `LD G1,MONTH | LD G0,LIST-1,G1 | ST G0,DAYS | HALT
      LIST: DC 31,28,31,30,31,30,31,31,30,31,30,31`,
    wrong: ['LIST-1', 'LIST'],
    hardCoded: stores('DAYS', 30),
  },
  'table-sum': {
    model: `LD G0,#0 | LD G1,#0
      LOOP: ADD G0,TABLE,G1 | ADD G1,#1 | CMP G1,LENGTH | JNZ LOOP | ST G0,TOTAL | HALT`,
    wrong: ['CMP G1,LENGTH', 'CMP G1,#12'],
    hardCoded: stores('TOTAL', 66),
  },
  'high-score': {
    model: `LD G0,#0 | LD G1,LENGTH
      LOOP: CMP G0,TABLE-1,G1 | JNC NEXT | LD G0,TABLE-1,G1
      NEXT: SUB G1,#1 | JNZ LOOP | ST G0,BEST | HALT`,
    wrong: ['JNC', 'JNM'],
    hardCoded: stores('BEST', 95),
  },
  find: {
    model: `LD G0,WANTED | LD G1,#0
      LOOP: ADD G1,#1 | CMP G0,TABLE-1,G1 | JZ DONE | CMP G1,LENGTH | JNZ LOOP | LD G1,#0
      DONE: ST G1,PLACE | HALT`,
    wrong: ['CMP G1,LENGTH', 'CMP G1,#12'],
    hardCoded: stores('PLACE', 3),
  },
  'reverse-table': {
    model: `LD G1,#0 | LD G2,LENGTH
      LOOP: SUB G2,#1 | LD G0,TABLE,G1 | ST G0,SPARE | LD G0,TABLE,G2 | ST G0,TABLE,G1
      LD G0,SPARE | ST G0,TABLE,G2 | ADD G1,#1 | ST G2,SPARE | CMP G1,SPARE | JC LOOP | HALT
      SPARE: DS 1`,
    wrong: ['CMP G1,SPARE', 'CMP G1,LENGTH'],
    hardCoded: stores('TABLE', 5, 4, 3, 2, 1),
  },
  sort: {
    model: `TRIP: LD G1,LENGTH | SUB G1,#1 | JZ DONE | ST G1,LENGTH | LD G1,#0
      LOOP: LD G0,TABLE+1,G1 | CMP G0,TABLE,G1 | JNC NEXT | LD G2,TABLE,G1 | ST G0,TABLE,G1 | ST G2,TABLE+1,G1
      NEXT: ADD G1,#1 | CMP G1,LENGTH | JNZ LOOP | JMP TRIP
      DONE: HALT`,
    wrong: ['| JMP TRIP', ''],
    hardCoded: stores('TABLE', 10, 20, 30, 40),
  },
};
