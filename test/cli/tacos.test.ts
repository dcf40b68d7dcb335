// Other people's programs, which are not ours to ship. docs/testing.md says where to get them.
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/scratch';

const { TEC7_TACOS: tacos, TEC7_ORIGINAL_IPL: originalIpl } = process.env;

describe.skipIf(!tacos)('TacOS (needs TEC7_TACOS)', () => {
  const session = (folder, lines: string, ...args: string[]) =>
    folder.tec7(['run', '--jumper', 'tac', '--seconds', '30', ...args], { input: lines }).stdout;

  test('boots from a folder, and its commands work', () => {
    const output = session(
      scratch(),
      'hello\nmkdir d\ncp bin/ls.exe d/x.exe\nls d\nrm d/x.exe\nls d\n',
      '--card',
      tacos,
    );
    expect(output).toMatch(/TacOS Shell\r\n\$ hello\r\nhello,world\r\n/);
    expect(output.split('$ ls d').map((part) => /^X +\.EXE/m.test(part))).toEqual([false, true, false]);
  });

  test('a file written in sedit reaches the image', () => {
    const folder = scratch();
    folder.tec7(['card', 'new', 'os.img', '--from', tacos]);
    expect(session(folder, 'sedit -t a.txt\nHi!\n\x1bq\ncat a.txt\n', '--card', 'os.img')).toMatch(
      /cat a.txt\r\nHi!\r\n/,
    );
    expect(folder.tec7(['card', 'get', 'os.img', 'a.txt', '-']).stdout).toMatch(/^Hi!\n/);
  });

  test('its load meter moves on the lamps', () => {
    const script = [
      { press: 'RESET' },
      { wait: 2000 },
      { look: 'lamps' },
      { serial: Buffer.from('ls bin\n').toString('hex') },
      { wait: 120 },
      { look: 'lamps' },
    ];
    const { seen } = JSON.parse(
      scratch().tec7(['batch'], { input: JSON.stringify({ machine: 'tac', card: tacos, script }) }).stdout,
    );
    expect([seen[0].data, seen[1].data > 0]).toEqual([0, true]);
  });

  test.skipIf(!originalIpl)('boots on the original IPL too (needs TEC7_ORIGINAL_IPL)', () => {
    expect(session(scratch(), 'echo ok\n', '--card', tacos, '--rom', originalIpl)).toMatch(
      /Initial Program Loader.*\$ echo ok\r\nok/s,
    );
  });
});

const { TEC7_TACOS3: tacos3 } = process.env;

describe.skipIf(!tacos3)('TacOS v3.3.5, from the folder in TEC7_TACOS3', () => {
  test.each(['v1', 'v1-vga'])('boots on %s, and runs echo and ls', (revision) => {
    const args = ['run', '--revision', revision, '--card', tacos3, '--seconds', '6'];
    expect(scratch().tec7(args, { input: 'echo hi there\nls\n' }).stdout).toMatch(
      /\$ echo hi there\r\nhi there\r\n.*KERNEL0 \.BIN/s,
    );
  });
});
