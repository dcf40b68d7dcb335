// The System view, as a page gets it from the emulator thread.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PAGING } from '../../bench/workloads';
import { outputOf } from '../../core/machines/program-file';
import { Board } from '../../core/machines/tec7/board';
import { withKernel } from '../../core/machines/tec7/kernel/launch';
import { buildCmm } from '../../core/machines/tec7/tac/cmm/build';
import { Volume } from '../../core/parts/card/volume';
import { loadProgram } from '../../core/parts/machine/machine';
import { takeSnapshot } from '../../core/parts/machine/snapshot';
import { RewindableDisk } from '../../core/tools/debug/rewindable-disk';
import { Image } from '../../core/tools/source-debug/image';
import { MOST_CHANGES } from '../../core/tools/system-view/mode-history';
import { SystemWatch } from '../../core/tools/system-view/system-watch';
import { Card } from '../../host/card/card';
import { stampNow } from '../../host/card/folders';
import { timelineOf } from '../../host/emulator/worker/live-board';
import { emulatorWith } from '../support/emulator';
import { debugging } from '../support/source-debugging';

/** So fine that nothing is merged. */
const EXACT = { columns: 1e9 };
const SECOND = 49_152_000;

const PARENT = `#include <syslib.hmm>
#include <stdio.hmm>
char[][] none = { null };
int[] status = array(1);
public int main() {
  exec("/CHILD.EXE", none, none);
  sleep(30);
  wait(status);
  printf("done\\n");
  return 0;
}`;
const CHILD = `#include <syslib.hmm>
public int main() {
  for (int i = 0; i < 30000; i = i + 1) {}
  sleep(60);
  return 1 / (ord(true) - sleep(0) - 1);
}`;

const names = ({ lanes }) => lanes.map(({ kind, owner }) => (owner ? `${owner.id} ${owner.name}` : kind));
const calls = ({ marks }) => marks.call.map(({ callName }) => callName);
const framesFor = ({ frames }, use: string) => frames.filter((frame) => frame.use === use).length;

function family(watchFromStart: boolean) {
  const emulator = debugging(PARENT, { programs: { 'CHILD.EXE': CHILD } });
  const look = (question = EXACT) => {
    emulator.call('debugger.watch', { system: question, registers: true });
    return emulator.seen.debug.system;
  };
  if (watchFromStart) look();
  return { ...emulator, look };
}

describe('under our kernel', () => {
  test('each process has a lane, calls have their names, and the lanes add up to all the time', () => {
    const { call, pass, look, seen } = family(true);
    // In one go: the timer goes on during a pause, and its ticks could not be counted from the states.
    const program = { language: 'cmm', sources: [{ name: 'a.cmm', text: PARENT }], address: 0 };
    call('loader.load', { program, start: true });
    pass(1000);
    const { activity } = look();
    expect(names(activity)).toEqual(['handler', 'kernel', '1 a.exe', '2 child.exe']);
    expect(calls(activity).join(' ')).toMatch(/^wait exec .*sleep .*wait .*ttyWrite exit sleep$/);
    expect(activity.marks.fault).toMatchObject([{ request: 12, owner: { name: 'child.exe' } }]);
    expect(activity.marks.miss[0]).toMatchObject({ detail: 0, pc: 0, owner: { name: 'a.exe' } });
    const states = seen.debug.stopwatch;
    // The timer counts a free-running clock of 1 ms, so its first period is short by up to that.
    const ticks = activity.marks.interrupt.map(({ at }) => (1000 * at) / SECOND);
    expect(ticks.map((ms) => Math.round(ms - ticks[0]))).toEqual(ticks.map((_, i) => 10 * i));
    expect(activity.counts.interrupt).toBe(ticks.length);
    expect(Math.abs(ticks.length - states / (SECOND / 100))).toBeLessThan(1);
    expect(activity.lanes.reduce((sum, lane) => sum + lane.states, 0)).toBe(states);
  });

  test('opened after the program has ended, it shows what it would have recorded', () => {
    const { move, look, call } = family(true);
    move('continue');
    const recorded = look();
    call('debugger.watch', {});
    expect(look()).toEqual(recorded);
  });

  test('going back to a mark stops at its handler, forgets the rest, and can go on', () => {
    const { move, look, call, seen, register, pass } = family(false);
    // Standing still must not shift anything.
    pass(700);
    move('continue');
    const whole = look().activity;
    const mark = whole.marks.call.find(({ callName }) => callName === 'ttyWrite');
    call('debugger.goBackTo', { states: mark.at });
    expect(seen.debug).toMatchObject({ running: false, states: mark.at, translating: false });
    expect(register('G0')).toBe(15);
    expect(seen.terminal).not.toContain('done');
    expect(look().activity.marks.call).toEqual(whole.marks.call.filter(({ at }) => at <= mark.at));
    move('continue');
    expect(calls(look().activity)).toEqual(calls(whole));
  });

  test('a moment between marks is found, though the CPU stood still just before it', () => {
    const { move, look, call, seen, pass } = family(true);
    const paused = seen.debug.states;
    pass(500);
    move('continue');
    look();
    call('debugger.goBackTo', { states: paused + 10 });
    expect(seen.debug.states - paused).toBeGreaterThanOrEqual(10);
    expect(seen.debug.states - paused).toBeLessThan(30);
  });

  test('the processes, their pages and the frames agree', () => {
    const { move, look, call } = family(true);
    move('continue');
    call('debugger.goBackTo', { states: look().activity.marks.fault[0].at });
    const view = look();
    expect(view.processes).toMatchObject([
      { id: 0, name: 'kernel', state: 'waiting', pages: [] },
      { id: 1, name: 'a.exe', state: 'waiting', parentId: 0 },
      { id: 2, name: 'child.exe', state: 'running', parentId: 1 },
    ]);
    const [, parent, child] = view.processes;
    expect([child.pages[0].use, child.pages.at(-1).use]).toEqual(['code', 'stack']);
    expect(parent.pages.map(({ use }) => use).join(' ')).toMatch(/^(code )+(data )+(stack ?)+$/);
    expect([parent, child].map(({ pages }) => pages.some(({ inTlb }) => inTlb))).toEqual([false, true]);
    for (const { page, frame, use } of child.pages)
      expect(view.frames[frame]).toEqual({ use, page, process: 2 });
    expect([view.frames[0].use, view.frames[255].use, framesFor(view, 'table')]).toEqual([
      'kernel',
      'kernel',
      2,
    ]);
  });

  test("the demo card's programs are named, and so are their short services", () => {
    const { call, type, pass, seen } = emulatorWith('tac');
    pass(500);
    type('hello\r');
    pass(500);
    call('debugger.watch', { system: EXACT });
    pass(500);
    const { activity, source } = seen.debug.system;
    expect([source, names(activity)]).toEqual(['tables', ['handler', 'kernel', '1 hello.exe']]);
    expect(calls(activity)).toEqual(expect.arrayContaining(['exec', 'printChar', 'exit']));
  });
});

test('without a kernel, a handler ends at its RETI though interrupts stay off, and a call has no name', () => {
  const { call, load, move, seen } = emulatorWith('tac');
  load('LD G0,#h | ST G0,0xfff8 | ST G0,0xfffe | DIV G0,#0 | LD G0,#7 | SVC | HALT | h: RETI');
  move('continue');
  call('debugger.watch', { system: EXACT });
  const { activity, source, processes } = seen.debug.system;
  expect([source, processes, names(activity)]).toEqual(['tlb', [], ['handler', 'kernel']]);
  expect(activity.lanes[0].bars.handler).toMatchObject([{ turns: 1, from: activity.marks.fault[0].at }]);
  expect(activity.lanes[0].states).toBeLessThan(20);
  expect(activity.marks.call).toMatchObject([{ detail: 7, callName: undefined }]);
});

test('an older board has no such view', () => {
  const { call, seen } = emulatorWith('tac', 'v1');
  call('debugger.watch', { system: EXACT });
  expect(seen.debug.system).toBeUndefined();
});

function watched(board: Board, software?, card?) {
  const timeline = timelineOf(board, card);
  const watch = SystemWatch.of(board.tac, timeline, software);
  const run = (seconds: number) => {
    for (const end = board.seconds + seconds; board.seconds < end; timeline.note())
      board.advanceTo(board.seconds + 0.008);
  };
  const look = (question: object = EXACT) => {
    do watch.record([question]);
    while (watch.view(question).before === 'replayable');
    return watch.view(question);
  };
  return { watch, run, look, timeline };
}

test('recording is bounded, changes nothing in the machine, and ends when the view is hidden', () => {
  const exe = outputOf(buildCmm([{ name: 'a.cmm', text: PAGING }])).binary;
  const [plain, recorded] = [0, 1].map(() => {
    const board = new Board({ revision: 'v2', jumper: 'tac' });
    loadProgram(board.tac, withKernel(exe, { revision: 'v2', argv: ['a'] }));
    board.start();
    return { board, ...watched(board) };
  });
  recorded.look();
  for (const { run } of [plain, recorded]) run(1);
  const { activity, before } = recorded.look({ columns: 100 });
  expect(before).toBe('dropped');
  expect(activity.counts.miss).toBeGreaterThan(MOST_CHANGES / 5);
  expect(activity.counts.miss).toBeLessThanOrEqual(MOST_CHANGES / 2);
  expect(activity.marks.miss.length).toBeLessThanOrEqual(101);
  expect(takeSnapshot(recorded.board.state)).toEqual(takeSnapshot(plain.board.state));
  recorded.watch.record([]);
  expect(recorded.board.tac.cpu.modeObserver).toBeUndefined();
});

const { TEC7_TACOS: tacos } = process.env;

describe.skipIf(!tacos)('TacOS (needs TEC7_TACOS)', () => {
  const KERNEL = {
    util: 'crt0.s util.cmm',
    kernel: 'kernel.cmm dispatcher.s regProc.cmm init.cmm trap.s',
    fs: 'fs.cmm fatSys.cmm blkFile.cmm mmcspi.cmm file.cmm dirAccess.cmm',
    sio: 'sio.cmm',
    tty: 'tty.cmm',
    mm: 'mm.cmm',
    pm: 'pm.cmm',
  };

  /** Having run `ls`, and stopped at that program's exit. */
  function session(kernel?: { binary: Uint8Array; image: Image }) {
    const card = Card.open(tacos, 'read');
    if (kernel) new Volume(card).put({ path: 'KERNEL.BIN', bytes: kernel.binary }, stampNow());
    const disk = new RewindableDisk(card);
    const board = new Board({ revision: 'v2', jumper: 'tac' });
    board.tac.card.insert(disk, false);
    board.boot();
    const { run, look, timeline, watch } = watched(
      board,
      kernel && { kernel: kernel.image, programs: [] },
      disk,
    );
    look();
    run(2);
    timeline.input(() => board.tac.serial.feed(Buffer.from('ls\r')));
    run(1.5);
    const all = { ...EXACT, states: 4 * SECOND };
    const whole = look(all).activity;
    watch.record([]);
    const replayed = look(all).activity;
    const exit = whole.marks.call.find(({ callName }) => callName === 'exit');
    timeline.goTo(timeline.timeOfWork(exit.at, 0));
    return { whole, replayed, atExit: look() };
  }

  test('as it comes, programs and calls are named, and one page table is found', () => {
    const { whole, replayed, atExit } = session();
    expect(whole.lanes.map(({ owner }) => owner?.name)).toEqual([
      undefined,
      undefined,
      'ls.exe',
      'shell.exe',
    ]);
    expect(replayed.marks).toEqual(whole.marks);
    expect(names(replayed)).toEqual(names(whole));
    expect(atExit).toMatchObject({ source: 'pageTable', processes: [{ name: 'ls.exe' }] });
    expect([framesFor(atExit, 'table'), framesFor(atExit, 'free')]).toEqual([2, 0]);
  });

  test('built from its source, every process is known', () => {
    const folders = Object.keys(KERNEL).map((folder) => join(tacos, '..', 'os', folder));
    const sources = Object.values(KERNEL).flatMap((files, i) =>
      files.split(' ').map((file) => join(folders[i], file)),
    );
    const built = buildCmm(
      sources.map((name) => ({ name, text: readFileSync(name, 'utf8') })),
      {
        plain: true,
        flat: true,
        isKernel: true,
        includeFolders: folders,
        readHeader: (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined),
      },
    );
    expect(built.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const image = new Image('kernel', built.debugInfo());
    const { whole, replayed, atExit } = session({ binary: outputOf(built).binary, image });
    const all = ['0 idle', '1 mm', '2 fs', '3 init', '4 pm', '5 shell.exe', '6 ls.exe'];
    expect(names(whole)).toEqual(['handler', 'kernel', ...all]);
    expect(names(replayed)).toEqual(names(whole));
    expect(replayed.marks).toEqual(whole.marks);
    expect(atExit.processes.map(({ id, name }) => `${id} ${name}`)).toEqual(all);
    expect(atExit.processes.at(-1)).toMatchObject({ state: 'running', parentId: 5, isDamaged: false });
    expect([framesFor(atExit, 'table'), framesFor(atExit, 'taken')]).toEqual([4, 0]);
    expect(framesFor(atExit, 'heap')).toBeGreaterThan(0);
  });
});
