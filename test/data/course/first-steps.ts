import { stores, type AnswerBook } from './kit';

export const FIRST_STEPS: AnswerBook = {
  'copy-byte': {
    model: 'LD G0,FROM | ST G0,TO | HALT',
    wrong: ['G0,FROM', 'G0,#FROM'],
    hardCoded: stores('TO', 42),
  },
  'swap-bytes': {
    model: 'LD G0,LEFT | LD G1,RIGHT | ST G0,RIGHT | ST G1,LEFT | HALT',
    wrong: ['LD G1,RIGHT | ST G0,RIGHT', 'ST G0,RIGHT | LD G1,RIGHT'],
    hardCoded: stores('LEFT', 8, 3),
  },
  'total-score': {
    model: 'LD G0,FIRST | ADD G0,SECOND | ADD G0,THIRD | ST G0,TOTAL | HALT',
    wrong: ['ADD G0,SECOND', 'LD G0,SECOND'],
    hardCoded: stores('TOTAL', 67),
  },
  change: {
    model: 'LD G0,#200 | SUB G0,GUM | SUB G0,CANDY | ST G0,CHANGE | HALT',
    wrong: ['#200', '200'],
    hardCoded: stores('CHANGE', 30),
  },
  negate: {
    model: 'LD G0,#0 | SUB G0,NUMBER | ST G0,ANSWER | HALT',
    wrong: ['#0', '#0FFH'],
    hardCoded: stores('ANSWER', -5),
    other: 'LD G0,NUMBER | XOR G0,#0FFH | ADD G0,#1 | ST G0,ANSWER | HALT',
  },
  fence: {
    model: 'LD G0,WIDTH | ADD G0,DEPTH | ADD G0,WIDTH | ADD G0,DEPTH | SUB G0,#1 | ST G0,FENCE | HALT',
    wrong: ['#1', '1'],
    hardCoded: stores('FENCE', 37),
  },
};
