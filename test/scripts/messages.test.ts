import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/system';

let csv: string;
let rows: string[][];

function exportTo(path: string) {
  const env = { ...process.env, TEC7_LANG: 'en' };
  return spawnSync(process.execPath, [join(ROOT, 'scripts/messages.js'), path], { env, encoding: 'utf8' });
}

beforeAll(() => {
  const folder = scratchFolder();
  const path = join(folder.path, 'messages.csv');
  expect(exportTo(path).stderr).toBe('');
  csv = readFileSync(path, 'utf8');
  folder.remove();
  const cell = '"((?:[^"]|"")*)"';
  rows = Array.from(csv.matchAll(new RegExp(`${cell},${cell},${cell}\r\n`, 'g')), ([, ...cells]) =>
    cells.map((words) => words.replaceAll('""', '"')),
  );
}, 60_000);

test.each([
  ['text()', 'core/parts/asm/help.ts', 'Stops the CPU.', 'CPU を止めます。'],
  ['tr() in a script', 'cli/usage.ts', 'show this help', 'この説明を表示'],
  ['tr() in markup', 'renderer/help/Manual.svelte', 'Print', '印刷'],
  [
    "a component's script",
    'renderer/help/Help.svelte',
    'The manual could not be loaded.',
    'マニュアルを読み込めませんでした。',
  ],
  ['a table entry', 'core/machines/group22/isa/instructions.ts', 'Rotates left.', '左に循環シフトします。'],
  ['a lookup table', 'cli/usage.ts', 'Usage:', '使い方:'],
  ['a lesson', 'assets/lessons/05-registers.lesson', 'Choose G0.', 'G0 を選びましょう。'],
  ["an example's title", 'assets/examples/sum.t7', 'Adds 1 to 10', '1 から 10 までの和'],
  ["a tune's title", 'assets/tunes/mary.tune', 'Mary Had a Little Lamb', 'メリーさんのひつじ'],
])('finds %s, once, and says where', (_kind, file, en, ja) => {
  const found = rows.filter((row) => row[0] === en && row[2].startsWith(`${file}:`));
  expect(found.map((row) => row[1])).toEqual([ja]);
  const line = Number(found[0][2].split(':')[1]);
  expect(readFileSync(join(ROOT, file), 'utf8').split('\n')[line - 1]).toContain(en);
});

test('shows what is filled in by its name', () => {
  expect(rows.map(([en, ja]) => [en, ja])).toContainEqual([
    '{byte}H is not an instruction',
    '{byte}H という命令はありません',
  ]);
});

test('is a file that a spreadsheet reads as text', () => {
  const written = rows.map(
    (row) => `${row.map((words) => `"${words.replaceAll('"', '""')}"`).join(',')}\r\n`,
  );
  expect(csv).toBe(`\uFEFF${written.join('')}`);
  expect(rows.flat()).toContain("'-128〜127 の数を足します。");
  expect(rows.flat().filter((words) => /^[=+\-@]/.test(words))).toEqual([]);
});

test('says so if the file cannot be written', () => {
  const { status, stderr } = exportTo(ROOT);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot write')]);
});
