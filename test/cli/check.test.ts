import { expect, test } from 'vitest';
import { tec7 } from '../support/cli';
import { scratch } from '../support/scratch';
import { expand } from '../support/source';

function folderWith(files: Record<string, string>) {
  const folder = scratch(
    Object.fromEntries(Object.entries(files).map(([name, code]) => [name, expand(code)])),
  );
  return (...args: string[]) => folder.tec7(args);
}

const OVERRUN = "LD G0,#'A'|LD G1,#5|LOOP: OUT G0,2|SUB G1,#1|JNZ LOOP|HALT";

test('a slip is one warning at its line, and nothing else changes', () => {
  const run = folderWith({ 'p.t7': OVERRUN });
  const [plain, checked] = [run('run', 'p.t7'), run('run', 'p.t7', '--check')];
  expect(plain).toMatchObject({ status: 0, stdout: 'AA', stderr: '' });
  expect(checked).toMatchObject({ status: 0, stdout: 'AA' });
  expect(checked.stderr).toMatch(/^p\.t7:3:7: warning: The byte before this one [^\n]*\n$/);
  expect(run('run', 'p.t7', '--check', '--lang', 'ja').stderr).toMatch(/^p\.t7:3:7: 警告: 前のバイト/);
});

test('a binary has its slips by address', () => {
  const run = folderWith({ 'p.t7': OVERRUN });
  run('asm', 'p.t7');
  expect(run('run', 'p.bin', '--check').stderr).toMatch(/^p\.bin:04H: warning: The byte before[^\n]*\n$/);
});

test('what the assembler has said is not said again, and a fault still ends with 1', () => {
  const run = folderWith({ 'p.t7': 'LD G0,X|X: DC 0F0H' });
  const checked = run('run', 'p.t7', '--check');
  expect(checked.stderr.match(/warning: .*runs on into data/g)).toHaveLength(1);
  expect(checked).toMatchObject({ status: 1, stderr: run('run', 'p.t7').stderr });
});

test('the TaC and COMET are checked, in whichever file the slip is', () => {
  const run = folderWith({
    'a.s': 'CALL f|HALT',
    'b.s': 'f: PUSH G0|RET',
    'a.cas': 'MAIN: START|L: LD GR1,=1|JNZ L|RET|END',
  });
  expect(run('run', 'a.s', 'b.s', '--check', '--seconds', '0.01').stderr).toMatch(
    /^b\.s:2:2: warning: This returns/,
  );
  expect(run('run', 'a.cas', '--check', '--seconds', '0.01').stderr).toMatch(
    /^a\.cas:3:2: warning: This loop/,
  );
});

test('the organ and a booted card draw nothing, and Group22 says that it has no checks', () => {
  for (const args of [['--jumper', 'demo2'], ['--card', 'demo'], ['assets/tunes/sakura.tune']])
    expect(tec7(['run', ...args, '--check', '--seconds', '0.5'])).toMatchObject({ status: 0, stderr: '' });
  expect(tec7(['run', 'assets/examples/factorial.simple', '--check'], { input: '3\n' })).toMatchObject({
    status: 0,
    stderr: '--check: warning: this is ignored, since this machine has no checks\n',
  });
});

test('a C-- program has its slips by line, and an .exe file has none', () => {
  const folder = scratch({
    'p.cmm': 'int[] a = array(4);\npublic int main() {\n  int i = 4;\n  a[i] = 1;\n  return 3;\n}\n',
  });
  expect(folder.tec7(['run', 'p.cmm', '--check'])).toMatchObject({
    status: 3,
    stderr: 'p.cmm:4:3: warning: a[4]: a has 4 elements, so an index goes from 0 to 3.\n',
  });
  folder.tec7(['cc', 'p.cmm']);
  expect(folder.tec7(['run', 'a.exe', '--check']).stderr).toMatch(/^--check: .*has no source/);
});
