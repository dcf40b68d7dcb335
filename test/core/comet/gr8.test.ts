import { expect, test } from 'vitest';
import { assemble, runJob } from '../../../core/index';
import { expand } from '../../support/source';

const run = (body, comet = {}) =>
  runJob({
    machine: 'comet',
    comet: { gr8Sp: true, ...comet },
    source: expand(`MAIN: START | ${body} | END`),
    script: [{ run: 1e6 }],
  });

test.each([
  [
    'reads the top of the stack',
    'PUSH 7 | LD GR1,0,GR8 | POP GR2 | RET',
    { GR1: 7, GR8: 0xff00, SP: 0xff00 },
  ],
  ['drops a word', 'PUSH 1 | PUSH 2 | ADDA GR8,=1 | POP GR1 | RET', { GR1: 1 }],
  ['reaches an argument', 'PUSH 5 | CALL F | POP GR2 | RET | F: LD GR1,1,GR8 | RET', { GR1: 5, GR2: 5 }],
  ['is left out of RPUSH', 'RPUSH | LD GR0,GR8 | RPOP | RET', { GR0: 0xff00 - 7, GR8: 0xff00 }],
  ['need not be back at the top for the last RET', 'LAD GR8,-3,GR8 | RET', { SP: 0xfefd }],
  [
    'may be put inside the program',
    'LAD GR8,TOP | PUSH 9 | LD GR1,S | RET | S: DS 1 | TOP: DS 0',
    { GR1: 9 },
  ],
])('GR8 %s', (_, body, registers) => {
  expect(run(body)).toMatchObject({ stop: 'halt', registers });
});

test('it fits the narrowest machine', () => {
  expect(run('PUSH 7 | LD GR1,0,GR8 | RET', { bits: 8 }).registers).toMatchObject({ GR1: 7, GR8: 254 });
});

test("the stack's ends are still guarded", () => {
  expect(run('POP GR1').fault).toMatch(/underflow/);
  expect(run('L: LAD GR8,-9,GR8 | CALL L').fault).toMatch(/overflow/);
});

test('a ninth register alone is no stack pointer, and too few are refused', () => {
  expect(run('PUSH 7 | LD GR1,GR8 | POP GR2 | RET', { gr8Sp: false, registers: 9 }).registers.GR1).toBe(0);
  expect(() => assemble('', { machine: 'comet', comet: { gr8Sp: true, registers: 4 } })).toThrow(
    /8 registers/,
  );
});
