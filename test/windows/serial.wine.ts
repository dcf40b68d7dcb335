// serialport's Windows binding, on a COM port that Wine joins to a pseudo-terminal. The board is on Linux.
import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SerialLine } from '../../host/usb/serial-line';
import { boardWith } from '../support/boards';
import { NO_SOCAT, plugCable, RECEIVER } from '../support/cable';
import { startTec7 } from '../support/cli';
import { expand } from '../support/source';
import { NO_WINE, onWindows, PREFIX } from './wine';

const ALL_BYTES = Buffer.from([...new Array(256).keys()]);
/** Wine holds a byte that arrives alone back until another follows, so this `sr` sends a blank before each answer. */
const PADDED_RECEIVER = RECEIVER.replaceAll('LD G0,#33 | OUT G0,8', 'CALL answer').concat(`
  answer: LD G0,#32 | OUT G0,8
  full: IN G0,0x0a | AND G0,#0x80 | JZ full | LD G0,#33 | OUT G0,8 | RET`);
/** Above COM9, Windows needs a prefix that the binding must add. Wine gives the low ones to real ports. */
let lastPort = 100;

async function bench(files = {}) {
  const windows = onWindows(files);
  const cable = await plugCable(windows.path);
  onTestFinished(() => void cable.cut());
  const port = `COM${++lastPort}`;
  symlinkSync(realpathSync(cable.pc), join(PREFIX, 'dosdevices', port.toLowerCase()));
  return {
    ...windows,
    cable,
    pc: (args: string[], options = {}) => windows.start([...args, '--port', port], options),
    async emulator(...args: string[]) {
      const board = startTec7(['run', ...args, '--port', cable.board]);
      onTestFinished(() => void board.stop());
      await expect.poll(() => board.output.stderr).toContain('The board is on');
    },
  };
}

describe.skipIf(NO_WINE || NO_SOCAT)('under Wine, through a COM port', () => {
  test('send and write: a program reaches memory by both routes', async () => {
    const values = Buffer.of(0x00, 0x0a, 0x0d, 0x11, 0x13, 0x1a, 0x80, 0xff);
    const { pc, cable } = await bench({ '課題.bin': Buffer.of(0x20, values.length, ...values) });
    const line = await SerialLine.open(cable.board);
    onTestFinished(() => line.close());
    const { board, boot, wait } = boardWith({ jumper: 'tec' });
    boot();
    line.listen((bytes) => board.tac.serial.send(bytes));
    const loaded = () => (
      wait(0.5),
      Buffer.from(board.tec.memory.bytes.subarray(0x20, 0x20 + values.length))
    );

    board.tec.cpu.writeRegister('PC', 0xe0);
    board.start();
    expect((await pc(['send', '課題.bin']).ended).status).toBe(0);
    await expect.poll(loaded).toEqual(values);
    board.tec.memory.bytes.fill(0xee, 0, 0xe0);
    expect((await pc(['write', '課題.bin']).ended).status).toBe(0);
    await expect.poll(loaded).toEqual(values);
  });

  test('copy: every byte value arrives on the card', async () => {
    const contents = Buffer.alloc(700, ALL_BYTES);
    const { pc, emulator, at, read } = await bench({
      'sr.s': expand(PADDED_RECEIVER),
      '送る 1/a.dat': contents,
      'card.img': Buffer.alloc(4096),
    });
    await emulator(at('sr.s'), '--card', at('card.img'));
    expect(await pc(['copy', '送る 1\\a.dat']).ended).toMatchObject({
      status: 0,
      stderr: 'Copied a.dat (700 bytes).\n',
    });
    expect(read('card.img').subarray(512, 512 + contents.length)).toEqual(contents);
  });

  test('the emulator as a board: every byte value goes there and back', async () => {
    const { pc, cable } = await bench({ 'echo.t7': expand('LD SP,#0DCH | L: CALL 0F6H | OUT G0,2 | JMP L') });
    const line = await SerialLine.open(cable.board);
    onTestFinished(() => line.close());
    const heard = [];
    line.listen((bytes) => heard.push(...bytes));
    const board = pc(['run', 'echo.t7']);
    await expect.poll(() => board.output().stderr).toContain('The board is on');
    // Until its banner is out, the board is not listening.
    await expect.poll(() => String(Buffer.from(heard))).toContain('IPL\r\n');
    for (let start = 0; start < 256; start += 32) {
      const values = ALL_BYTES.subarray(start, start + 32);
      await line.write(Buffer.concat([values, Buffer.from(' ')]));
      await expect.poll(() => Buffer.from(heard).toString('hex')).toContain(values.toString('hex'));
    }
    expect((await board.stop('SIGINT')).status).toBe(0);
  });

  test('a cable that is cut in mid-transfer is reported', async () => {
    const { pc, cable } = await bench({ 'a.t7': ' DS 250' });
    const line = await SerialLine.open(cable.board);
    line.listen(() => void cable.cut());
    expect(await pc(['write', 'a.t7']).ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('connection was lost'),
    });
  });

  test('a missing port and an ordinary file are told apart', async () => {
    const { tec7 } = onWindows({ 'a.t7': ' HALT' });
    expect((await tec7(['send', 'a.t7', '--port', 'COM99'])).stderr).toContain('no such port');
    expect((await tec7(['send', 'a.t7', '--port', 'a.t7'])).stderr).toContain('not a serial port');
  });
});
