import { expect, test } from 'vitest';
import { emulatorWith } from '../support/emulator';

const PROGRAMS = {
  comet:
    'M: START | IN BUF,LEN | call: CALL SUB | after: OUT BUF,LEN | RET | SUB: LD GR1,LEN | store: ST GR1,COPY | RET | COPY: DS 1 | LEN: DS 1 | BUF: DS 9 | END',
  group22:
    'IN 6 | call: JAL FN | after: SKIP | SKIP | SKIP | OUT 6 | HLT | FN: LI 1,2 | store: ST 1,3(0) | JR',
};

test.each([
  ['comet', 'GR1'],
  ['group22', 'R1'],
])('%s waits for input, and has the whole debugger', (machine, register) => {
  const { load, move, call, stopAt, addressOf, place, seen, ...emulator } = emulatorWith(machine);
  load(PROGRAMS[machine]);
  stopAt({ kind: 'address', address: addressOf('call'), condition: `${register} == 0` });
  move('continue');
  expect([seen.view.machine, seen.debug.console.waiting]).toEqual([machine, true]);
  call('processor.type', { bytes: Buffer.from('42\n') });
  expect(place()).toBe('call');
  move('over');
  expect(place()).toBe('after');
  move('back', 'back');
  expect([place(), emulator.register(register)]).toEqual(['store', 2]);
  move('out');
  expect(place()).toBe('after');
  move('continue');
  expect([seen.debug.console.output, seen.debug.ended]).toEqual(['42\n', true]);

  const copy = machine === 'comet' ? addressOf('COPY') : 3;
  call('debugger.runBack', { toWriteOf: copy });
  expect([place(), seen.debug.console.output]).toEqual(['store', '']);
  expect(seen.debug.marks.operand).toBe(machine === 'comet' ? copy : undefined);
  stopAt({ kind: 'memory', address: copy, access: 'write' });
  move('continue');
  expect([seen.debug.reason.en, seen.debug.lastStep.instruction.execute.en]).toEqual([
    expect.stringContaining('was written'),
    expect.stringContaining('now holds 0002H'),
  ]);
});

test.each([
  ['comet', 'M: START | NOP | NOP | RET | END', 3],
  ['group22', 'SKIP | SKIP | HLT', 5],
])('on %s a phase is stepped and undone, and a step finishes the instruction', (machine, code, states) => {
  const { load, move, seen } = emulatorWith(machine);
  load(code);
  move('phase', 'phase', 'back');
  expect([seen.debug.states, seen.debug.pc]).toEqual([1, 0]);
  move('step');
  expect([seen.debug.states, seen.debug.pc]).toEqual([states, 1]);
});

test('a fault names its line, and the board waits as it was, at its own speed', () => {
  const { load, move, call, work, seen } = emulatorWith('comet');
  work('=5A');
  load('M: START | NOP | DIV GR0,GR1 | END');
  call('emulator.setSpeed', { speed: '1000' });
  move('continue');
  expect(seen.debug.reason.en).toMatch(/on line 3.*division by zero/);
  call('processor.choose', { name: null });
  expect(seen.view).toMatchObject({ machine: 'tec', speed: 'real', lamps: { data: 0x5a } });
});
