import { expect, test } from 'vitest';
import { emulatorWith } from '../support/emulator';

function watching(machine = 'tec', slips = true) {
  const emulator = emulatorWith(machine);
  emulator.call('debugger.watch', { slips, registers: true });
  return {
    ...emulator,
    told: () => (emulator.seen.debug.slips ?? []).map(({ address, message }) => `${address}: ${message.en}`),
  };
}

const UNBALANCED = 'LD SP,#0DCH | CALL SUB1 | HALT | SUB1: PUSH G0 | BAD: RET';

test('a slip is told at its instruction, and the machine can go back to just before it', () => {
  const { load, move, seen, call, place, register } = watching();
  load(UNBALANCED);
  move('continue');
  expect(seen.debug.slips).toMatchObject([{ address: 6, canGoBack: true }]);
  call('tutor.goBack', { id: seen.debug.slips[0].id });
  expect([place(), register('SP'), seen.debug.running]).toEqual(['BAD', 0xda, false]);
  expect(seen.debug.slips).toMatchObject([{ address: 6, canGoBack: false }]);
});

test('it is told when stepping and with breakpoints too, and is taken back by going back', () => {
  const { load, move, stopAt, told, place } = watching();
  load(UNBALANCED);
  stopAt({ kind: 'memory', address: 0xda, access: 'write' });
  move('continue');
  expect([place(), told()]).toEqual(['BAD', []]);
  move('step');
  expect(told()).toHaveLength(1);
  move('back', 'back');
  expect(told()).toEqual([]);
});

test('a program that was keyed in is checked, afresh after each RESET', () => {
  const { work, told } = watching();
  work('@00 =D0 =FF RESET RUN');
  expect(told()).toEqual([expect.stringMatching(/^0: .*SP/)]);
  work('RESET');
  expect(told()).toEqual([]);
  work('RUN');
  expect(told()).toHaveLength(1);
  work('RESET >SP =DC RUN');
  expect(told()).toEqual([]);
});

test('RUN without RESET is one slip, and not a missing HALT as well', () => {
  const { load, work, told } = watching();
  load('LD G0,#1 | HALT');
  work('RUN RUN ...');
  expect(told()).toEqual([expect.stringContaining('RUN went on from 03H')]);
});

test.each([
  ['tac', 'LD G0,#1 | SUB G0,0 | HALT'],
  ['comet', 'A: START | LAD GR1,1 | SUBA GR1,1 | RET | END'],
])('the %s is checked too, unless that is switched off', (machine, code) => {
  for (const isOn of [true, false]) {
    const { load, move, told } = watching(machine, isOn);
    load(code);
    move('continue');
    expect(told()).toHaveLength(Number(isOn));
  }
});

test("a HALT that is only left over from the last program does not pass for this one's", () => {
  const { load, move, told } = watching();
  load('LD G0,#1 | HALT');
  load('LD G0,#2 | ');
  move('continue');
  expect(told()).toEqual([expect.stringContaining('past the end of the program')]);
});
