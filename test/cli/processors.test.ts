import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startTec7, tec7 } from '../support/cli';
import { scratch } from '../support/scratch';
import { ROOT } from '../support/system';

const example = (name) => join(ROOT, 'assets/examples', name);

test('COMET reads lines to the end of standard input, and Group22 reads numbers', () => {
  expect(tec7(['run', example('reverse.cas')], { input: 'abc\r\n\nlast' })).toMatchObject({
    status: 0,
    stdout: 'cba\n\ntsal\n',
  });
  expect(tec7(['run', example('factorial.simple')], { input: ' 8\n' })).toMatchObject({
    status: 0,
    stdout: '-25216\n',
  });
  expect(tec7(['run', example('factorial.simple')])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/factorial.simple:2: .*input has ended/),
  });
});

test('a program answers each line as it comes', async () => {
  const { child, output, exited } = startTec7(['run', example('reverse.cas')]);
  child.stdin.write('ab\n');
  await expect.poll(() => output.stdout, { timeout: 20_000 }).toBe('ba\n');
  child.stdin.end('cd\n');
  expect([await exited, output.stdout]).toEqual([0, 'ba\ndc\n']);
});

test.each([
  ['dice.cas', 'p.bin', []],
  ['dice.cas', 'p.bin', ['--bits', '32', '--seed', '7']],
  ['hazards.simple', 'p.mif', []],
])('%s goes through asm, run and disasm as %s %j', (name, binary, options) => {
  const source = name.replace(/.*\./, 'p.');
  const folder = scratch({ [source]: readFileSync(example(name)) });
  expect(folder.tec7(['asm', source, ...options]).stderr).toMatch(/\d+ words at 0000H/);
  const [fromSource, fromBinary] = [source, binary].map(
    (file) => folder.tec7(['run', file, ...options]).stdout,
  );
  expect([fromBinary, fromSource]).toEqual([
    fromSource,
    expect.stringMatching(/^(20\n|(Roll:\t[1-6]\n){3})$/),
  ]);

  const again = scratch({ [source]: folder.tec7(['disasm', binary, ...options]).stdout });
  again.tec7(['asm', source, ...options]);
  expect(again.read(binary)).toEqual(folder.read(binary));
});

test('--data fills the data memory, and options of another machine are refused', () => {
  const folder = scratch({
    'p.simple': 'LD 1,5(0)\nOUT 1\nHLT',
    'd.mif': 'CONTENT BEGIN 5 : FFFE; END;',
    'p.cas': 'A START\n RET\n END',
  });
  expect(folder.tec7(['run', 'p.simple', '--data', 'd.mif']).stdout).toBe('-2\n');
  expect(folder.tec7(['run', 'p.cas', '--data', 'd.mif']).stderr).toMatch(/d.mif: only Group22/);
  expect(
    [
      ['--jumper', 'tec'],
      ['--bits', '8', '--memory', '999'],
    ].map((options) => folder.tec7(['run', 'p.cas', ...options]).status),
  ).toEqual([2, 2]);
  expect(tec7(['batch'], { input: '{"machine":"comet","script":[{"press":"RUN"}]}' }).stdout).toMatch(
    /script\[0\].press: .*no panel/,
  );
});

test('both are graded by script', () => {
  const folder = scratch({
    'cases/a.in': '$SERIAL "5",10\n$RUN\n$WAIT STOP\n$PRINT [3]\n',
    'cases/a.out': '5\n0\n',
    'work/right.simple': 'IN 1\nOUT 1\nHLT',
    'work/right.cas': 'A START B\n DC 0,0,0,0\nB IN L,N\n OUT L,N\n RET\nN DS 1\nL DS 9\n END',
    'work/greedy.simple': 'IN 1\nIN 1\nHLT',
    'work/endless.cas': 'A START\nL JUMP L\n END',
  });
  const { stdout } = folder.tec7(['grade', 'cases', 'work', '--seconds', '1']);
  expect(stdout).toMatch(/greedy.simple:2: .*input has ended/);
  expect(stdout).toMatch(/did not halt/);
  expect(stdout.match(/right\.\w+ +1 +1 /g)).toHaveLength(2);
});

const MAIN = 'MAIN START\n CALL SAY\n RET\n END\n';
const SAY = "SAY START\n OUT ='yes',=3\n RET\n END\n";

test('CASL files are linked, to run or to one binary', () => {
  const folder = scratch({ 'main.cas': MAIN, 'say.CASL': SAY });
  expect(folder.tec7(['run', 'main.cas', 'say.CASL'])).toMatchObject({ status: 0, stdout: 'yes\n' });
  folder.tec7(['asm', 'main.cas', 'say.CASL']);
  expect(folder.tec7(['run', 'main.bin']).stdout).toBe('yes\n');
  expect(folder.read('main.lst').toString()).toMatch(/; main.cas\n.*0002 +8100.*; say.CASL\n.*000F +8100/s);
});

test.each([
  ['b.cas', SAY.replace('RET', 'JUMP NOWHERE'), /^b.cas:3:7: the label NOWHERE/],
  ['b.cas', SAY.replace(' END\n', ''), /^b.cas:1:5: this START has no END/],
  ['b.cas', SAY + MAIN, /^b.cas:5:1: MAIN is already defined in main.cas/],
  ['b.cas', SAY.replace('RET', 'DIV GR1,GR1'), /b.cas:3: .*division by zero/],
  ['b.t7', ' HALT', /b.t7: this is not a source for COMET II/],
  ['b.bin', 'COMET', /b.bin: only sources/],
])('a fault in the second file is placed there: %s %#', (name, source, message) => {
  const folder = scratch({ 'main.cas': MAIN, [name]: source });
  expect(folder.tec7(['run', 'main.cas', name])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

test('an unknown extension is pointed to --machine', () => {
  const folder = scratch({ 'p.asm': MAIN + SAY });
  expect(folder.tec7(['run', 'p.asm']).stderr).toMatch(/--machine tec\|tac\|comet/);
  expect(folder.tec7(['run', 'p.asm', '--machine', 'comet']).stdout).toBe('yes\n');
});

test('every command takes --gr8-sp, and its lack is named', () => {
  const folder = scratch({
    'p.cas': 'P START\n PUSH 90\n LD GR1,GR8\n LAD GR2,N\n SVC 2\n POP GR1\n RET\nN DC 1\n END',
    'c/a.in': '$RUN\n',
    'c/a.out': 'Z\n',
  });
  const run = (...args) => folder.tec7([...args, '--gr8-sp']);
  expect([run('asm', 'p.cas').status, run('grade', 'c', 'p.cas').status]).toEqual([0, 0]);
  expect([run('run', 'p.cas'), run('run', 'p.bin'), run('script', 'p.cas', 'c/a.in')]).toMatchObject(
    Array(3).fill({ stdout: 'Z\n', stderr: '' }),
  );
  expect(run('disasm', 'p.bin').stdout).toMatch(/LD +GR1,GR8/);
  for (const file of ['p.cas', 'p.bin'])
    expect(folder.tec7(['run', file])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--gr8-sp'),
    });
});

test.each([
  [['run', 'p.t7', '--gr8-sp'], '--gr8-sp: warning: this is only for COMET II'],
  [['run', 'p.t7', '--card', 'demo'], '--card: warning: this is only for TaC'],
  [['run', 'p.t7', '--save-card', 'a.img'], '--save-card: warning: this is ignored without --card'],
  [['run', 'p.cas', '--revision', 'v3'], '--revision: warning: this is only for TeC and TaC'],
  [['asm', 'p.cas', '-w', '80'], '--width: warning: this is only for TeC,'],
])('%j works, and names the option that it ignores', (args, warning) => {
  expect(scratch({ 'p.t7': ' HALT', 'p.cas': MAIN + SAY }).tec7(args)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(warning),
  });
});

test('input that IN cuts or alters is warned of, once', () => {
  const long = `${'a'.repeat(300)}\n`;
  const { stdout, stderr } = tec7(['run', example('reverse.cas')], { input: `${long}${long}あ\n` });
  expect(stdout).toBe(`${'a'.repeat(256)}\n`.repeat(2) + '?\n');
  expect(stderr).toMatch(/^stdin: warning: IN takes 256.*\nstdin: warning: .*as "\?"\n$/);
});
