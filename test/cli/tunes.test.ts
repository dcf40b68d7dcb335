import { expect, test } from 'vitest';
import { scratch } from '../support/scratch';

const tune = (notes) =>
  JSON.stringify({ format: 'tec7-tune', version: 1, title: '', tempo: 120, notes }, null, 1);

test("asm writes the organ's table, and run plays the same from either", () => {
  const folder = scratch({ 'a.TUNE': tune('A5/ A5') });
  folder.tec7(['asm', 'a.TUNE']);
  // At 880 Hz a quarter of a second is 220 waves, and a half is 255 + 185.
  expect([...folder.read('a.bin')]).toEqual([0, 7, 220, 69, 255, 69, 185, 69, 0]);
  expect(folder.list()).toEqual(['a.TUNE', 'a.bin']);

  const [own, ...others] = [['a.TUNE'], ['a.TUNE', '--jumper', 'demo1'], ['a.bin', '--jumper', 'demo1']].map(
    (args) => {
      expect(folder.tec7(['run', ...args, '--wav', 'a.wav', '--seconds', '3'])).toMatchObject({
        status: 0,
        stderr: '',
      });
      return folder.read('a.wav');
    },
  );
  expect(others.map((wav) => wav.equals(own))).toEqual([true, true]);
  expect(own.length / 2 / 48_000).toBeCloseTo(0.75, 1);
});

test.each([
  [tune('C4 X'), [], 1, /a.tune: notes: .*"X" is not a note/],
  [tune('C4 C9'), [], 1, /a.tune: notes: Note 2.*range/],
  [tune(''), [], 1, /no notes/],
  [tune('C4').replace('120,', '120'), [], 1, /a.tune: line 6: not valid JSON at column 2/],
  [tune('C4'), ['--jumper', 'tec'], 2, /demo1 or demo2/],
  [tune('C4').replace('"title"', '"key": "G", "title"'), [], 0, /a.tune: warning: unknown key "key"/],
])('a tune at fault is explained: %#', (contents, options, status, message) => {
  expect(scratch({ 'a.tune': contents }).tec7(['run', 'a.tune', ...options])).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test('a tune never goes to an assembler', () => {
  expect(scratch({ 'a.txt': tune('C4') }).tec7(['run', 'a.txt', '--jumper', 'demo1']).stderr).toMatch(
    /this is a tune/,
  );
});
