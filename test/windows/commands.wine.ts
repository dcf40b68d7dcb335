// The commands that work on files, on Windows Node.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tec7 as onLinux } from '../support/cli';
import { SAVED_AS } from '../support/encodings';
import { scratch } from '../support/scratch';
import { expand } from '../support/source';
import { inApp, NO_WINE, onWindows } from './wine';

const DOUBLER = expand('LD G0,N | ADD G0,N | HALT | N: DS 1');
const CLASSROOM = {
  '問題 1/a.in': '[N] = 21\r\n$RUN\r\n$WAIT STOP\r\n$PRINT G0\r\n',
  '問題 1/a.out': '42\r\n',
  '提出 1/山田.T7': DOUBLER,
  '提出 1/佐藤.t7': DOUBLER.replace('ADD', 'SUB'),
};
const GRADE = ['grade', '問題 1', '提出 1', '--junit', 'a.xml', '--csv', '成績.csv'];

describe.skipIf(NO_WINE)('under Wine', () => {
  test("asm makes Linux's bytes of a source from Notepad, and names the place of an error", async () => {
    const files = { '表 1/合計.t7': SAVED_AS.Shift_JIS(`; 合計\n${DOUBLER}`.replaceAll('\n', '\r\n')) };
    const [windows, linux] = [onWindows({ ...files, '表 1/誤り.t7': '\tLD\tGO,#1' }), scratch(files)];
    expect((await windows.tec7(['asm', windows.fullName('表 1\\合計.t7')])).status).toBe(0);
    linux.tec7(['asm', '表 1/合計.t7']);
    expect(windows.read('表 1/合計.bin')).toEqual(linux.read('表 1/合計.bin'));
    expect(await windows.tec7(['asm', '表 1\\誤り.t7'], { env: { TEC7_LANG: 'ja' } })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^表 1\\誤り.t7:1:\d+: .*[ぁ-ん]/),
    });
  });

  test.each([
    ['hello.t7', /hello/i],
    ['reverse.cas', /^cba\n/],
    ['hazards.simple', /^20\n/],
  ])('run %s prints what it does on Linux', async (name, start) => {
    const [path, input] = [`assets/examples/${name}`, 'abc\r\n'];
    const { stdout } = onLinux(['run', path], { input });
    expect(stdout).toMatch(start);
    expect(await onWindows().tec7(['run', inApp(path)], { input })).toMatchObject({ status: 0, stdout });
  });

  test('a card is made of a folder, edited, booted and unpacked', async () => {
    const { tec7, read, at } = onWindows({
      '中身 1/doc/a.txt': 'first',
      '中身 1/desktop.ini': '',
      '中身 1/doc/Thumbs.db': '',
      'メモ.txt': 'a note from Windows',
    });
    const card = (command, ...args) => tec7(['card', command, 'カード 1.img', ...args]);
    expect(await card('new', '--demo', '--from', '中身 1')).toMatchObject({ status: 0, stderr: '' });
    await card('put', 'メモ.txt', 'note.txt');
    await card('put', 'メモ.txt', 'doc\\b.txt');
    const booted = await tec7(['run', '--card', 'カード 1.img', '--seconds', '3'], { input: 'cat note\r\n' });
    expect(booted.stdout).toContain('a note from Windows');
    await card('get', 'doc', '出力 1\\');
    expect(readdirSync(at('出力 1/DOC'))).toEqual(['A.TXT', 'B.TXT']);
    expect(read('出力 1/DOC/A.TXT').toString()).toBe('first');
    expect((await card('get', 'note.txt', 'カード 1.IMG')).stderr).toContain('would overwrite the image');
  });

  test('names of devices are not taken off a card, except under another name', async () => {
    const linux = scratch({ 'sd/nul.txt': 'kept', 'sd/con/a.txt': '', 'sd/console.c': '' });
    linux.tec7(['card', 'new', 'a.img', '--from', 'sd']);
    const { tec7, list, read } = onWindows({ 'a.img': linux.read('a.img') });
    const get = (...args) => tec7(['card', 'get', 'a.img', ...args]);
    expect((await get('\\')).stderr).toMatch(/Windows keeps.*: CON, CON\/A.TXT, NUL.TXT\n$/);
    expect(await get('nul.txt')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/nul.txt: Windows keeps/),
    });
    expect((await get('console.c', 'NUL')).status).toBe(0);
    await get('nul.txt', 'other.txt');
    expect([list(), read('other.txt').toString()]).toEqual([['CONSOLE.C', 'a.img', 'other.txt'], 'kept']);
  });

  test('an image is refused while a run has it, and is free once that is killed', async () => {
    const { tec7, start } = onWindows({ 'a.txt': 'a' });
    await tec7(['card', 'new', 'a.img', '--demo']);
    const run = start(['run', '--card', 'a.img', '--speed', 'real', '--seconds', '600']);
    await expect.poll(() => run.output().stdout).toContain('KERNEL.BIN');
    const put = ['card', 'put', 'a.img', 'a.txt'];
    expect(await tec7(put)).toMatchObject({ status: 1, stderr: expect.stringContaining('in use') });
    await run.stop('SIGKILL');
    // Windows soon gives a dead process's id to another. Here every id is taken.
    const allAlive = { NODE_OPTIONS: '--import "data:text/javascript,process.kill = () => true"' };
    expect(await tec7(put, { env: allAlive })).toMatchObject({ status: 0, stderr: '' });
  });

  test('grade marks a class, and replaces reports that a virus scanner has open for a moment', async () => {
    const { tec7, read } = onWindows({ ...CLASSROOM, '成績.csv': 'old' });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(inApp('test/windows/scanner.cjs'))}` };
    expect((await tec7(GRADE, { env })).stderr).toMatch(/1 of 2 passed.*scanned 成績.csv: EPERM\n$/s);
    expect(read('成績.csv').toString()).toMatch(/佐藤.t7",0,1,.*山田.T7",1,1,/s);
  });

  test.each(['excel', 'scanner'] as const)(
    'a report that stays open (%s) is named as such, and kept',
    async (manner) => {
      const { tec7, read, list, hold } = onWindows({ ...CLASSROOM, '成績.csv': 'old' });
      const release = await hold('成績.csv', manner);
      expect((await tec7(GRADE)).stderr).toMatch(
        /成績.csv: another program, such as Excel, has it open.*\n$/,
      );
      expect([list(), read('成績.csv').toString()]).toEqual([['問題 1', '成績.csv', '提出 1'], 'old']);
      await release();
      await tec7(GRADE);
      expect(read('成績.csv').toString()).toContain('山田');
    },
  );
});
