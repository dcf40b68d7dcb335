// What the window's emulator does with a program that needs an operating system.
import { expect, test } from 'vitest';
import { demoCardItems } from '../../core/machines/tec7/demo-card.precomputed';
import { NO_STOPS } from '../../core/protocol/defaults';
import { emulatorWith } from '../support/emulator';
import { cmmMain } from '../support/hosted';

const TEXT = cmmMain('printf("%s %s\\n", argv[0], argv[2]);\nreturn 12 / atoi(argv[1]);');
const program = {
  language: 'cmm',
  sources: [{ name: 'my-program.cmm', text: TEXT, document: 'd' }],
  address: 0,
};

function window() {
  const emulator = emulatorWith('tac');
  const run = (typedArguments: string, start = true) =>
    emulator.call('loader.load', { program, start, typedArguments });
  return { ...emulator, run };
}

test('it runs under our kernel, which tells the exit status or the fault, and leaves the card alone', () => {
  const { seen, run } = window();
  run(' 4  x');
  expect(seen.terminal).toMatch(/my-program x\r\n$/);
  expect(seen.debug).toMatchObject({ running: false, exitStatus: 3, reason: undefined });
  run('0 y');
  expect(seen.debug.reason.en).toMatch(/^my-program.cmm:11: .*division by zero/);
  expect(seen.card.unsaved).toBe(false);
});

test('it is said to await input only while it reads the terminal', () => {
  const { seen, call, pass } = emulatorWith('tac');
  const text = cmmMain('sleep(1000);\ngetchar();');
  call('loader.load', { program: { ...program, sources: [{ name: 'a.cmm', text }] }, start: true });
  const sample = () => Array.from({ length: 20 }, () => (pass(20), seen.view.awaitsInput));
  expect(sample()).not.toContain(true);
  pass(1000);
  expect(sample()).not.toContain(false);
});

test('it waits at the first statement, and stops at a breakpoint in the program but not in the kernel', () => {
  const { seen, run, call, move } = window();
  const lineOfPc = () => seen.loaded.lines.findLast(({ address }) => address <= seen.debug.pc).line;
  call('debugger.configure', {
    ...NO_STOPS,
    documents: [{ id: 'd', name: 'my-program.cmm', text: TEXT, breakpoints: [{ line: 11, condition: '' }] }],
  });
  run('4 x', false);
  expect([seen.debug.running, seen.debug.translating, lineOfPc()]).toEqual([false, true, 10]);
  move('continue');
  expect([seen.debug.translating, lineOfPc(), seen.debug.exitStatus]).toEqual([true, 11, undefined]);
});

test('a card with a shell in BIN gets the program, is booted, and has the command typed at its prompt', () => {
  const { seen, run, call, pass } = window();
  const [{ bytes }] = demoCardItems();
  // Our own kernel stands in for TacOS, with its prompt.
  const kernel = Buffer.from(Buffer.from(bytes).toString('latin1').replace('demo> ', 'demo$ '), 'latin1');
  const items = [
    { path: 'KERNEL.BIN', bytes: kernel },
    { path: 'BIN/SHELL.EXE', bytes: new Uint8Array(1) },
  ];
  call('card.insert', { source: { kind: 'files', name: 'os', items } });
  pass(400);
  run('4 x');
  pass(400);
  expect(seen.terminal).toContain('$ ../my-progr 4 x\r\n../my-progr x\r\n[exit status 3]');
  expect(seen.loaded.runsOn).toBe('tacos');
});
