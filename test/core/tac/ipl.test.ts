import { describe, expect, test } from 'vitest';
import { demoCardItems } from '../../../core/machines/tec7/demo-card.precomputed';
import { Button, CONTROLS_AT_REST } from '../../../core/parts/board/controls';
import { cardWith } from '../../../core/parts/card/contents';
import { blankDisk } from '../../../core/parts/card/disk';
import { readGeometry } from '../../../core/parts/card/geometry';
import { Volume } from '../../../core/parts/card/volume';
import { storeBytes } from '../../../core/parts/machine/machine';
import { boardWith, tacBinary } from '../../support/boards';
import { registersOf, tecWith } from '../../support/machines';

const kernelCard = (bytes: Uint8Array) => cardWith([{ path: 'KERNEL.BIN', bytes }]);
const HALTS = tacBinary('HALT', 0x100);
const hold = (board, held: number) => board.setControls({ ...CONTROLS_AT_REST, held });

function patched(disk, sector: number, offset: number, ...bytes: number[]) {
  const copy = disk.read(sector).slice();
  copy.set(bytes, offset);
  disk.write(sector, copy);
  return disk;
}

describe('booting', () => {
  test('a kernel is entered as the contract says, with RAM below C000 untouched', () => {
    const { board, boot } = boardWith({}, kernelCard(HALTS));
    board.tac.memory.bytes.fill(0x55);
    expect(boot()).toBe('\r\nTeC7 Workbench IPL\r\nKERNEL.BIN loaded at 0100\r\n');
    const { tac } = board;
    const registers = registersOf(tac);
    expect({ ...registers, FLAG: registers.FLAG & 0xf0 }).toMatchObject({
      PC: 0x102,
      G0: 0x100,
      SSP: 0xe000,
      USP: 0,
      FLAG: 0x40,
    });
    expect([
      tac.cpu.protection.state.romAttached,
      tac.cpu.protection.state.enabled,
      tac.interrupts.state.latched,
      tac.card.status,
    ]).toEqual([false, false, 0, 0x80]);
    const changed = [...tac.memory.bytes.keys()].filter((address) => tac.memory.bytes[address] !== 0x55);
    expect(changed.filter((address) => address < 0xc000 || address >= 0xe000)).toEqual([0x100, 0x101]);
  });

  test('the largest kernel, in scattered clusters far into a large card', () => {
    const body = Uint8Array.from({ length: 0xc000 }, (_, i) => (i === 0 ? 0xff : i * 31 + (i >> 8)));
    const disk = cardWith(
      [
        { path: 'BIG', bytes: new Uint8Array(34 << 20) },
        ...'ABCDEF'.split('').map((path) => ({ path, bytes: HALTS })),
      ],
      64,
    );
    const volume = new Volume(disk);
    for (const name of 'ACE') volume.remove(name, false);
    volume.put({ path: 'KERNEL.BIN', bytes: Uint8Array.from([0, 0, 0xc0, 0, ...body]) }, 0);
    const { board, boot } = boardWith({}, disk);
    boot();
    expect(Buffer.from(board.tac.memory.bytes.subarray(0, 0xc000)).equals(body)).toBe(true);
  });

  test.each([0x04, 0x0e])('partition type %i', (type) => {
    expect(boardWith({}, patched(kernelCard(HALTS), 0, 450, type)).boot()).toContain('loaded');
  });

  test('a volume with no partition table', () => {
    const disk = kernelCard(HALTS);
    const bare = {
      sectorCount: disk.sectorCount - 2048,
      read: (sector) => disk.read(sector + 2048),
      write: undefined,
    };
    expect(boardWith({}, bare).boot()).toContain('loaded');
  });

  test('SETA chooses KERNEL0.BIN', () => {
    const { board, boot } = boardWith(
      {},
      cardWith([
        { path: 'KERNEL.BIN', bytes: HALTS },
        { path: 'KERNEL0.BIN', bytes: tacBinary('HALT', 0x200) },
      ]),
    );
    hold(board, Button.SETA);
    expect(boot()).toContain('KERNEL0.BIN loaded at 0200');
  });

  const longKernel = () => kernelCard(Uint8Array.from([0, 0, 0x20, 0, ...new Uint8Array(0x2000)]));
  test.each([
    ['no FAT16 partition', () => blankDisk(100)],
    ['FAT32', () => patched(kernelCard(HALTS), 0, 450, 0x0c)],
    ['FAT32', () => patched(kernelCard(HALTS), 2048, 22, 0, 0)],
    ['not FAT16', () => patched(kernelCard(HALTS), 2048, 11, 0, 4)],
    [
      'cut short',
      () => ({ ...blankDisk(1), sectorCount: 2100, read: (sector) => kernelCard(HALTS).read(sector) }),
    ],
    ['not in the card', () => cardWith([{ path: 'KERNEL.BIN' }])],
    [
      'not in the card',
      () => patched(kernelCard(HALTS), readGeometry(kernelCard(HALTS)).rootStart, 11, 0x02),
    ],
    ['size', () => kernelCard(Uint8Array.of(0, 0, 0, 4, 0, 0))],
    ['below C000', () => kernelCard(tacBinary('NO | HALT', 0xbffe))],
    ['chain', () => patched(longKernel(), 2049, 6, 0xff, 0xff)],
  ])('a bad card is explained (%s), and the TaC halts again after every RUN', (words, card) => {
    const { board, boot, wait } = boardWith({}, card());
    expect(boot()).toContain(words);
    board.act(Button.RUN);
    wait(0.01);
    expect(board.tac.cpu.stopReason).toBe('halt');
  });

  test('with no card it asks for one, and RUN stays lit', () => {
    const { board, boot } = boardWith();
    expect([boot(), board.lamps().run]).toEqual([expect.stringContaining('Insert a micro-SD card'), 'on']);
  });
});

describe.each(['v1', 'v2', 'v3'] as const)('in TeC mode on %s', (revision) => {
  function withEcho(card?) {
    const session = boardWith({ jumper: 'tec', revision }, card);
    const echo = tecWith('LD SP,#0DCH | L: CALL 0F6H | OUT G0,2 | JMP L').memory.bytes.slice(0, 16);
    storeBytes(session.board.tec.memory, { address: 0, bytes: echo });
    session.boot(0.1);
    session.board.act(Button.RUN);
    return session;
  }

  test('all 256 byte values go to the TeC and back, back to back', () => {
    const everything = String.fromCharCode(...new Array(256).keys());
    expect(withEcho().say(everything, 0.3)).toBe(everything);
  });

  test('a start of the marker is held back until it fails; a second ESC drops it', () => {
    const { say } = withEcho();
    expect([say('\x1bTW', 0.02), say('x123456789', 0.03), say('\x1bT\x1b[A', 0.02)]).toEqual([
      '',
      '\x1bTWx123456789',
      '\x1b[A',
    ]);
  });

  test('TWRITE keys a program in at the panel, in the time that the real board takes', () => {
    const { board, say, wait } = withEcho();
    for (let i = 0; i < 6; i++) board.act(Button.RIGHT);
    say('\x1bTWRITE\r\n\x40\x03\x13\x5a\xff', 0.02);
    const shown = new Set();
    const start = board.seconds;
    for (; board.tac.adapter.controls; wait(0.01)) {
      shown.add(board.tac.adapter.controls.data);
      board.act(Button.LEFT);
    }
    expect(board.seconds - start).toBeCloseTo((3 + (revision === 'v3' ? 15 : 9)) * 0.12, 1);
    expect([...shown]).toEqual([0, 0x40, 0x13, 0x5a, 0xff]);
    expect([...board.tec.memory.bytes.subarray(0x40, 0x44)]).toEqual([0x13, 0x5a, 0xff, 0]);
    expect([board.selected, board.lamps().data, board.lamps().run]).toEqual(['PC', 0x40, 'off']);
  });

  test('TWRITE with a count of 0 swallows a byte, and only sets PC', () => {
    const { board, say } = withEcho();
    say('\x1bTWRITE\r\n\x30\x00\x77', 2);
    expect([board.tec.cpu.pc, board.tec.memory.bytes[0x30], board.tac.adapter.controls]).toEqual([
      0x30,
      0,
      undefined,
    ]);
  });

  test('SETA+RESET boots an OS behind the TeC; RESET alone does not', () => {
    const { board, say } = withEcho(cardWith(demoCardItems()));
    hold(board, Button.RESET);
    expect(say('', 0.1)).toBe('');
    hold(board, Button.RESET | Button.SETA);
    expect(say('', 0.3)).toContain('demo> ');
    expect(board.tec.cpu.running).toBe(true);
  });

  test('after a failed boot behind the TeC, it relays', () => {
    const { board, say } = withEcho(blankDisk(10));
    hold(board, Button.RESET | Button.SETA);
    expect([say('', 0.2), say('hi', 0.02)]).toEqual([expect.stringContaining('no FAT16'), 'hi']);
  });
});

test.each(['demo1', 'reset'] as const)(
  'with the jumper at %s, USB is joined to the Bluetooth module',
  (jumper) => {
    const { board, boot, say } = boardWith({ jumper });
    const { bluetooth } = board.tac;
    bluetooth.peer = { frameEnded: (byte) => bluetooth.beginReceiving(byte + 1, board.tac.clock.now) };
    expect(boot().match(/RN4020 reset/g)?.length).toBe(jumper === 'reset' ? 10 : undefined);
    expect([say('HAL', 0.02), board.tac.ports.read(0x2c)]).toEqual(['IBM', jumper === 'reset' ? 3 : 1]);
  },
);

test('while Bluetooth is connected, it gets the messages and reaches the TeC too', () => {
  const { board, boot, wait } = boardWith({ jumper: 'tec' });
  const { bluetooth } = board.tac;
  const heard = [];
  bluetooth.adapterState.connected = true;
  bluetooth.peer = { frameEnded: (byte) => heard.push(byte) };
  expect(boot()).toBe(String.fromCharCode(...heard));
  bluetooth.beginReceiving(0x42, board.tac.clock.now);
  wait(0.01);
  expect(board.tec.ports.read(2)).toBe(0x42);
});

describe('the demo card', () => {
  function booted() {
    const session = boardWith({}, cardWith(demoCardItems()));
    expect(session.boot()).toMatch(/demo> $/);
    return session;
  }

  test('reads the card, and runs programs under the MMU', () => {
    const { say } = booted();
    expect(say('ls\r')).toMatch(/KERNEL +BIN \d+\r\nREADME +TXT/);
    expect(say('cat readme\r', 1)).toContain('small kernel');
    expect(say('hellp\x7fo\r\n')).toMatch(
      /\nHello from user mode!\r\n\[ended after 2 TLB misses]\r\ndemo> $/,
    );
    expect(say('primes\r')).toMatch(
      /1229 primes below 10000; the largest is 9973.\r\n\[ended after \d{4} TLB/,
    );
    expect(say('fault\r')).toContain('memory protection at 0008');
    expect(say('nothing\r')).toContain('No such command');
  });

  test('keeps time and moves the lamps by interrupt, and Ctrl+C gets the prompt back', () => {
    const { board, say, wait } = booted();
    const before = board.lamps();
    wait(2.9);
    expect(board.lamps()).not.toEqual(before);
    expect(say('time\r')).toContain('3 seconds');
    say('cat readme\r', 0.05);
    expect(say('\x03')).toMatch(/^.{0,10}\^C\r\ndemo> $/s);
  });
});
