// A small problem set, and answers to it.
import { exerciseSetSchema, SET_FORMAT } from '../../core/tools/exercises/exercise-set';
import { HAND_IN_FORMAT } from '../../core/tools/exercises/hand-in';
import { expand } from './source';

const problem = (id: string, en: string, ja: string, factor: number) => ({
  id,
  title: { en, ja },
  statement: `G0 = ${factor} × N`,
  cases: [2, 10].map((n) => ({
    name: `n=${n}`,
    script: [`[N] = ${n}`, '$RUN', '$WAIT STOP', '$PRINT G0'],
    expect: `${factor * n}\n`,
  })),
});

export const SET = exerciseSetSchema.parse({
  id: 'week3',
  title: 'Week 3',
  problems: [problem('double', 'Times two', '二倍', 2), problem('triple', 'Times three', '三倍', 3)],
});
export const SET_FILE = SET_FORMAT.write(SET);

export const DOUBLE = expand('LD G0,N | ADD G0,N | HALT | N: DS 1');
export const TRIPLE = expand('LD G0,N | ADD G0,N | ADD G0,N | HALT | N: DS 1');
/** It doubles 2, and nothing else. */
export const ADDS_TWO = expand('LD G0,N | ADD G0,#2 | HALT | N: DS 1');
export const ENDLESS = expand('L: ADD G0,#1 | JMP L | N: DS 1');

export const handIn = (student: string, answers: Record<string, string>, set = SET.id) =>
  HAND_IN_FORMAT.write({
    set,
    student,
    answers: Object.entries(answers).map(([problem, source]) => ({ problem, source })),
  });
