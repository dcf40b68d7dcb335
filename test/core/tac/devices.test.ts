// Rules that no recording checks.
import { describe, expect, test } from 'vitest';
import { readRomFile } from '../../../core/machines/tec7/tac/rom-file';
import { blankDisk } from '../../../core/parts/card/disk';
import { SizeQuery } from '../../../core/tools/usb/size-query';
import { tacWith } from '../../support/boards';
import { SAVED_AS } from '../../support/encodings';

describe('the card controller', () => {
  function command(tac, bits: number, sector = 0) {
    [0x1001, sector >> 16, sector & 0xffff].forEach((value, i) => tac.ports.write(0x12 + 2 * i, value));
    tac.ports.write(0x10, bits);
    const start = tac.clock.now;
    while (tac.card.busy && tac.clock.now - start < 50_000) tac.runner.passTime(tac.clock.now + 10);
    return [tac.clock.now - start, tac.ports.read(0x10)];
  }

  test('moves sectors in the measured times, and interrupts', () => {
    const disk = blankDisk(0x20000);
    const tac = tacWith('', disk);
    tac.memory.bytes.fill(7, 0x1000, 0x1200);
    expect(command(tac, 4)).toEqual([35_720, 0x80]);
    expect(command(tac, 1, 0x810002)).toEqual([8420, 0x80]);
    expect(disk.read(0x10002)).toEqual(new Uint8Array(512).fill(7));
    expect(tac.interrupts.state.latched).toBe(0);
    expect(command(tac, 0x82, 5)).toEqual([8390, 0x80]);
    expect([tac.memory.bytes[0x1000], tac.interrupts.state.latched]).toEqual([0, 1 << 8]);
  });

  test('refuses a sector past the end, and only initialising clears that', () => {
    const tac = tacWith('', blankDisk(10));
    expect(command(tac, 2, 10)[1]).toBe(0x40);
    tac.reset();
    expect(tac.ports.read(0x10)).toBe(0x40);
    expect(command(tac, 4)[1]).toBe(0x80);
  });

  test('does not write to a card swapped in behind the back of the program', () => {
    const [tac, other] = [tacWith('', blankDisk(10)), blankDisk(10)];
    command(tac, 4);
    tac.card.insert(other);
    expect([command(tac, 1)[1], other.written.size]).toEqual([0x40, 0]);
    command(tac, 4);
    expect([command(tac, 1)[1], other.written.size]).toEqual([0x80, 1]);
  });
});

test('the RN4020 port keeps 128 bytes, with a fresh interrupt after each read', () => {
  const tac = tacWith('');
  tac.ports.write(0x2a, 0x40);
  for (let byte = 0; byte < 130; byte++) {
    tac.bluetooth.beginReceiving(byte, tac.clock.now);
    tac.runner.passTime(tac.clock.now + 4280);
  }
  const read = [];
  while (tac.ports.read(0x2a) & 0x40) {
    expect(tac.interrupts.state.latched).toBe(1 << 2);
    tac.interrupts.reset();
    read.push(tac.ports.read(0x28));
  }
  expect(read).toEqual([...new Array(128).keys()]);
});

describe('a ROM file', () => {
  const TEXT = '0000101011010000\n1110000000000000\n';
  const read = (contents) =>
    Buffer.from(readRomFile({ name: 'rom', bytes: Buffer.from(contents) }, 'v2')).toString('hex');

  test.each(Object.keys(SAVED_AS))('in text saved as %s', (way) =>
    expect(read(SAVED_AS[way](TEXT))).toBe('0ad0e000'),
  );

  test('raw, or as a .bin for E000', () => {
    for (const digits of ['0ad0e000', 'e00000040ad0e000'])
      expect(read(Buffer.from(digits, 'hex'))).toBe('0ad0e000');
  });

  test('that is wrong is refused with the place', () => {
    expect(() => read(`${TEXT}0102\n`)).toThrow('rom: line 3: "0102" is not 16 binary digits');
    expect(() => read(Buffer.alloc(8193))).toThrow(/has 8193/);
  });
});

test("sedit's question about the terminal's size is answered, even if it comes in pieces", () => {
  const query = new SizeQuery(() => ({ columns: 80, rows: 24 }));
  const answers = ['a?s\x1b\x1b', '?', 's\r\n', 's'].map((piece) => query.answer(Buffer.from(piece)));
  expect(answers.map((answer) => answer && Buffer.from(answer).toString())).toEqual([
    undefined,
    undefined,
    '80,24s',
    undefined,
  ]);
});

test('the card controller latches its buffer and sector when a command starts', () => {
  const card = blankDisk(16);
  for (const sector of [1, 2]) card.write(sector, new Uint8Array(512).fill(sector));
  const [READ, WRITE] = [2, 1];
  const tac = tacWith(
    `LD G0,#0x2000 | OUT G0,0x12 | LD G0,#1 | OUT G0,0x16 | LD G0,#${READ} | OUT G0,0x10
    LD G0,#0x3000 | LD G1,#3 | CALL next | LD G0,#0x2000 | OUT G0,0x12 | LD G0,#${WRITE} | OUT G0,0x10
    LD G0,#0x3000 | LD G1,#2 | CALL next | HALT
    next: OUT G0,0x12 | LD G0,#30 | pause: SUB G0,#1 | JNZ pause | OUT G1,0x16
    busy: IN G0,0x10 | CMP G0,#0 | JZ busy | RET`,
    card,
  );
  tac.runner.run(100_000);
  expect([tac.cpu.stopReason, tac.memory.bytes[0x2000], tac.memory.bytes[0x3000]]).toEqual(['halt', 1, 0]);
  expect([card.read(2)[0], card.read(3)[0]]).toEqual([2, 1]);
});
