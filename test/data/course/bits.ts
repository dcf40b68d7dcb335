import { stores, type AnswerBook } from './kit';

export const BITS: AnswerBook = {
  'times-ten': {
    model: 'LD G0,NUMBER | SHLL G0 | SHLL G0 | ADD G0,NUMBER | SHLL G0 | ST G0,ANSWER | HALT',
    wrong: ['ADD G0,NUMBER | SHLL G0', 'SHLL G0 | ADD G0,NUMBER'],
    hardCoded: stores('ANSWER', 70),
  },
  'three-lamps': {
    model: 'LD G0,BEFORE | OR G0,#80H | AND G0,#0FEH | XOR G0,#08H | ST G0,AFTER | HALT',
    wrong: ['OR G0,#80H', 'ADD G0,#80H'],
    hardCoded: stores('AFTER', 0xbc),
  },
  'swap-digits': {
    model: `LD G0,BEFORE | SHLL G0 | SHLL G0 | SHLL G0 | SHLL G0 | ST G0,AFTER
      LD G0,BEFORE | SHRL G0 | SHRL G0 | SHRL G0 | SHRL G0 | OR G0,AFTER | ST G0,AFTER | HALT`,
    wrong: ['SHRL', 'SHRA'],
    hardCoded: stores('AFTER', 0xa3),
  },
  'count-ones': {
    model: `LD G0,BITS | LD G1,#0
      LOOP: SHRL G0 | JNC NEXT | ADD G1,#1
      NEXT: CMP G0,#0 | JNZ LOOP | ST G1,COUNT | HALT`,
    wrong: ['SHRL G0 |', 'SHRL G0 | JZ NEXT |'],
    hardCoded: stores('COUNT', 4),
  },
  average: {
    model: `LD G0,FIRST | ADD G0,SECOND | JC BIG | SHRL G0 | JMP DONE
      BIG: SHRL G0 | OR G0,#80H
      DONE: ST G0,AVERAGE | HALT`,
    wrong: ['JC BIG |', ''],
    hardCoded: stores('AVERAGE', 40),
  },
  mirror: {
    model: `LD G0,BEFORE | LD G1,#0 | LD G2,#8
      LOOP: SHLL G1 | SHRL G0 | JNC NEXT | ADD G1,#1
      NEXT: SUB G2,#1 | JNZ LOOP | ST G1,AFTER | HALT`,
    wrong: ['SUB G2,#1', 'CMP G0,#0'],
    hardCoded: stores('AFTER', 0x0b),
  },
  'long-multiply': {
    model: `LD G0,#0 | LD G1,#0 | LD G2,#8
      LOOP: ST G2,LEFT | SHLL G1 | SHLL G0 | JNC BIT | ADD G1,#1
      BIT: LD G2,SECOND | SHLL G2 | ST G2,SECOND | JNC NEXT | ADD G0,FIRST | JNC NEXT | ADD G1,#1
      NEXT: LD G2,LEFT | SUB G2,#1 | JNZ LOOP | ST G1,HIGH | ST G0,LOW | HALT
      LEFT: DS 1`,
    wrong: ['JNC NEXT | ADD G1,#1', 'NO'],
    hardCoded: stores('HIGH', 0x03, 0xa8),
    other: `LD G0,#0 | LD G1,#0 | LD G2,SECOND
      LOOP: SUB G2,#1 | JC DONE | ADD G0,FIRST | JNC LOOP | ADD G1,#1 | JMP LOOP
      DONE: ST G1,HIGH | ST G0,LOW | HALT`,
  },
};
