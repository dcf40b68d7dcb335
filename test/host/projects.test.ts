// An operating system as a project, in the window's emulator.
import { describe, expect, test } from 'vitest';
import { debuggingProject, TACOS_CARD, TACOS_SOURCE, TINY_OS } from '../support/projects';
import { debugging } from '../support/source-debugging';

const HELLO = 'Hello from user mode.';

describe('the tiny operating system', () => {
  test('boots, runs its programs, and is rebuilt from an edited text', () => {
    const os = debuggingProject(TINY_OS);
    expect(os.run()).toEqual([]);
    expect(os.command('count', '> ')).toBe('count\r\n1\r\n2\r\n3\r\n> ');
    expect(os.command('nothing', '> ')).toContain('No such program.');
    os.edit('programs/hello.cmm', 'user mode', 'the tab');
    os.run();
    expect(os.command('hello', '> ')).toContain('Hello from the tab.');
  });

  test('with errors goes on as it was', () => {
    const os = debuggingProject(TINY_OS);
    os.run();
    os.command('', '> ');
    os.edit('kernel/devices.cmm', 'public void waitFor', 'public void waitFour');
    expect(os.run()).toMatchObject([{ file: 'kernel/process.cmm', severity: 'error' }]);
    os.type('\r');
    expect(os.command('hello', '> ')).toContain(HELLO);
  });

  test("waits at the kernel's first instruction, each time", () => {
    const os = debuggingProject(TINY_OS);
    for (let i = 0; i < 2; i++) {
      os.run(false);
      os.settle();
      expect([os.seen.debug.pc, os.stack()]).toEqual([0, ['start']]);
      os.move('continue');
      os.command('hello', '> ');
    }
  });

  test('is stepped from printf through SVC into its kernel, and back out', () => {
    const os = debuggingProject(TINY_OS);
    os.run();
    os.breakAt({ 'programs/hello.cmm': 'printf(' });
    expect(os.command('count', '> ')).toContain('3');
    os.command('hello', '> ');
    expect(os.stack()).toEqual(['main', '__start']);
    os.enterKernel();
    while (os.stack()[0] === '_onSvc') os.step('into');
    expect(os.stack().join(' ')).toMatch(/^systemCall _onSvc __systemCall ttyWrite .*printf main __start$/);
    expect(os.seen.debug.source.locals.map(({ value }) => value)[0]).toBe('15');
    while (os.stack()[0] !== 'main') os.step('out');
    expect(os.seen.terminal).toContain(HELLO);
  });

  test("runs back to a variable's last change, in the timer's handler on top of a system call", () => {
    const os = debuggingProject(TINY_OS);
    os.run();
    os.breakAt({ 'kernel/process.cmm': 'return 0;' });
    os.command('count', '> ');
    os.step('into', true);
    const [{ cell }] = os.ask({ expressions: ['ticks'] }).expressions;
    os.call('debugger.runBack', { toWriteOf: cell.address, cells: cell.bytes });
    expect(os.stack().join(' ')).toBe('onTimer waitFor systemCall _onSvc __systemCall sleep main __start');
  });

  test('runs back to the handler whose entry changed a word of the stack, and from there further back', () => {
    const os = debuggingProject(TINY_OS);
    os.run();
    os.command('', '> ');
    os.breakAt({ 'kernel/process.cmm': 'waitFor(first)' });
    os.command('count', '> ');
    os.breakAt({ 'kernel/devices.cmm': 'out(LAMPS' });
    os.move('continue');
    os.settle();
    const { address } = os.ask().words.find(({ role }) => role === 'return');
    const back = () => (os.call('debugger.runBack', { toWriteOf: address, cells: 2 }), os.stack()[0]);
    expect([back(), os.seen.debug.reason.en]).toEqual([
      'onTimer',
      expect.stringMatching(/just now.*timer 0/),
    ]);
    expect([back(), os.seen.debug.reason.en]).toEqual([
      expect.not.stringMatching('onTimer'),
      expect.stringMatching(/next step enters/),
    ]);
  });

  test("has a card of its own, while the user's waits with its changes", () => {
    const os = debuggingProject(TINY_OS);
    const names = () => os.seen.card.contents.entries.map(({ name }) => name);
    os.pass(1000);
    os.call('card.edit', { put: [{ path: 'MINE.TXT', bytes: Uint8Array.of(1) }], remove: [] });
    const leaving = [() => os.call('card.insert', { source: { kind: 'none' } }), () => os.load('HALT|')];
    for (const leave of leaving) {
      os.run();
      os.command('hello', '> ');
      os.pass(500);
      expect(names()).toEqual(['KERNEL.BIN', 'HELLO.EXE', 'COUNT.EXE']);
      expect(os.call('emulator.snapshot')).toMatchObject({
        board: null,
        card: { name: 'demo', unsaved: true },
      });
      leave();
      os.pass(1000);
      expect([names().includes('MINE.TXT'), os.seen.card.unsaved]).toEqual([true, true]);
    }
  });
});

describe.skipIf(!TACOS_SOURCE)('TacOS (needs TEC7_TACOS)', { timeout: 300_000 }, () => {
  const LONG = `echo ${'x'.repeat(70)}`;

  test('is stepped from printf through SVC into its kernel, and back out', () => {
    const os = debuggingProject(TACOS_SOURCE);
    os.run();
    os.breakAt({ 'usr/hello/hello.cmm': 'printf(' });
    os.command('hello', '$ ');
    os.enterKernel();
    while (os.stack()[0] === '_svCall') os.step('into');
    expect(os.stack().join(' ')).toMatch(/^_ttyWrite _svCall __systemCall .*printf main __start$/);
    while (os.stack()[0] !== 'main') os.step('out');
    os.breakAt({ 'os/kernel/dispatcher.s': '_curProc' });
    os.move('continue');
    os.settle();
    expect(os.stack().join(' ')).toMatch(/^_yield sem\w+ .*(Main|exit __start)$/);
  });

  test("its panic is followed back to the timer on the process manager's stack, and mended", () => {
    const os = debuggingProject(TACOS_SOURCE);
    const panicsWithin = (commands: number) => {
      for (let i = 0; i < commands; i++) {
        os.pass((i * 3.7) % 11);
        if (!os.command(LONG, '$ ').endsWith('$ ')) return true;
      }
      return false;
    };
    os.run();
    expect(panicsWithin(200)).toBe(true);
    expect(os.seen.terminal).toContain('panic');

    const frame = os.stack().indexOf('panic');
    const [magic] = os.ask({ frame, expressions: ['procTbl[4].magic'] }).expressions;
    expect(Number(magic.value) & 0xffff).not.toBe(0xabcd);
    os.call('debugger.runBack', { toWriteOf: magic.cell.address, cells: magic.cell.bytes });
    const { frames } = os.ask();
    expect(os.stack().join(' ')).toMatch(/tmrIntr .*copyArgsEnvp sysExec pmSysCall pmMain$/);
    expect(frames.find(({ routine }) => routine === 'tmrIntr').entry.en).toBe('timer 0');

    os.edit('os/kernel/process.hmm', 'STKSIZ 150', 'STKSIZ 200');
    os.run();
    expect(panicsWithin(100)).toBe(false);
  });

  test('a program of its own stops at a breakpoint on the prebuilt card', () => {
    const text = '#include <stdio.hmm>\npublic int main() {\nint n = 7;\nprintf("%d\\n", n);\nreturn 0;\n}\n';
    const { call, breakAt, pass, seen, stack, values, step } = debugging(text);
    call('card.insert', { source: { kind: 'path', path: TACOS_CARD } });
    breakAt({ line: 4 });
    pass(1000);
    const sources = [{ name: 'a.cmm', text, document: 'd' }];
    call('loader.load', { program: { language: 'cmm', sources, address: 0 }, start: true });
    for (let waited = 0; seen.debug.running && waited < 50; waited++) pass(100);
    expect([seen.loaded.runsOn, stack(), values('n')]).toEqual(['tacos', ['main():4'], ['7']]);
    expect([step('over'), step('back over')]).toEqual(['return', 'printf("%d\\n", n)']);
  });
});
