import { expect, test } from 'vitest';
import { tec7 } from '../support/cli';

test('--help lists the commands, with examples, in the language of the system', () => {
  const english = tec7(['--help']);
  expect(english.status).toBe(0);
  for (const word of ['serve', 'asm', 'disasm', 'run', 'batch', 'Examples:'])
    expect(english.stdout).toContain(word);
  const japanese = tec7(['run', '--help'], { env: { TEC7_LANG: '', LC_ALL: 'ja_JP.UTF-8' } }).stdout;
  expect(japanese).toContain('使い方:');
  expect(japanese).not.toMatch(/Usage|Options|default/);
});

test.each([
  [''],
  ['frobnicate'],
  ['asm'],
  ['asm a.t7 -l x'],
  ['run'],
  ['run a.t7 --seconds -1'],
  ['run --jumper x'],
  ['batch --what'],
  ['serve --listen 70000'],
])('"tec7 %s" is wrong usage', (line) => {
  const args = line.split(' ').filter(Boolean);
  expect(tec7(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/\w/) });
  expect(tec7(args, { env: { TEC7_LANG: 'ja' } }).stderr).not.toMatch(/error|invalid/);
});
