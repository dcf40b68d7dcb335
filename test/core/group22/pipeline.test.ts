import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Group22 } from '../../../core/machines/group22/group22';
import { INSTRUCTIONS, OPERAND_BITS } from '../../../core/machines/group22/isa/instructions';
import { runJob } from '../../../core/tools/jobs/run-job';
import { processorWith, registersOf } from '../../support/machines';
import { ROOT } from '../../support/system';
import { runPlainly } from './plain-model';

/** Few registers and near addresses, so that hazards are common and programs go on. */
const instruction = fc
  .tuple(
    fc.constantFrom(...INSTRUCTIONS.filter(({ mnemonic }) => mnemonic !== 'HLT')),
    fc.constantFrom(0, 1, 2, 6),
    fc.constantFrom(0, 1, 2, 6),
    fc.integer({ min: -2, max: 12 }),
  )
  .map(
    ([{ word, form }, high, low, d]) =>
      word | (((high << 11) | (low << 8) | (d & 0xff)) & OPERAND_BITS[form]),
  );
const load = fc.constantFrom(0x0801, 0x1002, 0x4801, 0x5002, 0x3001);
const word = fc.oneof(
  { arbitrary: instruction, weight: 30 },
  { arbitrary: load, weight: 10 },
  fc.nat(0xffff),
);

test('the pipeline does what one instruction at a time does, in the clocks that the hazards predict', () => {
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 30, maxLength: 60 }),
      fc.array(fc.nat(0xffff), { minLength: 20, maxLength: 20 }),
      fc.integer({ min: 1, max: 150 }),
      (words, input, steps) => {
        const code = [...words, 0xc0f0];
        const machine = new Group22();
        let printed = '';
        machine.serial.onByte = (byte) => (printed += String.fromCharCode(byte));
        machine.instructionMemory.cells.set(code);
        machine.serial.feed(Buffer.from(`${input.join(' ')}\x04`));
        machine.runner.step(steps);

        const plain = runPlainly(code, input, steps);
        const { PC, FLAG, ...registers } = registersOf(machine);
        expect([Object.values(registers), PC, FLAG, machine.cpu.stopReason, machine.clock.now]).toEqual([
          plain.registers,
          plain.pc,
          plain.flags,
          plain.stop,
          plain.cycles,
        ]);
        expect([...machine.memory.cells].join()).toBe(plain.data.join());
        // OUT acts as it enters EX, up to two instructions before its turn.
        const lines = printed.split('\n').slice(0, -1).map(Number);
        expect(plain.stop ? lines : lines.slice(0, plain.output.length)).toEqual(plain.output);
      },
    ),
    { numRuns: 1500 },
  );
});

describe('the picture', () => {
  const pictureAfter = (code, clocks) => {
    const machine = processorWith('group22', code);
    machine.cpu.stepByPhase(true);
    machine.runner.step(clocks);
    return machine.inspector.picture(() => undefined);
  };

  test('charts forwarding, a load-use stall and a flush', () => {
    const picture = pictureAfter('LI 1,5 | ADD 1,1 | LD 2,0(0) | ADD 2,1 | B 1 | LI 2,0 | HLT', 99);
    const chart = picture.passages.map(({ text, firstClock, stages, flushed, forwards }) =>
      [
        text,
        firstClock,
        ...stages,
        ...(flushed ? ['flushed'] : []),
        ...forwards.map(({ register, from }) => `R${register}<${from}`),
      ].join(' '),
    );
    expect(chart).toEqual([
      'LI 1,5 1 IF ID EX MA WB',
      'ADD 1,1 2 IF ID EX MA WB R1<MA',
      'LD 2,0(0) 3 IF ID EX MA WB',
      'ADD 2,1 4 IF ID ID EX MA WB R2<WB',
      'B 1 5 IF IF ID EX MA WB',
      'LI 2,0 7 IF ID flushed',
      'HLT 8 IF ID EX MA WB',
      'SKIP 9 IF ID flushed',
    ]);
    expect(picture).toMatchObject({ cycles: 12, completed: 6, stalls: 1, flushes: 1 });
  });

  test('has the twelve inspection outputs', () => {
    const { probes } = pictureAfter('LI 1,7 | ST 1,3(0) | LD 2,3(0) | ST 1,4(0) | SUB 1,2 | LI 3,1', 7);
    expect(Object.fromEntries(probes.map(({ name, value }) => [name, value]))).toEqual({
      PC_next: 6,
      instruction: 0x8301,
      control: 0b100100,
      Rs_Ra: 7,
      Rd_Rb: 7,
      stall: 0,
      mem_in: 7,
      result: 4,
      LDresult: 7,
      WBdata: 7,
      WBadd: 2,
      RegW: 1,
    });
    expect(pictureAfter('B 5', 3).probes.find(({ name }) => name === 'stall').value).toBe(1);
  });
});

test('waiting for IN costs no clocks, and reset keeps the memories', () => {
  const machine = processorWith('group22', 'IN 1 | ST 1,0(0) | HLT');
  machine.cpu.start();
  machine.runner.passTime(1000);
  expect(machine.cpu.waiting).toBe(true);
  machine.serial.feed(Buffer.from('-3\r\n'));
  machine.runner.passTime(2000);
  expect([machine.cpu.stopReason, machine.runner.state.workedStates, registersOf(machine).R1]).toEqual([
    'halt',
    7,
    0xfffd,
  ]);
  machine.reset();
  expect([registersOf(machine), machine.memory.cells[0]]).toMatchObject([{ R1: 0, PC: 0 }, 0xfffd]);
});

test.each([
  ['LI 1,1\nLI 2,2', /source:2: .*after line 2.*off the end/],
  ['LI 1,-1\nLD 2,0(1)\nOUT 1', /source:2: .*FFFFH is past the end/],
  ['SKIP\nJR 0', /source:2: .*JR without a JAL/],
  ['JAL 0', /source:1: .*stack overflow/],
  ['SKIP\n\nDC 0xC070', /source:3: .*C070H is not an instruction/],
  ['IN 1\nIN 1', /source:2: .*not a number/],
])('%j stops with a message', (source, fault) => {
  const result = runJob(
    { machine: 'group22', source, script: [{ feed: '312078' }, { run: 1e5 }] },
    undefined,
  );
  expect(result).toMatchObject({ stop: 'error', serial: '', fault: expect.stringMatching(fault) });
});

test.each(['bubble-sort', 'quicksort'])(
  '%s sorts its 1,024 words in the cycles that the docs give',
  (name) => {
    const source = readFileSync(join(ROOT, `assets/examples/${name}.simple`), 'utf8');
    const cyclesOf = (text) => {
      const machine = processorWith('group22', text);
      machine.runner.run(1e8);
      return { cycles: machine.clock.now, words: Int16Array.from(machine.memory.cells.subarray(0, 1024)) };
    };
    const [filled, sorted] = ['sort:', 'done:'].map((label) =>
      cyclesOf(source.replace(label, `${label} HLT\n`)),
    );
    expect(new Set(filled.words).size).toBe(1024);
    expect(sorted.words).toEqual(filled.words.toSorted());
    const figures = [sorted.cycles - filled.cycles, cyclesOf(source).cycles].map((cycles) =>
      cycles.toLocaleString('en'),
    );
    expect(readFileSync(join(ROOT, 'docs/group22.md'), 'utf8')).toMatch(
      new RegExp(`${name}.*\\| ${figures[0]} +\\| ${figures[1]} `),
    );
  },
);
