// What the recordings of the older boards leave out: their panels, display, keyboard, IPLs and tools.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { demoCardItems } from '../../../core/machines/tec7/demo-card.precomputed';
import { openBoard, saveBoard } from '../../../core/machines/tec7/saved-board';
import { buildTac } from '../../../core/machines/tec7/tac/asm/build';
import { disassembleTac } from '../../../core/machines/tec7/tac/asm/disassemble';
import { tacDialect } from '../../../core/machines/tec7/tac/asm/help';
import { ScanCoder } from '../../../core/machines/tec7/tac/devices/scan-codes';
import { screenLines } from '../../../core/machines/tec7/tac/devices/screen';
import { Button, CONTROLS_AT_REST } from '../../../core/parts/board/controls';
import { cardWith } from '../../../core/parts/card/contents';
import { storeBytes } from '../../../core/parts/machine/machine';
import { bytesToHex } from '../../../core/parts/text/hex';
import { runJob } from '../../../core/tools/jobs/run-job';
import { planTransfer } from '../../../core/tools/usb/program-transfer';
import { boardWith, comparable, tacBinary, tacWith } from '../../support/boards';
import { press, registersOf, tecWith, wait } from '../../support/machines';
import { expand } from '../../support/source';

const OLDER = ['v1', 'v1-vga'] as const;
const older = (revision, code = 'l: JMP l') => tacWith(code, undefined, revision);
const set = (tac, controls) => tac.panel.setControls({ ...tac.panel.controls, ...controls });
const turnTo = (tac, position) => {
  while (tac.panel.selected !== position) tac.panel.act(Button.RIGHT);
};
const keyIn = (tac, button, word) => {
  for (const data of [word >> 8, word & 0xff]) {
    set(tac, { data });
    tac.panel.act(Button[button]);
  }
};
const shown = (tac) => (tac.panel.lamps().address << 8) | tac.panel.lamps().data;

test.each(OLDER)('random code does the same on %s with and without the shortcuts', (revision) => {
  const word = fc.oneof(fc.integer({ min: 0x0800, max: 0xd4ff }), fc.nat(0x3ff), fc.nat(0xffff));
  const window = fc.tuple(fc.constantFrom(0, 0x40, 0xdf00, 0xff80), fc.nat(0x400));
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 200, maxLength: 400 }),
      window,
      fc.nat(255),
      (words, [base, limit], flags) => {
        const [quick, slow] = [true, false].map((shortcuts) => {
          const tac = older(revision, 'PUSH G0 | LD G0,4,SP | AND G0,#0x1fe | ST G0,4,SP | POP G0 | RETI');
          tac.cpu.usesBursts = tac.runner.skipsIdleLoops = shortcuts;
          tac.memory.bytes.copyWithin(0x8000, 0, 32);
          words.forEach((value, i) => tac.memory.view.setUint16(2 * i, value));
          for (let vector = 0xffe0; vector < 0x10000; vector += 2) tac.memory.view.setUint16(vector, 0x8000);
          [1, base, limit].forEach((value, i) => tac.ports.write(0xf2 + 2 * i, value));
          tac.cpu.writeRegister('FLAG', flags);
          for (let i = 0; i < 3; i++) tac.runner.run(3000);
          return comparable(tac.state);
        });
        expect(quick).toBe(slow);
      },
    ),
    { numRuns: 60 },
  );
});

describe('the panel', () => {
  test.each([
    ['v1', 0],
    ['v1-vga', 2],
  ])('on %s, INCA at a register moves MA by %i', (revision, moved) => {
    const tac = older(revision);
    press(tac, 'INCA');
    expect(tac.panel.address).toBe(moved);
  });

  test.each([
    ['v1', 0x1234],
    ['v1-vga', 0],
  ])('on %s, WRITE at MA leaves %i in memory', (revision, stored) => {
    const tac = older(revision);
    turnTo(tac, 'MA');
    keyIn(tac, 'SETA', 0x100);
    keyIn(tac, 'WRITE', 0x1234);
    expect(tac.memory.view.getUint16(0x100)).toBe(stored);
  });

  test.each([
    ['v1', 0x0f],
    ['v1-vga', 0xef],
  ])("on %s, writing FF to a user program's FLAG gives %i", (revision, flags) => {
    const tac = older(revision);
    tac.cpu.writeRegister('FLAG', 0);
    turnTo(tac, 'FLAG');
    keyIn(tac, 'WRITE', 0xff);
    expect(tac.cpu.readRegister('FLAG')).toBe(flags);
  });

  test.each([
    ['v1', 0x1111],
    ['v1-vga', 0x2222],
  ])('on %s, MD in a user program shows %i', (revision, word) => {
    const tac = older(revision, 'DW 0x1111 | DW 0x2222');
    [1, 2, 8].forEach((value, i) => tac.ports.write(0xf2 + 2 * i, value));
    tac.cpu.writeRegister('FLAG', 0);
    turnTo(tac, 'MD');
    expect(shown(tac)).toBe(word);
  });

  test.each([
    ['v1', 0xe000],
    ['v1-vga', 0xf000],
  ])('on %s, MD shows the ROM', (revision, start) => {
    const { tac } = boardWith({ revision }).board;
    turnTo(tac, 'MD');
    keyIn(tac, 'SETA', start);
    expect([tac.cpu.pc, shown(tac)]).toEqual([start, 0x0ad0]);
  });

  test.each([
    ['v1', 4],
    ['v1-vga', 10],
  ])('on %s, BREAK at a word that is read and then executed stops at %i', (revision, pc) => {
    const tac = older(revision, 'LD G0,here | NO | NO | here: NO | HALT');
    turnTo(tac, 'MD');
    keyIn(tac, 'SETA', 8);
    set(tac, { break: true });
    tac.runner.run(1000);
    expect(tac.cpu.pc).toBe(pc);
  });

  test.each(OLDER)('on %s, an interrupt due after a STEP waits for the next RUN', (revision) => {
    const tac = older(
      revision,
      'LD G0,#h | ST G0,0xffea | LD G0,#0x80 | OUT G0,0x0a | EI | NO | h: LD G1,#1 | NO',
    );
    tac.runner.step(4);
    set(tac, { step: true });
    const stops = [1, 2].map(() => (press(tac, 'RUN'), [tac.cpu.pc, tac.cpu.readRegister('G1')]));
    expect(stops).toEqual([
      [18, 0],
      [22, 1],
    ]);
  });

  test('a running v1 takes only STOP and RESET; on v1-vga a WRITE waits at port FEH until the CPU stops', () => {
    const [v1, vga] = OLDER.map((revision) => {
      const tac = older(revision);
      set(tac, { data: 7 });
      for (const button of ['RUN', 'RIGHT', 'WRITE', 'STOP'] as const) press(tac, button);
      return [tac.panel.selected, tac.cpu.readRegister('G1')];
    });
    expect([v1, vga]).toEqual([
      ['G0', 0],
      ['G1', 7],
    ]);

    const reader = older('v1-vga', 'l: IN G1,0xfe | CMP G1,#0 | JZ l | IN G2,0xfe | HALT');
    set(reader, { data: 7 });
    for (const button of ['RUN', 'WRITE'] as const) press(reader, button);
    expect(registersOf(reader)).toMatchObject({ G0: 0, G1: 1, G2: 0 });
  });

  test.each([
    ['v1', true],
    ['v1-vga', false],
  ])('on %s, RESET with STOP held stays stopped; clicks: %s', (revision, clicks) => {
    const tac = older(revision);
    set(tac, { held: Button.STOP });
    tac.panel.act(Button.RESET);
    expect([tac.cpu.running, tac.speaker.state.clicking]).toEqual([false, clicks]);
  });
});

describe('v1-vga', () => {
  const job = (source, script) =>
    runJob({ machine: 'tac', revision: 'v1-vga', source: expand(source), script }, undefined);

  test('the last three cells move the cursor and colour the screen, until a reset', () => {
    const tac = older(
      'v1-vga',
      'LD G0,#0x4141 | ST G0,0xe0a2 | LD G0,#1 | ST G0,0xeffa | ST G0,0xeffc | LD G0,#0x16 | ST G0,0xeffe | HALT',
    );
    tac.runner.run(1000);
    expect(screenLines(tac.display.screen(0))[1]).toBe(' A');
    expect([0.5, 1.5].map((seconds) => tac.display.screen(seconds))).toMatchObject([
      { cursor: null },
      { cursor: 81, ink: 6, paper: 1 },
    ]);
    tac.reset();
    expect([tac.display.screen(1), tac.memory.bytes[0xefff]]).toMatchObject([
      { cursor: 0, ink: 7, paper: 0 },
      0x16,
    ]);
  });

  test('scan codes come a millisecond apart, each with interrupt 6, and an unread one is replaced', () => {
    const handler =
      'LD SP,#0x1000 | LD G0,#h | ST G0,0xffec | LD G0,#0x40 | OUT G0,0x0e | EI | l: JMP l | h: SHLL G1,#8 | IN G0,0x0c | OR G1,G0 | RETI';
    expect(job(handler, [{ keys: '1CF01C' }, { run: 2.5 * 49152 }]).registers.G1).toBe(0x1cf0);
    const reads = [{ in: 0x0e }, { in: 0x0c }, { in: 0x0e }, { out: [0x0c, 0xed] }, { in: 0x0e }];
    expect(job('NO', [{ keys: '1C32' }, { wait: 3 }, ...reads]).seen).toEqual([0xc0, 0x32, 0x80, 0x80]);
    expect(() => runJob({ machine: 'tac', script: [{ keys: '1C' }] }, undefined)).toThrow(
      /script\[0\].keys.*v1-vga/,
    );
  });

  test.each([
    ['a', ['KeyA:a', 'KeyA'], '1C F0 1C'],
    ['an arrow', ['ArrowUp:ArrowUp', 'ArrowUp'], 'E0 75 E0 F0 75'],
    ['A', ['ShiftRight:Shift', 'KeyA:A', 'ShiftRight', 'KeyA'], '59 1C F0 59 F0 1C'],
    ['= from a US keyboard, borrowing Shift', ['Equal:=', 'Equal'], '12 4E F0 12 F0 4E'],
    [
      '@ from a US keyboard, lifting Shift',
      ['ShiftLeft:Shift', 'Digit2:@', 'Digit2'],
      '12 F0 12 54 12 F0 54',
    ],
    ['a key that the board lacks', ['F5:F5', 'F5'], ''],
  ])('typing %s', (_, strokes, codes) => {
    const coder = new ScanCoder();
    const sent = strokes.flatMap((stroke) => {
      const [name, character] = stroke.split(':');
      return character ? coder.press(name, character) : coder.release(name);
    });
    expect(bytesToHex(sent, ' ')).toBe(codes);
  });

  test('the TeC has the USB line without a relay, and there is no TWRITE', () => {
    const { board, boot, say } = boardWith({ revision: 'v1-vga', jumper: 'tec' });
    const echo = tecWith('L: IN G0,3 | AND G0,#40H | JZ L | IN G0,2 | ADD G0,#1 | OUT G0,2 | JMP L');
    storeBytes(board.tec.memory, { address: 0, bytes: echo.memory.bytes.subarray(0, 20) });
    boot();
    board.start();
    expect([say('HAL'), board.tac.cpu.stopReason, board.tac.uart.readData()]).toEqual(['IBM', 'halt', 0x4c]);
    expect(() => planTransfer('twrite', { address: 0, bytes: Uint8Array.of(1) }, 'v1-vga')).toThrow(
      /ROM loader/,
    );
  });

  test('the RESET jumper is DEMO2, and the pin ports answer for each other', () => {
    const { board } = boardWith({ revision: 'v1-vga', jumper: 'reset' });
    board.tac.ports.write(0x1e, 0x85);
    expect([0x1a, 0x1e, 0x1c, 0x2c].map((port) => board.tac.ports.read(port))).toEqual([3, 3, 0x50, 0]);
    expect(board.tec.cpu.pc).toBe(0x80);
  });

  test('the card controller reaches no further than DFFF', () => {
    const tac = tacWith('NO', cardWith([]), 'v1-vga');
    [
      [0x12, 0xdf00],
      [0x10, 2],
    ].forEach(([port, value]) => tac.ports.write(port, value));
    wait(tac, 1);
    expect([tac.card.status, tac.memory.bytes[0xe0ff]]).toEqual([0x80, 0]);
  });
});

describe.each([
  ['v1', 0xc000],
  ['v1-vga', 0xda00],
] as const)('the IPL of %s', (revision, ram) => {
  const kernelCard = (bytes) => cardWith([{ path: 'KERNEL.BIN', bytes }]);

  test('enters a kernel as the contract says, and keeps to its own RAM', () => {
    const { board, boot } = boardWith({ revision }, kernelCard(tacBinary('HALT', 0x100)));
    const { tac } = board;
    tac.memory.bytes.fill(0x55, 0, 0xe000);
    expect(boot()).toBe('\r\nTeC7 Workbench IPL\r\nKERNEL.BIN loaded at 0100\r\n');
    const { PC, SSP, FLAG } = registersOf(tac);
    expect([PC, SSP, FLAG & 0xf0, tac.card.status]).toEqual([0x102, 0xe000, 0x40, 0x80]);
    expect(tac.cpu.protection.details()).toMatchObject({
      enabled: false,
      romAttached: revision === 'v1-vga',
    });
    expect(
      [...tac.memory.bytes.subarray(0, ram).keys()].filter((at) => tac.memory.bytes[at] !== 0x55),
    ).toEqual([0x100, 0x101]);
  });

  test('loads the largest kernel through many clusters, and refuses one more word', () => {
    const kernel = (size) =>
      Uint8Array.from([
        0,
        0,
        size >> 8,
        size & 0xff,
        ...Array.from({ length: size }, (_, i) => (i ? i * 31 + (i >> 8) : 0xff)),
      ]);
    const { board, boot } = boardWith({ revision }, kernelCard(kernel(ram)));
    boot();
    expect(Buffer.from(board.tac.memory.bytes.subarray(0, ram)).equals(kernel(ram).subarray(4))).toBe(true);
    expect(boardWith({ revision }, kernelCard(kernel(ram + 2))).boot()).toContain(
      `end below ${ram.toString(16).toUpperCase()}.`,
    );
  });

  test('asks for a card', () => {
    const { board, boot } = boardWith({ revision });
    expect([boot(), board.tac.cpu.running]).toEqual([
      expect.stringContaining('Insert a micro-SD'),
      revision === 'v1',
    ]);
    if (revision === 'v1-vga')
      expect(screenLines(board.tac.display.screen(0)).slice(1, 3)).toEqual([
        'TeC7 Workbench IPL',
        'Insert a micro-SD card and press RESET.',
      ]);
  });

  test('boots the demo card behind the TeC with SETA held, and the board is saved and opened', () => {
    const { board, boot, say } = boardWith({ revision, jumper: 'tec' }, cardWith(demoCardItems()));
    board.setControls({ ...CONTROLS_AT_REST, held: Button.SETA });
    expect(boot()).toContain('demo> ');
    expect(say('primes\r', 1)).toContain('1229 primes');
    expect(say('fault\r')).toMatch(/past my limit.*memory fault/s);
    const opened = openBoard(Buffer.from(saveBoard({ board, cardMark: null }))).board;
    expect([comparable(opened.state), opened.tac.memory.rom]).toEqual([
      comparable(board.state),
      board.tac.memory.rom,
    ]);
  });
});

describe('the older tools', () => {
  const build = (code, options = {}) =>
    buildTac([{ name: 'p.s', text: expand(code) }], { revision: 'v1', ...options });

  test.each([
    ['LD G3,FLAG', '1430'],
    ['LD G3,PC', '0C3F'],
    ['RETI', 'D400'],
    ['EI | DI', 'E000E400'],
    ['MULL G2,#3', '6D23'],
    ['DIVL G0,%G4', '7604'],
    ['JMP 0,G1', 'A6F1'],
    ['CALL %G2', 'AE02'],
    ['IN G0,@G1', 'B701'],
  ])('%s is %s', (code, words) => {
    expect(bytesToHex(build(code).output.program.bytes)).toBe(words);
  });

  test.each([
    ['MULL G1,G2', 'v1', /even one/],
    ['OR FLAG,#0x80', 'v1', /EI and DI/],
    ['ADD G0,FLAG', 'v1', /only be read/],
    ['EI', 'v2', /v1 and v1-vga has EI/],
    ['PUSH PC', 'v3', /v1 and v1-vga has PC/],
  ])('%s is explained on %s', (code, revision, message) => {
    expect(build(code, { revision }).diagnostics[0].message.en).toMatch(message);
  });

  test('an .exe has exact sizes, a stack, and the places of its addresses', () => {
    const { binary } = build('a: LD G0,b | LD G1,#300 | c: DW a | b: WS 2', {
      exe: { io: true, stackBytes: 600 },
    }).output;
    expect(bytesToHex(binary)).toBe(
      '0109 0008 0002 0004 0004 0258 0800 000A 0A10 012C 0000 0002 0008'.replaceAll(' ', ''),
    );
  });

  test('any words come back from the disassembler', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(0xffff), { maxLength: 4 }), (words) => {
        const bytes = Uint8Array.from(words.flatMap((word) => [word >> 8, word & 0xff]));
        const text = disassembleTac({ address: 0, bytes }, 'v1');
        expect(buildTac([{ name: 'p.s', text }], { revision: 'v1' }).output.program.bytes).toEqual(bytes);
      }),
      { numRuns: 1000 },
    );
  });

  test("the help has this CPU's forms and states", () => {
    const { help } = tacDialect('v1');
    expect(help.get('LD').forms.at(-1)).toEqual({ syntax: 'LD Rd,FLAG', encoding: '14d0', states: '4' });
    expect(['MULL', 'JZ', 'SHLL'].map((name) => help.get(name).forms[0].states)).toEqual([
      '57',
      '4/5',
      '8+n',
    ]);
    expect(tacDialect('v2').help.has('MULL')).toBe(false);
  });
});

test.each([
  ['v1', 0x1234],
  ['v1-vga', 0x1234],
  ['v2', 0x0010],
])('at MA the lamps of a running %s show %d', (revision, expected) => {
  const tac = older(revision, 'LD G0,#0x1234 | OUT G0,0xf8 | l: JMP l');
  turnTo(tac, 'MA');
  keyIn(tac, 'SETA', 0x0010);
  tac.panel.act(Button.RUN);
  expect(shown(tac)).toBe(0x0010);
  tac.runner.passTime(1000);
  expect(shown(tac)).toBe(expected);
  tac.panel.act(Button.STOP);
  expect(shown(tac)).toBe(0x0010);
});

test('the PS/2 port takes a second byte while it sends the first', () => {
  const SEND_READY = 0x80;
  const tac = older('v1-vga', 'OUT G0,0x0c | IN G1,0x0e | OUT G0,0x0c | IN G2,0x0e | HALT');
  tac.runner.run(1000);
  expect(['G1', 'G2'].map((name) => tac.cpu.readRegister(name))).toEqual([SEND_READY, 0]);
  wait(tac, 1.1);
  expect(tac.ports.read(0x0e)).toBe(SEND_READY);
});
