import { expect, test, vi } from 'vitest';
import { REVISIONS } from '../../core/parts/board/setup';
import { startTec7, tec7 } from '../support/cli';
import { HERTZ, LONDON_BRIDGE, mistuning, notesIn } from '../support/pitch';
import { scratch } from '../support/scratch';
import { expand } from '../support/source';

function samplesOf(wav: Buffer) {
  expect([wav.toString('latin1', 0, 4), wav.toString('latin1', 8, 16), wav.readUInt32LE(24)]).toEqual([
    'RIFF',
    'WAVEfmt ',
    48_000,
  ]);
  expect([wav.readUInt32LE(4), wav.readUInt32LE(40)]).toEqual([wav.length - 8, wav.length - 44]);
  return Array.from({ length: (wav.length - 44) / 2 }, (_, i) => wav.readInt16LE(44 + 2 * i) / 32768);
}

test('a program runs until it halts and its last byte is out', () => {
  expect(tec7(['run', 'assets/examples/hello.t7'])).toMatchObject({
    status: 0,
    stdout: 'Hello, TeC!\r\n',
    stderr: '',
  });
});

test('every byte of a long input reaches a slow program', () => {
  const input = Buffer.from(Array.from({ length: 200_000 }, (_, i) => i * 7));
  const folder = scratch({
    'echo.t7': expand('LD SP,#0DCH | L: CALL 0F6H | W: SUB G1,#1 | JNZ W | OUT G0,2 | JMP L'),
  });
  expect(
    folder.tec7(['run', 'echo.t7', '--seconds', '260', '--speed', 'max'], { input }).bytes.equals(input),
  ).toBe(true);
});

test('a conversation works line by line, and a signal ends it cleanly', async () => {
  const run = startTec7(['run', 'assets/examples/echo.t7']);
  for (const [said, soFar] of [
    ['tec', 'TEC'],
    ['7!', 'TEC7!'],
  ]) {
    run.child.stdin.write(said);
    await vi.waitFor(() => expect(run.output.stdout).toBe(soFar), 20_000);
  }
  expect(await run.stop()).toBe(0);
});

test('a byte that is no instruction is named', () => {
  const { status, stderr } = scratch({ 'a.t7': ' NO\n DC 0F0H ; nocheck' }).tec7(['run', 'a.t7']);
  expect([status, stderr]).toEqual([
    1,
    'tec7: a.t7:2: the CPU stopped on line 2, at address 01H: F0H is not an instruction\n',
  ]);
});

test.each(REVISIONS)('DEMO2 on %s is recorded in tune, for just the seconds asked', (revision) => {
  const folder = scratch();
  expect(
    folder.tec7(['run', '--jumper', 'demo2', '--seconds', '4.5', '--wav', 'a.wav', '--revision', revision])
      .status,
  ).toBe(0);
  const samples = samplesOf(folder.read('a.wav'));
  expect(samples).toHaveLength(4.5 * 48_000);
  expect(mistuning(notesIn(samples), LONDON_BRIDGE)).toBeLessThan(0.01);
});

test.each(['demo1', 'demo2'])('with the jumper at %s, FILE is the tune', (jumper) => {
  const folder = scratch({ 'tune.t7': ' DC 83H,0E8H, 93H,0D1H, 0A5H,0BAH, 0' });
  folder.tec7(['run', 'tune.t7', '--jumper', jumper, '--seconds', '1.6', '--wav', 'a.wav']);
  expect(mistuning(notesIn(samplesOf(folder.read('a.wav'))), [HERTZ.C, HERTZ.D, HERTZ.E])).toBeLessThan(0.01);
});

test('the buzzer sounds at 2,400 Hz', () => {
  const folder = scratch({ 'a.t7': expand('LD G0,#1 | OUT G0,0 | L: JMP L') });
  folder.tec7(['run', 'a.t7', '--seconds', '0.3', '--wav', 'a.wav']);
  expect(mistuning(notesIn(samplesOf(folder.read('a.wav'))), [2400])).toBeLessThan(0.001);
});

test.each(['a.t7', 'a.s', 'a.simple'])('an empty %s is refused, not run for ever', (name) => {
  const { status, stderr } = scratch({ [name]: '; to do\n' }).tec7(['run', name]);
  expect([status, stderr]).toEqual([1, `tec7: ${name}: the program is empty, so there is nothing to run\n`]);
});
