import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runJob } from '../../../core/tools/jobs/run-job';
import { processorWith, registersOf } from '../../support/machines';
import { expand } from '../../support/source';

const program = (body) => `MAIN: START | ${body} | END`;
function run(body, { input = '', ...job } = {}) {
  const script = [{ feed: Buffer.from(input).toString('hex') }, { run: 1e6 }];
  const result = runJob({ machine: 'comet', source: expand(program(body)), script, ...job }, undefined);
  return { ...result, output: Buffer.from(result.serial, 'hex').toString() };
}

test.each([
  ['LD', 0, 0x8000, 0x8000, 'S'],
  ['LD', 5, 0, 0, 'Z'],
  ['ADDA', 0x7fff, 1, 0x8000, 'OS'],
  ['ADDA', 0xffff, 1, 0, 'Z'],
  ['SUBA', 0x8000, 1, 0x7fff, 'O'],
  ['SUBA', 0, 1, 0xffff, 'S'],
  ['ADDL', 0x7fff, 1, 0x8000, 'S'],
  ['ADDL', 0xffff, 1, 0, 'OZ'],
  ['SUBL', 0x8000, 1, 0x7fff, ''],
  ['SUBL', 0, 1, 0xffff, 'OS'],
  ['AND', 0xf0f0, 0x0f0f, 0, 'Z'],
  ['OR', 0x8000, 1, 0x8001, 'S'],
  ['XOR', 3, 1, 2, ''],
  ['CPA', 0x8000, 1, 0x8000, 'S'],
  ['CPL', 0x8000, 1, 0x8000, ''],
  ['CPL', 1, 0xffff, 1, 'S'],
  ['CPA', 4, 4, 4, 'Z'],
  ['MUL', 0xfffd, 5, 0xfff1, 'S'],
  ['MUL', 256, 256, 0, 'OZ'],
  ['DIV', 0xfff9, 2, 0xfffd, 'S'],
  ['DIV', 1, 2, 0, 'Z'],
])(
  '%s of %i and %i gives %i and flags %j, from memory and from a register',
  (mnemonic, a, b, result, flags) => {
    const FR = [...flags].reduce((bits, flag) => bits | { O: 4, S: 2, Z: 1 }[flag], 0);
    for (const operand of [`=${b}`, 'GR2'])
      expect(
        run(`${mnemonic} GR1,${operand} | RET`, { registers: { GR1: a, GR2: b, FR: 7 } }).registers,
      ).toMatchObject({ GR1: result, FR });
  },
);

test.each([
  ['SLA', 0xc001, 1, 0x8002, 6],
  ['SLA', 0x2000, 1, 0x4000, 0],
  ['SRA', 0x8003, 1, 0xc001, 6],
  ['SRA', 0x8000, 99, 0xffff, 6],
  ['SLL', 0x8001, 1, 2, 4],
  ['SLL', 1, 16, 0, 5],
  ['SLL', 1, 17, 0, 1],
  ['SRL', 0x8002, 2, 0x2000, 4],
  ['SRL', 1, 0, 1, 0],
])('%s of %i by %i gives %i and FR %i', (mnemonic, GR1, count, result, FR) => {
  expect(run(`${mnemonic} GR1,${count} | RET`, { registers: { GR1 } }).registers).toMatchObject({
    GR1: result,
    FR,
  });
});

test.each([
  ['JUMP', '1111'],
  ['JPL', '1001'],
  ['JMI', '0010'],
  ['JNZ', '1011'],
  ['JZE', '0100'],
  ['JOV', '0001'],
  ['SETE', '0100'],
  ['SETGE', '1101'],
  ['SETL', '0010'],
])('%s with no flag, ZF, SF and OF: %s', (mnemonic, truth) => {
  const body = mnemonic.startsWith('SET')
    ? `${mnemonic} GR1 | RET`
    : `${mnemonic} YES | RET | YES: LAD GR1,1 | RET`;
  expect([0, 1, 2, 4].map((FR) => run(body, { registers: { FR } }).registers.GR1).join('')).toBe(truth);
});

test('memory starts as FFFF, the stack at its top, and RPUSH and RPOP keep GR1 to GR7', () => {
  const { registers, memory, stop } = run('LAD GR7,9 | RPUSH | LD GR0,A | LAD GR7,1 | RPOP | RET | A: DS 1');
  expect([registers, memory, stop]).toMatchObject([
    { GR0: 0xffff, GR7: 9, SP: 0 },
    { FFF9: '0009000000000000000000000000' },
    'halt',
  ]);
});

test('IN takes 256 characters of a line, and -1 at the end; OUT prints a line', () => {
  const echo =
    "L: IN B,N | LD GR0,N | JMI E | OUT B,N | JUMP L | E: OUT T,=5 | RET | N: DS 1 | B: DS 256 | T: DC 'a\\n''\\tｱ'";
  expect(run(echo, { input: `ｶﾅ あ\r\n\n${'x'.repeat(300)}\nlast\x04` }).output).toBe(
    `ｶﾅ ?\n\n${'x'.repeat(256)}\nlast\na\n'\tｱ\n`,
  );
  expect(run(echo, { input: 'only' })).toMatchObject({ output: 'only\n', stop: null });
});

test('RANDINT covers its range evenly, by its seed', () => {
  const tally =
    'LAD GR3,3000 | L: RANDINT -1,1 | LD GR1,GR0 | LD GR2,T,GR1 | LAD GR2,1,GR2 | ST GR2,T,GR1 | SUBA GR3,=1 | JPL L | RET | DC 0 | T: DC 0,0';
  const counts = (seed) =>
    Object.values(run(tally, { comet: { seed } }).memory)[0]
      .match(/.{4}/g)
      .map((word) => parseInt(word, 16));
  expect(counts(1).map((count) => Math.round(count / 200))).toEqual([5, 5, 5]);
  expect(counts(1)).toEqual(counts(1));
  expect(counts(2)).not.toEqual(counts(1));
});

test.each([
  [8, 'LAD GR1,127 | ADDA GR1,=1', 0x80, 6],
  [8, 'LAD GR2,-1 | LD GR1,T,GR2', 0xfe, 2],
  [32, 'LAD GR1,100000 | MUL GR1,GR1', 1e10 % 2 ** 32, 4],
  [32, 'LAD GR1,-1 | ADDL GR1,=1', 0, 5],
  [32, 'LAD GR1,#80000000 | SRA GR1,4', 0xf8000000, 2],
])('with %i bits, %s', (bits, body, GR1, FR) => {
  expect(run(`${body} | RET | DC -2 | T: DC 0`, { comet: { bits } }).registers).toMatchObject({ GR1, FR });
});

test('the registers and the memory are as many as asked', () => {
  expect(run('LAD GR11,1 | PUSH 7 | POP GR0 | RET', { comet: { registers: 12, memory: 64 } })).toMatchObject({
    registers: { GR11: 1, SP: 64 },
    memory: { '3F': '0007' },
  });
  expect(() => run('LAD GR4,1', { comet: { registers: 4 } })).toThrow(/GR0 to GR3/);
  expect(() => run('RET', { comet: { bits: 8, memory: 512 } })).toThrow(/comet: .*larger than a register/);
});

test.each([
  ['NOP | DIV GR1,=0', {}, /source:3: .*division by zero/],
  ['NOP | POP GR1', {}, /source:3: .*stack underflow/],
  ['L: CALL L', {}, /source:2: .*stack overflow/],
  ['NOP | NOP', {}, /source:3: .*after line 3.*FFFFH is not an instruction/],
  ['NOP | A: DC #1300', {}, /source:3: .*on line 3.*1300H is not/],
  ['JUMP 16', { memory: 16 }, /source:2: .*off the end of memory/],
  ['ST GR1,16', { memory: 16 }, /source:2: .*0010H is past the end/],
  ['SVC 9', {}, /source:2: .*no service 9/],
])('%s stops with a message', (body, comet, fault) => {
  expect(run(body, { comet })).toMatchObject({ stop: 'error', fault: expect.stringMatching(fault) });
});

test('the log tells a load and a sum phase by phase', () => {
  const comet = processorWith('comet', program('LD GR0,A | ADDA GR0,GR0 | RET | A: DC 100'));
  comet.cpu.stepByPhase(true);
  const next = () => (comet.runner.step(1), comet.inspector.picture(() => undefined).log.at(-1));
  expect([next(), registersOf(comet)]).toMatchObject([
    { fetch: { en: expect.stringContaining('#10000004') }, decode: undefined },
    { PC: 2, GR0: 0 },
  ]);
  expect(next().decode.fields.map(({ bits }) => bits)).toEqual([
    '00010000',
    '0000',
    '0000',
    '0000000000000100',
  ]);
  expect([next().execute.story.en, registersOf(comet).GR0]).toEqual([
    expect.stringContaining('GR0 takes 100 from #0004'),
    100,
  ]);
  comet.runner.step(2);
  expect(next().execute.sum).toMatchObject({ result: '0000000011001000', carries: '00000000011001000' });
});

test('phases, single instructions and bursts all come to the same', () => {
  const source = program(
    'LAD GR3,40 | L: RANDINT 0,99 | CALL S | SUBA GR3,=1 | JPL L | RET | S: ADDL GR0,T | ST GR0,T | RET | T: DC 0',
  );
  fc.assert(
    fc.property(fc.nat(300), fc.nat(300), (phases, steps) => {
      const [mixed, straight] = [processorWith('comet', source), processorWith('comet', source)];
      mixed.cpu.stepByPhase(true);
      mixed.runner.step(phases);
      mixed.cpu.stepByPhase(false);
      mixed.runner.step(steps);
      for (const comet of [mixed, straight]) comet.runner.run(1e5);
      expect([mixed.cpu.state, mixed.clock.now]).toEqual([straight.cpu.state, straight.clock.now]);
    }),
    { numRuns: 30 },
  );
});
