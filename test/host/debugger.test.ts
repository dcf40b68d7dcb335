import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { lineAt } from '../../core/parts/asm/assembly';
import { NO_STOPS } from '../../core/protocol/defaults';
import { emulatorWith } from '../support/emulator';
import { scratch } from '../support/scratch';

/** The same program for both: TWICE doubles G0 by way of ONCE, three times over. */
const program = (start: string, port: string) => `${start} | LD G0,#1 | LD G1,#3
  AGAIN: CALL TWICE | AFTER: SUB G1,#1 | JNZ AGAIN | SHOW: OUT G0,${port} | LAST: HALT
  TWICE: ST G0,COPY | STORED: CALL ONCE | TAIL: RET | ONCE: ADD G0,COPY | ADDED: RET`;
const PROGRAMS = {
  tec: `${program('LD SP,#0DCH', '7')} | COPY: DC 0`,
  tac: `${program('NO', '0x18')} | COPY: DW 0`,
};

describe.each(['tec', 'tac'] as const)('on the %s', (machine) => {
  const start = () => {
    const emulator = emulatorWith(machine);
    emulator.load(PROGRAMS[machine]);
    const at = (label, condition = '') => ({
      kind: 'address',
      address: emulator.addressOf(label),
      condition,
    });
    return { ...emulator, at };
  };

  test('step goes into a call, over goes past it, and out leaves one level', () => {
    const { move, call, place, register, addressOf } = start();
    call('debugger.runTo', { address: addressOf('AGAIN') });
    move('over');
    expect([place(), register('G0')]).toEqual(['AFTER', 2]);
    move('over', 'over', 'step');
    expect(place()).toBe('TWICE');
    move('out');
    expect([place(), register('G0')]).toEqual(['AFTER', 4]);
  });

  test('a breakpoint stops when its condition holds, darkens RUN, and RUN goes on from it', () => {
    const { stopAt, at, move, call, place, register, seen } = start();
    stopAt(at('ONCE', '[COPY] >= 2 && g1 != 0'));
    move('continue');
    expect([place(), register('G0'), seen.view.lamps.run]).toEqual(['ONCE', 2, 'off']);
    call('board.button', { name: 'RUN', motion: 'down' });
    expect([place(), register('G0')]).toEqual(['ONCE', 4]);
  });

  test.each([
    ['G0 ==', /incomplete/],
    ['GO == 1', /"GO" is not understood/],
    ['(G0 == 1', /incomplete/],
    ['constructor', /not understood/],
  ])('the condition %s is reported once, and its breakpoint stops regardless', (condition, message) => {
    const { stopAt, at, move, place, seen } = start();
    for (let i = 0; i < 2; i++) stopAt(at('ONCE', condition));
    move('continue');
    expect([seen.notices, place()]).toEqual([[expect.stringMatching(message)], 'ONCE']);
  });

  test('watchpoints stop after the access, and say which it was', () => {
    const { stopAt, move, place, addressOf, seen } = start();
    const port = { kind: 'port', address: machine === 'tec' ? 7 : 0x18, access: 'write' };
    for (const [stop, label, reason] of [
      [{ kind: 'memory', address: addressOf('COPY'), access: 'read' }, 'ADDED', /H was read/],
      [{ kind: 'memory', address: addressOf('COPY'), access: 'write' }, 'STORED', /H was written/],
      [port, 'LAST', /Port .* was written/],
    ]) {
      stopAt(stop);
      move('continue');
      expect([place(), seen.debug.reason.en]).toEqual([label, expect.stringMatching(reason)]);
    }
  });

  test('running back finds each earlier breakpoint, and the last write of a byte', () => {
    const { stopAt, at, move, call, place, register, addressOf, seen } = start();
    move('continue');
    call('debugger.runBack', { toWriteOf: addressOf('COPY') + (machine === 'tec' ? 0 : 1) });
    expect([place(), register('G0')]).toEqual(['TWICE', 4]);

    stopAt(at('ONCE'));
    for (const value of [2, 1, 1]) {
      call('debugger.runBack', {});
      expect([place(), register('G0')]).toEqual(['ONCE', value]);
    }
    expect(seen.debug.reason.en).toMatch(/No breakpoint/);
  });

  test('an edit is part of the past, and what changed is marked', () => {
    const { move, call, register, addressOf, seen } = start();
    call('debugger.runTo', { address: addressOf('TWICE') });
    call('debugger.setRegister', { name: 'G0', value: 21 });
    move('step');
    expect(seen.debug.memory.changed).toEqual([addressOf('COPY') + (machine === 'tec' ? 0 : 1)]);
    move('step', 'step', 'step', 'back');
    expect(register('G0')).toBe(42);
    expect(seen.debug.code.stack.slice(0, 2).map(({ label }) => label)).toEqual(['TAIL', 'AFTER']);
    expect(seen.debug.code.lines.find(({ label }) => label === 'ONCE').text).toBe('ADD G0,COPY');
  });
});

test('an interrupt stops the TeC at its handler', () => {
  const { load, stopAt, move, place, seen } = emulatorWith('tec');
  load('LD SP,#0DCH | OUT G0,4 | LD G0,#81H | OUT G0,5 | EI | L: JMP L | H: RETI | ORG 0DCH | DC H');
  stopAt({ kind: 'interrupt' });
  move('continue');
  expect([place(), seen.debug.reason.en]).toEqual(['H', expect.stringMatching(/timer/i)]);
});

test('an exception stops the TaC at its handler', () => {
  const { load, stopAt, move, place, seen } = emulatorWith('tac');
  load('LD G0,#h | ST G0,0xfff8 | DIV G0,#0 | HALT | h: RETI');
  stopAt({ kind: 'exception' });
  move('continue');
  expect([place(), seen.debug.reason.en]).toEqual(['h', 'Exception: division by zero.']);
});

test('the last instruction is told: its fields, its operand, its sum and its states', () => {
  const { load, move, seen } = emulatorWith('tec');
  load('LD G1,#0C6H | ADD G1,N | HALT | N: DC 3CH');
  move('step', 'step');
  const { instruction, accesses, states } = seen.debug.lastStep;
  expect(instruction.fields.map(({ bits }) => bits)).toEqual(['0011', '01', '00', '00000101']);
  expect(instruction.fetch.en).toBe('PC was 02H, so the CPU fetched 34 05 from there.');
  expect(instruction.execute.en).toBe('3CH was read from 05H. G1 went from C6H to 02H. Flags: C=1.');
  expect(instruction.sum).toMatchObject({
    a: '11000110',
    b: '00111100',
    result: '00000010',
    carries: '111111000',
  });
  expect([accesses.map(({ physical }) => physical), states, seen.debug.stopwatch]).toEqual([[5], 7, 12]);
});

test('going back takes text off the terminal', () => {
  const { type, pass, call, stopAt, seen } = emulatorWith('tac');
  pass(500);
  const greeting = seen.terminal;
  type('ls\r');
  pass(500);
  expect(seen.terminal).toContain('KERNEL');
  stopAt({ kind: 'port', address: 8, access: 'read' });
  for (let key = 0; key < 3; key++) call('debugger.runBack', {});
  expect(seen.terminal).toBe(greeting);
});

test('going back takes writes off the card', () => {
  const { load, move, pass, stopAt, call, addressOf, seen } = emulatorWith('tac');
  load(`LD G0,#4 | CALL do | LD G0,#0x2000 | OUT G0,0x12 | wipe: LD G0,#1 | CALL do | HALT
    do: OUT G0,0x10 | w: IN G0,0x10 | CMP G0,#0 | JZ w | RET`);
  const { contents } = seen.card;
  move('continue');
  pass(500);
  expect([contents.trouble, seen.card.contents.trouble]).toEqual([undefined, expect.anything()]);
  stopAt({ kind: 'address', address: addressOf('wipe'), condition: '' });
  call('debugger.runBack', {});
  pass(500);
  expect(seen.card.contents).toEqual(contents);
});

describe('going back over a write to an image', () => {
  function written() {
    const image = scratch({ 'a.img': Buffer.alloc(1024, 'o') }).at('a.img');
    const emulator = emulatorWith('tac');
    emulator.call('card.insert', { source: { kind: 'path', path: image } });
    emulator.load(`LD G0,#0 | ST G0,0x2000 | LD G0,#4 | CALL do | LD G0,#0x2000 | OUT G0,0x12
      wipe: LD G0,#1 | CALL do | HALT
      do: OUT G0,0x10 | w: IN G0,0x10 | CMP G0,#0 | JZ w | RET`);
    emulator.move('continue');
    emulator.stopAt({ kind: 'address', address: emulator.addressOf('wipe'), condition: '' });
    const firstByte = () => readFileSync(image)[0];
    expect(firstByte()).toBe(0);
    onTestFinished(() => emulator.call('card.close'));
    return { ...emulator, image, firstByte };
  }

  test('restores the sector if the image was only touched', () => {
    const { call, place, image, firstByte, seen } = written();
    utimesSync(image, 1, 1);
    call('debugger.runBack');
    expect([place(), firstByte(), seen.notices]).toEqual(['wipe', 'o'.charCodeAt(0), []]);
  });

  test("is refused, and leaves the machine as it was, if that would undo another program's write", () => {
    const { call, image, firstByte, seen } = written();
    const { pc, states } = seen.debug;
    writeFileSync(image, 'X', { flag: 'r+' });
    utimesSync(image, 1, 1);
    call('debugger.runBack');
    expect([seen.debug.pc, seen.debug.states, firstByte()]).toEqual([pc, states, 'X'.charCodeAt(0)]);
    expect(seen.notices).toEqual([expect.stringContaining('another program')]);
  });
});

test('each file of a program has its own breakpoints, which follow edits made since it was loaded', () => {
  const { call, move, seen } = emulatorWith('tac');
  const sources = [
    { document: 'a', name: 'main.s', text: ' LD G0,#1\n CALL twice\n HALT\n' },
    { document: 'b', name: 'lib.s', text: 'twice NO\n ADD G0,G0\n RET\n' },
  ];
  call('loader.load', { program: { language: 'as', sources, address: 0 }, start: false });
  const edited = { id: 'b', text: `; new\n${sources[1].text}`, breakpoints: [{ line: 3, condition: '' }] };
  call('debugger.configure', { ...NO_STOPS, documents: [edited] });
  move('continue');
  expect(lineAt(seen.loaded.lines, seen.debug.pc)).toMatchObject({ file: 'lib.s', line: 2 });
});
