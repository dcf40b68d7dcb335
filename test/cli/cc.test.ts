import { expect, test } from 'vitest';
import { SAVED_AS } from '../support/encodings';
import { scratch } from '../support/scratch';

const MAIN =
  '#include <stdio.hmm>\n#include "twice.hmm"\npublic int main() { printf("%s %d\\n", WORD, twice(N)); return 0; }\n';
const HEADER = '// 二倍にします\npublic int twice(int n);\n#define WORD "答え"\n';
const TWICE = 'public int twice(int n) { return 2 * n; }\n';
const FILES = { 'main.cmm': MAIN, 'inc/twice.hmm': HEADER, 'twice.cmm': TWICE };

test('sources, assembly and objects are linked alike, to an .exe with its .map', () => {
  const folder = scratch(FILES);
  const flags = ['-Iinc', '-DN=21'];
  expect(folder.tec7(['cc', ...flags, 'main.cmm', 'twice.cmm'])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  folder.tec7(['cc', '-c', '-I', 'inc', '-D', 'N=21', 'main.cmm']);
  folder.tec7(['cc', '-S', 'twice.cmm']);
  folder.tec7(['cc', '-o', 'both', 'main.o', 'twice.s']);
  expect(folder.read('both.exe')).toEqual(folder.read('a.exe'));
  expect(folder.read('both.map').toString()).toMatch(/TEXT\t_twice/);
  expect(folder.tec7(['run', 'both.exe']).stdout.replace('\r', '')).toBe('答え 42\n');
});

test('-E prints, -P asks for I/O, and -K makes a .bin for address 0', () => {
  const folder = scratch({ 'k.cmm': '#define A 3\npublic int main() { return A; }\n' });
  expect(folder.tec7(['cc', '-E', '-nostdinc', 'k.cmm']).stdout).toBe('public int main() { return 3; }\n');
  folder.tec7(['cc', '-P', '-o', 'io.exe', 'k.cmm']);
  expect([...folder.read('io.exe').subarray(0, 2)]).toEqual([0x01, 0x09]);
  folder.tec7(['cc', '-K', '-o', 'k.bin', 'k.cmm']);
  expect(folder.read('k.bin').toString('hex')).toBe('000000040d03d000');
});

test('an error in any file is told with its place, and nothing is written', () => {
  const folder = scratch({ ...FILES, 'bad.cmm': 'int a;\nchar c = 1;\n' });
  const { status, stderr } = folder.tec7(['--lang', 'ja', 'cc', '-S', 'twice.cmm', 'bad.cmm', 'main.cmm']);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^bad\.cmm:2:10: .*chr.*\nmain\.cmm:2:10: ヘッダ twice\.hmm が見つかりません\n$/),
  ]);
  expect(folder.list()).not.toContain('twice.s');
});

test.each([
  [['-S', '-c', 'twice.cmm'], 2, '-S'],
  [['-o', 'k.bin', 'twice.cmm'], 2, 'needs -K'],
  [['-S', '-o', 'twice.cmm', 'twice.cmm'], 2, 'would be overwritten'],
  [['-nostdlib', 'twice.cmm'], 2, '-nostdlib'],
  [['inc/twice.hmm'], 1, 'takes .cmm, .s and .o'],
  [['none.cmm'], 1, 'none.cmm'],
])('cc %j is refused', (args, status, words) => {
  expect(scratch(FILES).tec7(['cc', ...args])).toMatchObject({
    status,
    stderr: expect.stringContaining(words),
  });
});

test('a source and its header may be saved in any way', () => {
  const saved = Object.values(SAVED_AS);
  const files = saved.flatMap((save, i) => [
    [`課題 ${i}/MAIN.CMM`, save(`// 答えを表示します\n${MAIN}`)],
    [`課題 ${i}/twice.hmm`, save(HEADER)],
  ]);
  const folder = scratch(Object.fromEntries(files));
  expect(folder.tec7(['cc', '-S', '-DN=1', ...saved.map((_, i) => `課題 ${i}/MAIN.CMM`)]).stderr).toBe('');
  expect(new Set(saved.map((_, i) => folder.read(`課題 ${i}/MAIN.s`).toString())).size).toBe(1);
});
