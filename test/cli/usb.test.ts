// Through the real serialport binding, over pseudo-terminals, with our emulator as the board.
import { spawn } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SerialLine } from '../../host/usb/serial-line';
import { boardWith } from '../support/boards';
import { fakeUdev, NO_SOCAT, plugCable, RECEIVER } from '../support/cable';
import { LAUNCHER, startTec7 } from '../support/cli';
import { scratch } from '../support/scratch';
import { expand } from '../support/source';

const ALL_BYTES = Buffer.from([...new Array(256).keys()]);
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

async function bench(files = {}) {
  const folder = scratch(files);
  const cable = await plugCable(folder.path);
  const start = (args: string[], env = {}) => {
    const process = startTec7(
      args.map((arg) => (arg in files ? folder.at(arg) : arg)),
      env,
    );
    onTestFinished(() => void process.stop());
    return process;
  };
  onTestFinished(() => void cable.cut());
  return {
    folder,
    cable,
    start,
    pc: (...args: string[]) => start([...args, '--port', cable.pc]),
    async emulator(...args: string[]) {
      const board = start(['run', ...args, '--port', cable.board]);
      await eventually(() => expect(board.output.stderr).toContain('The board is on'));
      return board;
    },
    /** A bare port at one end, which records what arrives. */
    async tap(end: 'pc' | 'board' = 'board') {
      const line = await SerialLine.open(cable[end]);
      const chunks = [];
      line.listen((bytes) => chunks.push(bytes));
      onTestFinished(() => line.close());
      return { line, heard: () => Buffer.concat(chunks) };
    },
  };
}

describe.skipIf(NO_SOCAT)('over a serial cable', () => {
  test('write: the bytes on the line, and a wait as long as the keying', async () => {
    const { pc, tap } = await bench({ 'a.t7': ' ORG 20H\n LD G0,#5\n HALT' });
    const { heard } = await tap();
    const writer = pc('write', 'a.t7');
    await eventually(() => expect(heard().toString('latin1')).toBe('\x1bTWRITE\r\n\x20\x03\x13\x05\xff'));
    expect(writer.child.exitCode).toBeNull();
    expect([await writer.exited, writer.output.stderr]).toEqual([
      0,
      expect.stringContaining('0010 0000 on the green lamps'),
    ]);
  });

  test('a byte arrives although nothing else wakes the process', async () => {
    const { tap, cable } = await bench();
    const { line } = await tap('pc');
    // The sender stays, and nothing here polls: its exit or any timer would hide a stalled binding.
    const script = 'sleep 0.5; printf x > "$0"; exec sleep 100';
    const sender = spawn('sh', ['-c', script, cable.board], { stdio: 'ignore' });
    onTestFinished(() => void sender.kill());
    expect(String(await new Promise((resolve) => line.listen(resolve)))).toBe('x');
  });

  test('a port stays open until its last byte would have left at 9,600 baud', async () => {
    const { line } = await (await bench()).tap('pc');
    const began = performance.now();
    await line.write(Buffer.alloc(480));
    await line.close();
    expect(performance.now() - began).toBeGreaterThan(500);
  });

  /** An emulated board in this process, on the far end of the cable, so that its memory can be seen. */
  async function boardOn({ tap }) {
    const { line } = await tap();
    const { board, boot, wait, read } = boardWith({ jumper: 'tec' });
    boot();
    line.listen((bytes) => board.tac.serial.send(bytes));
    const timer = setInterval(() => (wait(0.1), read()), 5);
    onTestFinished(() => clearInterval(timer));
    return board;
  }

  test.each([0, 128])(
    'send and write: 128 byte values from %i reach memory, through the relay',
    async (first) => {
      const values = ALL_BYTES.subarray(first, first + 128);
      const rig = await bench({ 'a.bin': Buffer.from([0x20, 128, ...values]) });
      const board = await boardOn(rig);
      const { tec } = board;
      const loaded = () => Buffer.from(tec.memory.bytes.subarray(0x20, 0xa0));

      tec.cpu.writeRegister('PC', 0xe0);
      board.start();
      expect(await rig.pc('send', 'a.bin').exited).toBe(0);
      await eventually(() => expect([loaded(), tec.cpu.stopReason]).toEqual([values, 'halt']));

      tec.memory.bytes.fill(0xee, 0, 0xe0);
      rig.pc('write', 'a.bin');
      await eventually(() => expect([loaded(), tec.cpu.pc]).toEqual([values, 0x20]));
    },
  );

  test.each([0, 59, 120, 700])('copy: %i bytes arrive on the card', async (size) => {
    const contents = Buffer.alloc(size, ALL_BYTES);
    const { pc, emulator, folder } = await bench({
      'sr.s': expand(RECEIVER),
      'a.dat': contents,
      'card.img': Buffer.alloc(4096, 1),
    });
    await emulator('sr.s', '--card', 'card.img');
    const copier = pc('copy', 'a.dat');
    expect([await copier.exited, copier.output.stderr]).toEqual([0, `Copied a.dat (${size} bytes).\n`]);
    expect(folder.read('card.img').subarray(512, 513 + size)).toEqual(
      Buffer.concat([contents, Buffer.of(0)]),
    );
  });

  test.skipIf(!process.env.TEC7_TACOS)('copy: to TacOS itself (needs TEC7_TACOS)', async () => {
    const contents = Buffer.alloc(3000, ALL_BYTES);
    const { pc, emulator, folder } = await bench({ 'a.dat': contents });
    folder.tec7(['card', 'new', 'os.img', '--from', process.env.TEC7_TACOS]);
    await emulator('--card', folder.at('os.img'));
    await new Promise((resolve) => setTimeout(resolve, 1500));
    expect(await pc('copy', 'a.dat', 'bin/b.dat').exited).toBe(0);
    expect(folder.tec7(['card', 'get', 'os.img', 'bin/b.dat', '-']).bytes).toEqual(contents);
  });

  test('term: all 256 byte values go there and back, and into the log', async () => {
    const { pc, emulator, folder } = await bench({
      'echo.t7': expand('LD SP,#0DCH | L: CALL 0F6H | OUT G0,2 | JMP L'),
    });
    await emulator('echo.t7');
    const terminal = pc('term', '--hex', '--log', folder.at('log'));
    terminal.child.stdin.end(ALL_BYTES);
    expect(await terminal.exited).toBe(0);
    expect(folder.read('log').subarray(-256)).toEqual(ALL_BYTES);
    expect(terminal.output.stdout).toContain('FF');
  });

  test('term: line endings and local echo', async () => {
    const { pc, tap } = await bench();
    const { heard } = await tap();
    const terminal = pc('term', '--newline', 'cr', '--echo');
    terminal.child.stdin.end('a\nb\r\n');
    await terminal.exited;
    expect([heard().toString(), terminal.output.stdout]).toEqual(['a\rb\r', 'a\r\nb\r\n']);
  });

  test('a bad program is refused before a byte is sent', async () => {
    const files = {
      'empty.bin': Buffer.of(0, 0),
      'short.bin': Buffer.of(0, 5, 1),
      'long.t7': ' DS 256',
      'a.s': ' NO',
      'big.dat': Buffer.alloc(65_536),
      'a!.txt': '',
    };
    const { pc, tap } = await bench(files);
    const { heard } = await tap();
    const cases = [
      ['write', 'empty.bin', /empty/],
      ['send', 'short.bin', /says 5 bytes/],
      ['write', 'long.t7', /255 bytes/],
      ['send', 'a.s', /TaC program/],
      ['copy', 'big.dat', /65535/],
      ['copy', 'a!.txt', /"!"/],
    ] as const;
    for (const [command, name, cause] of cases) {
      const sender = pc(command, name);
      expect([await sender.exited, sender.output.stderr]).toEqual([1, expect.stringMatching(cause)]);
    }
    expect(heard()).toHaveLength(0);
  });

  test.each([
    ['send', 'a.t7', 20],
    ['write', 'a.t7', 20],
    ['write', 'a.t7', 211],
    ['copy', 'a.t7', 3],
    ['term', '--echo', 1],
  ])('%s %s ends with advice when the cable is cut after %i bytes', async (command, argument, bytes) => {
    const { pc, tap, cable } = await bench({ 'a.t7': ' DS 200' });
    const { line, heard } = await tap();
    line.listen(() => heard().length >= bytes && cable.cut());
    const sender = pc(command, argument);
    sender.child.stdin.write('x');
    expect([await sender.exited, sender.output.stderr]).toEqual([
      1,
      expect.stringMatching(/connection was lost.*\n$/),
    ]);
  });

  test('the emulator, too, notices the cable being cut', async () => {
    const { emulator, cable } = await bench();
    const board = await emulator();
    await cable.cut();
    expect([await board.exited, board.output.stderr]).toEqual([
      1,
      expect.stringContaining('connection was lost'),
    ]);
  });

  test.each([
    ['stays silent', /did not answer.*jumper/, () => undefined],
    [
      'goes silent in mid-copy',
      /stopped answering.*RESET/,
      (line) => line.listen((bytes) => bytes.includes(10) && line.write(Buffer.from('!'))),
    ],
    [
      'refuses',
      /It said: no room/,
      (line) => line.listen((bytes) => bytes.includes(10) && line.write(Buffer.from('no room\r\n'))),
    ],
    [
      'floods the line',
      /keeps sending/,
      async (line) => {
        while (!line.lost.aborted) await line.write(Buffer.alloc(4096, 'x')).catch(() => undefined);
      },
    ],
  ])('copy gives up on a board that %s', async (_, advice, behave) => {
    const { pc, tap } = await bench({ 'a.dat': Buffer.alloc(600) });
    void behave((await tap()).line);
    const copier = pc('copy', 'a.dat');
    expect([await copier.exited, copier.output.stderr]).toEqual([1, expect.stringMatching(advice)]);
  });

  test('write notices an OS that echoes the request', async () => {
    const { pc, emulator } = await bench({ 'a.t7': ' HALT' });
    await emulator('--card', 'demo');
    await new Promise((resolve) => setTimeout(resolve, 700));
    const writer = pc('write', 'a.t7');
    expect([await writer.exited, writer.output.stderr]).toEqual([
      1,
      expect.stringContaining('an OS seems to be running'),
    ]);
  });

  test('a busy port, a missing one and an ordinary file are told apart', async () => {
    const { start, tap, cable, folder } = await bench({ 'a.t7': ' HALT' });
    await tap('pc');
    for (const [port, advice] of [
      [cable.pc, /another program/],
      [folder.at('none'), /no such port/],
      [folder.at('a.t7'), /not a serial port/],
    ] as const) {
      const sender = start(['send', 'a.t7', '--port', port]);
      expect([await sender.exited, sender.output.stderr]).toEqual([1, expect.stringMatching(advice)]);
    }
    expect(folder.read('a.t7').toString()).toBe(' HALT');
  });

  test('with exactly one board attached, --port is optional', async () => {
    const { start, tap, cable, folder } = await bench({ 'a.t7': ' HALT' });
    const { heard } = await tap();
    symlinkSync(cable.pc, folder.at('ttyUSB1'));
    const [other, board] = [
      { path: '/dev/ttyACM0', id: '2341:0043' },
      { path: folder.at('ttyUSB1'), serial: 'A50285BI' },
    ];
    const run = async (args, devices) => {
      const process = start(args, fakeUdev(folder.path, devices));
      await process.exited;
      return process.output;
    };
    expect((await run(['ports'], [other, board])).stdout).toBe(
      `${board.path}\tTeC7 (FT232RL)\tA50285BI\n/dev/ttyACM0\n`,
    );
    expect((await run(['send', 'a.t7'], [other])).stderr).toContain('no board was found');
    expect((await run(['send', 'a.t7'], [board, { path: folder.at('ttyUSB2') }])).stderr).toContain(
      'several boards',
    );
    await run(['send', 'a.t7'], [other, board]);
    await eventually(() => expect(heard().toString('hex')).toBe('0001ff'));
  });

  test('send waits for Enter when standard input is a terminal', async () => {
    const { tap, folder } = await bench({ 'a.t7': ' HALT' });
    const { heard } = await tap();
    const env = { ...process.env, TEC7_LANG: 'en', NODE: process.execPath, LAUNCHER };
    const terminal = spawn(
      'socat',
      ['-', `SYSTEM:exec \\"$NODE\\" \\"$LAUNCHER\\" send a.t7 --port pc,pty,stderr`],
      { cwd: folder.path, env },
    );
    onTestFinished(() => void terminal.kill());
    let shown = '';
    terminal.stdout.on('data', (data) => (shown += data));
    await eventually(() => expect(shown).toMatch(/1110 0000.*press Enter/s));
    expect(heard()).toHaveLength(0);
    terminal.stdin.write('\n');
    await eventually(() => expect(heard().toString('hex')).toBe('0001ff'));
  });
});

test.skipIf(process.platform !== 'linux')('without udev, ports says what to do', () => {
  expect(scratch().tec7(['ports'], { env: { PATH: '' } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('udev is not installed'),
  });
});
