import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { readGeometry } from '../../core/parts/card/geometry';
import { withImage } from '../../host/card/image-file';
import { LAUNCHER, startTec7 } from '../support/cli';
import { scratch } from '../support/scratch';
import { expand } from '../support/source';
import { findProgram, lacking } from '../support/system';

const noise = (length: number) => Buffer.from(Array.from({ length }, (_, i) => i * 7 + (i >> 8)));

/** A folder `sd` with a subfolder too big for one cluster of names. */
function withFolder() {
  const folder = scratch();
  fs.mkdirSync(folder.at('sd/bin'), { recursive: true });
  for (let i = 0; i < 70; i++) fs.writeFileSync(folder.at(`sd/bin/p${i}.exe`), noise(100 * i));
  for (const name of ['notes.txt', '.DS_Store', 'long name.text'])
    fs.writeFileSync(folder.at(`sd/${name}`), name);
  return folder;
}

function patch(path: string, offset: number, bytes: number[] | Buffer) {
  const descriptor = fs.openSync(path, 'r+');
  fs.writeSync(descriptor, Buffer.from(bytes), 0, bytes.length, offset);
  fs.closeSync(descriptor);
}

/** Writes its own first 512 bytes to sector 1, prints the controller's status, and spins. */
const WRITER = expand(
  'LD G0,#1 | OUT G0,0x16 | OUT G0,0x10 | w: IN G0,0x10 | CMP G0,#0 | JZ w | SHRL G0,#6 | ADD G0,#48 | OUT G0,8 | l: JMP l',
);

test('new, put, ls, get and rm', () => {
  const folder = withFolder();
  const card = (...args) => folder.tec7(['card', args[0], 'カード.img', ...args.slice(1)]);
  expect(card('new', '--from', 'sd')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/8\.3 names.*: long name.text\n$/),
  });
  expect(card('new')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(card('put', 'sd/long name.text')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Try LONGNAME.TEX'),
  });
  card('put', 'sd/long name.text', 'doc/long.txt');
  card('rm', 'notes.txt');
  expect(card('ls').stdout).toBe('BIN/\nDOC/\n');
  expect(card('ls', 'doc').stdout).toBe('LONG.TXT             14\n');
  expect(card('get', 'doc/long.txt', '-').stdout).toBe('long name.text');
  card('get', 'bin', 'copy');
  expect(folder.read('copy/P69.EXE')).toEqual(noise(6900));
  expect([card('rm', 'bin').status, card('rm', 'bin', '-r').status, card('ls').stdout]).toEqual([
    1,
    0,
    'DOC/\n',
  ]);
});

describe.skipIf(lacking('mtools and dosfstools', findProgram('mcopy') && findProgram('fsck.fat')))(
  'with other tools',
  () => {
    const tool = (folder, name, ...args) =>
      execFileSync(findProgram(name), args, { cwd: folder.path, encoding: 'latin1' });

    test.each([8, 32, 2048])('our %i MiB image passes fsck.fat, and mtools reads it', (size) => {
      const folder = withFolder();
      folder.tec7(['card', 'new', 'a.img', '--from', 'sd', '--size', String(size)]);
      folder.tec7(['card', 'rm', 'a.img', 'bin/p3.exe']);
      folder.tec7(['card', 'put', 'a.img', 'sd/bin/p69.exe', 'bin/deep/p4.exe']);
      tool(folder, 'dd', 'if=a.img', 'of=volume.img', 'bs=1M', 'skip=1', 'count=6', 'status=none');
      fs.truncateSync(folder.at('volume.img'), (size - 1) * 2 ** 20);
      expect(tool(folder, 'fsck.fat', '-n', 'volume.img').trim().split('\n').slice(1)).toEqual([
        expect.stringMatching(/73 files/),
      ]);
      expect(tool(folder, 'mtype', '-i', 'a.img@@1M', '::BIN/DEEP/P4.EXE')).toBe(
        noise(6900).toString('latin1'),
      );
    });

    test('we read and edit theirs: fragmented files, subfolders, long names and a label', () => {
      const folder = withFolder();
      const mtools = (name, ...args) => tool(folder, name, '-i', 'b.img', ...args);
      fs.writeFileSync(folder.at('big.dat'), noise(90_000));
      tool(folder, 'mkfs.fat', '-C', '-F', '16', '-n', 'LABEL', 'b.img', '20000');
      mtools('mcopy', '-s', 'sd/bin', 'sd/long name.text', '::');
      mtools('mdel', '::bin/p?5.exe');
      mtools('mcopy', 'big.dat', '::bin');
      expect(mtools('mshowfat', '::bin/big.dat').match(/</g).length).toBeGreaterThan(3);

      expect(folder.tec7(['card', 'get', 'b.img', 'bin/big.dat', '-']).bytes).toEqual(noise(90_000));
      expect(folder.tec7(['card', 'ls', 'b.img']).stdout).toMatch(/^BIN\/\nLONGNA~1.TEX +14\n$/);
      folder.tec7(['card', 'rm', 'b.img', 'longna~1.tex']);
      expect(tool(folder, 'fsck.fat', '-n', 'b.img').trim().split('\n')).toHaveLength(2);
    });

    test.each([
      ['32', 'FAT32'],
      ['12', 'FAT12'],
    ])('FAT%s is named', (bits, name) => {
      const folder = scratch();
      tool(folder, 'mkfs.fat', '-C', '-F', bits, 'c.img', bits === '32' ? '40000' : '1440');
      for (const args of [
        ['card', 'ls', 'c.img'],
        ['run', '--card', 'c.img'],
      ]) {
        expect(folder.tec7(args)).toMatchObject({
          status: 1,
          stderr: expect.stringContaining(`c.img: this card is ${name}`),
        });
      }
    });
  },
);

test.each([
  ['truncated', (path) => fs.truncateSync(path, 2 << 20)],
  ['runs in a loop', (path, { fatStart }) => patch(path, fatStart * 512 + 6, [2, 0])],
  [
    'outside the target folder',
    (path, { rootStart }) => patch(path, rootStart * 512, Buffer.from('../EVIL    ')),
  ],
])('a damaged image is refused (%s), and nothing is written', (cause, damage) => {
  const folder = scratch({ 'a.dat': noise(9000) });
  folder.tec7(['card', 'new', 'a.img']);
  folder.tec7(['card', 'put', 'a.img', 'a.dat']);
  damage(folder.at('a.img'), withImage(folder.at('a.img'), 'read', readGeometry));
  expect(folder.tec7(['card', 'get', 'a.img', '/', 'out'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(folder.list()).toEqual(['a.dat', 'a.img']);
});

test('a 2 GiB image boots in under 200 MB', () => {
  const folder = scratch({
    'peak.cjs': 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));',
  });
  folder.tec7(['card', 'new', 'big.img', '--demo', '--size', '2048']);
  const args = ['-r', './peak.cjs', LAUNCHER, 'run', '--card', 'big.img', '--seconds', '1'];
  const output = execFileSync(process.execPath, args, { cwd: folder.path, input: '', encoding: 'utf8' });
  expect(Number(/demo> (\d+)/.exec(output)[1])).toBeLessThan(200_000);
});

test('what the TaC writes is in the image even if the process is killed, and meanwhile edits are refused', async () => {
  const folder = scratch({ 'w.s': WRITER });
  folder.tec7(['card', 'new', 'a.img']);
  const run = startTec7(['run', folder.at('w.s'), '--card', folder.at('a.img')]);
  await vi.waitFor(() => expect(run.output.stdout).toBe('2'), 20_000);
  for (const args of [
    ['put', 'a.img', 'w.s'],
    ['new', 'a.img', '--force'],
  ]) {
    expect(folder.tec7(['card', ...args])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in use'),
    });
  }
  run.child.kill('SIGKILL');
  await run.exited;
  expect(folder.read('a.img').toString('hex', 512, 516)).toBe('0d01b800');
  expect(folder.tec7(['card', 'put', 'a.img', 'w.s']).status).toBe(0);
});

test('an image that another program has changed is not written to', () => {
  const folder = scratch({ 'a.img': Buffer.alloc(1024) });
  withImage(folder.at('a.img'), 'write', (image) => {
    image.write(0, noise(512));
    fs.utimesSync(folder.at('a.img'), 1, 1);
    image.write(1, noise(512));
    fs.writeFileSync(folder.at('a.img'), 'changed', { flag: 'r+' });
    fs.utimesSync(folder.at('a.img'), 2, 2);
    expect(() => image.write(1, noise(512))).toThrow(/another program/);
  });
});

test('a time that moves after each of our own writes, as on a network folder, does not lock the card', () => {
  const folder = scratch({ 'a.img': Buffer.alloc(2048) });
  withImage(folder.at('a.img'), 'write', (image) => {
    image.read(3);
    for (const [turn, sector] of [0, 1, 0, 3].entries()) {
      image.write(sector, Buffer.alloc(512, turn + 1));
      fs.utimesSync(folder.at('a.img'), turn, turn);
    }
  });
  expect([0, 1, 2, 3].map((sector) => folder.read('a.img')[512 * sector])).toEqual([3, 2, 0, 4]);
});

test("Explorer's own files stay off a card", () => {
  const names = ['desktop.ini', 'Thumbs.db', 'bin/DESKTOP.INI', '$RECYCLE.BIN/a.txt', 'bin/tec.ini'];
  const folder = scratch(Object.fromEntries(names.map((name) => [`sd/${name}`, name])));
  expect(folder.tec7(['card', 'new', 'a.img', '--from', 'sd'])).toMatchObject({ status: 0, stderr: '' });
  expect(folder.tec7(['card', 'ls', 'a.img']).stdout).toBe('BIN/\n');
  expect(folder.tec7(['card', 'ls', 'a.img', 'bin']).stdout).toMatch(/^TEC.INI +11\n$/);
});

test('--save-card is checked before the run, and replaces only a card image unless forced', () => {
  const folder = scratch({ 'essay.txt': 'precious '.repeat(100) });
  const run = (...args) => folder.tec7(['run', '--card', 'demo', '--seconds', '0.5', '--save-card', ...args]);
  expect(run('nowhere/a.img')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('no such'),
  });
  expect(run('essay.txt')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--force'),
  });
  expect(folder.read('essay.txt').toString()).toMatch(/^precious/);
  expect([run('a.img'), run('a.img'), run('essay.txt', '--force')].map(({ status }) => status)).toEqual([
    0, 0, 0,
  ]);
  expect(folder.list()).toEqual(['a.img', 'essay.txt']);
});

test.skipIf(process.platform === 'win32').each(['SIGHUP', 'a closed output'])(
  '--save-card saves after %s',
  async (end) => {
    const folder = scratch();
    const { child, exited } = startTec7(['run', '--card', 'demo', '--save-card', folder.at('a.img')]);
    await once(child.stdout, 'data');
    if (end === 'SIGHUP') child.kill(end);
    else child.stdout.destroy();
    child.stdin.on('error', () => undefined).write('ls\n');
    await exited;
    expect(folder.tec7(['card', 'ls', 'a.img']).stdout).toContain('KERNEL.BIN');
  },
);

test('write protection, a job and a folder all leave their card as it was', () => {
  const folder = withFolder();
  fs.writeFileSync(folder.at('w.s'), WRITER);
  folder.tec7(['card', 'new', 'a.img']);
  const run = (...args) => folder.tec7(['run', 'w.s', '--seconds', '0.1', ...args]);
  expect(run('--card', 'a.img', '--write-protect')).toMatchObject({
    stdout: '1',
    stderr: expect.stringContaining('write-protected'),
  });
  const job = { machine: 'tac', program: 'w.s', card: 'a.img', script: [{ run: 1e5 }] };
  expect(JSON.parse(folder.tec7(['batch'], { input: JSON.stringify(job) }).stdout).serial).toBe('32');
  expect(folder.read('a.img').toString('hex', 512, 516)).toBe('00000000');

  expect(run('--card', 'sd')).toMatchObject({ stdout: '2', stderr: expect.stringContaining('--save-card') });
  run('--card', 'sd', '--save-card', 'b.img');
  expect(folder.read('b.img').toString('hex', 512, 516)).toBe('0d01b800');
});

test('piped lines wait for the prompt', () => {
  expect(
    scratch().tec7(['run', '--card', 'demo', '--seconds', '3'], { input: 'hello\nfault\n' }).stdout,
  ).toMatch(/demo> hello\r\nHello.*demo> fault\r\nWriting/s);
});

test('--rom replaces the IPL', () => {
  const folder = scratch({ 'rom.s': expand("LD G0,#'R' | OUT G0,8 | HALT") });
  folder.tec7(['asm', '--address', '0xe000', 'rom.s']);
  expect(folder.tec7(['run', '--rom', 'rom.bin'])).toMatchObject({ status: 0, stdout: 'R' });
});
