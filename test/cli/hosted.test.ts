// C-- and .exe programs through the commands that run a source.
import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cmmMain, compiled } from '../support/hosted';
import { scratch } from '../support/scratch';
import { findProgram, lacking } from '../support/system';

const SUM = cmmMain(`int sum = 0;
while (fgets(b, 99, stdin) != null) sum = sum + 60 / atoi(b);
printf("%d\\n", sum); return argc;`);

describe('tec7 run', () => {
  test('gives a program its header, arguments, input and card, and passes its status on', () => {
    const body = `fgets(b, 99, fopen(argv[1], "r")); printf("%s %s %s", argv[0], argv[2], b);
      printf("%s", fgets(b, 99, stdin)); return STATUS;`;
    const folder = scratch({
      'src/show.cmm': `#include "status.hmm"\n${cmmMain(body)}`,
      'src/status.hmm': '#define STATUS 7\n',
      'sd/a.txt': 'from the card\n',
    });
    const args = ['run', 'src/show.cmm', '--card', 'sd', '--', 'a.txt', '--lang=ja'];
    expect(folder.tec7(args, { input: 'typed' })).toMatchObject({
      status: 7,
      stdout: expect.stringMatching(/^show --lang=ja from the card\r\ntypedtyped$/),
      stderr: '',
    });
  });

  test('says why an .exe ended, or did not', () => {
    const folder = scratch({
      'sum.exe': compiled(SUM).exe,
      'loop.exe': compiled(cmmMain('while (true) sleep(1000);')).exe,
      'bad.exe': 'MZ',
    });
    const outcome = (args: string[], input = '') => {
      const { status, stderr } = folder.tec7(['run', ...args], { input });
      return [status, stderr];
    };
    expect(outcome(['sum.exe', '--lang', 'ja'], '0\n')).toEqual([
      234,
      expect.stringContaining('0 で割りました'),
    ]);
    expect(outcome(['loop.exe', '--seconds', '2'])).toEqual([124, expect.stringContaining('after 2 s')]);
    expect(outcome(['bad.exe'])).toEqual([1, expect.stringContaining('bad.exe: this is not an .exe')]);
    expect(outcome(['sum.exe', 'word'])).toEqual([2, expect.stringContaining('Put -- before')]);
  });

  const hasTools = findProgram('mcopy') && findProgram('fsck.fat');
  test.skipIf(lacking('mtools and dosfstools', hasTools)).each([8, 2048])(
    'what a program does to a %i MiB card passes fsck.fat, and mtools reads it',
    (size) => {
      const body = `mkDir("/d"); mkDir("/d/e"); creat("/d/one"); creat("/two");
        int one = open("/d/one", O_WRONLY), two = open("/two", O_WRONLY);
        for (int i = 0; i < 60; i = i + 1) {
          for (int j = 0; j < 1201; j = j + 1) b[j] = chr(i + j);
          write(one, b, 1201); write(two, b, 700);
        }
        close(two); remove("/two"); strCpy(b, "/d/e/xx");
        for (int i = 0; i < 70; i = i + 1) { b[5] = chr(65 + i / 10); b[6] = chr(48 + i % 10); creat(b); }
        return remove("/alongn~1.tex") + mkDir("/gone") + rmDir("/gone");`;
      const folder = scratch({ 'p.exe': compiled(cmmMain(body)).exe, 'a long name.text': 'x' });
      const tool = (name: string, ...args: string[]) =>
        execFileSync(findProgram(name), args, { cwd: folder.path });
      folder.tec7(['card', 'new', 'a.img', '--size', String(size)]);
      tool('mcopy', '-i', 'a.img@@1M', 'a long name.text', '::');
      expect(folder.tec7(['run', 'p.exe', '--card', 'a.img'])).toMatchObject({ status: 0, stderr: '' });

      tool('dd', 'if=a.img', 'of=volume.img', 'bs=1M', 'skip=1', 'count=3', 'status=none');
      truncateSync(folder.at('volume.img'), (size - 1) * 2 ** 20);
      const report = tool('fsck.fat', '-n', 'volume.img').toString().trim().split('\n');
      expect(report.slice(1)).toEqual([expect.stringMatching(/73 files/)]);
      const expected = Buffer.from(
        Array.from({ length: 60 * 1201 }, (_, n) => Math.floor(n / 1201) + (n % 1201)),
      );
      expect(tool('mtype', '-i', 'a.img@@1M', '::D/ONE').equals(expected)).toBe(true);
    },
  );

  const tacos = process.env.TEC7_TACOS;
  test.skipIf(!tacos)("TacOS's own shell and commands run on our kernel (needs TEC7_TACOS)", () => {
    const input = 'mkdir d\ncd d\ncp /bin/hello.exe x.exe\nls\n../d/x\necho a b\nrm none\nexit\n';
    const { stdout } = scratch().tec7(['run', join(tacos, 'bin/shell.exe'), '--card', tacos], { input });
    expect(stdout).toMatch(/^X +\.EXE.*^hello,world\r$.*^a b.*Bad path/ms);
  });
});

test('a job takes C--, arguments and input, and gives the exit status', () => {
  const script = [{ feed: Buffer.from('6\n').toString('hex') }, { run: 1e8 }];
  const jobs = [
    { machine: 'tac', language: 'cmm', source: SUM, arguments: ['a'], script },
    { machine: 'tac', program: 'sum.cmm', script: [{ feed: '300A' }, { run: 1e8 }] },
    { machine: 'tec', language: 'cmm', source: SUM },
  ];
  const input = jobs.map((job) => JSON.stringify(job)).join('\n');
  const { stdout } = scratch({ 'sum.cmm': SUM }).tec7(['batch'], { input });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { stop: 'halt', exit: 2, serial: Buffer.from('6\r\n10\r\n').toString('hex').toUpperCase() },
    { exit: -22, fault: expect.stringMatching(/^sum.cmm:11: .*division by zero/) },
    { error: expect.stringContaining('not a language of that machine') },
  ]);
});

describe('grading', () => {
  const script = ['$SERIAL "6", 0AH, "30", 0AH', '$RUN'];
  const answers = {
    'class/ann/sum.cmm': SUM,
    'class/bob/sum.cmm': SUM.replace('60 /', '60 +'),
    'class/cho/sum.cmm': SUM.replace('atoi(b)', 'st[0]'),
  };

  test('goes by input and output, without the echo or CRs', () => {
    const folder = scratch({ ...answers, 'cases/1.in': script.join('\n'), 'cases/1.out': '12\n' });
    const { status, stdout } = folder.tec7(['grade', 'cases', 'class']);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /ann\S+ +1 +1 .*\n.*bob\S+ +0 +1 .*got "156\\n".*\n.*cho.*sum.cmm:11: .*division by zero/,
    );
  });

  test('a problem may ask for C--', () => {
    const words = { en: 'Sum', ja: '合計' };
    const cases = [{ name: '1', script, expect: '12\n' }];
    const problem = { id: 'sum', title: words, statement: words, machine: 'tac', language: 'cmm', cases };
    const set = { format: 'tec7-problems', version: 1, id: 's', title: words, problems: [problem] };
    const folder = scratch({ ...answers, 'class/dan/sum.s': '\tHALT\n', 's.problems': JSON.stringify(set) });
    const { stderr } = folder.tec7(['grade', 's.problems', 'class', '--csv', 'marks.csv']);
    expect(stderr).toContain('sum wants a C-- program');
    expect(folder.read('marks.csv').toString()).toMatch(/"ann",1,.*\n"bob",0,/s);
  });
});
