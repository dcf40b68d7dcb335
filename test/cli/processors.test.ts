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
