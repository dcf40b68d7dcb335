import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Button } from '../../core/parts/board/controls';
import { planTransfer } from '../../core/tools/usb/program-transfer';
import { HexDump } from '../../core/tools/usb/terminal-text';
import { cannotOpen } from '../../host/usb/port-faults';
import { boardWith } from '../support/boards';

test('a program that the loader route accepts arrives whole through the relay', () => {
  const awkward = fc.array(fc.constantFrom('\x1b', '\x1bT', '\x1bTWRITE\r', '\n', 'x', '\xff'), {
    minLength: 1,
    maxLength: 4,
  });
  const outcomes = new Set();
  fc.assert(
    fc.property(awkward, (pieces) => {
      const program = { address: 0x10, bytes: Buffer.from(pieces.join(''), 'latin1') };
      let sent;
      try {
        sent = planTransfer('loader', program, 'v2').bytes;
      } catch (error) {
        outcomes.add('refused');
        expect(error.message).toContain('Send it by TWRITE');
        return;
      }
      const { board, boot, say } = boardWith({ jumper: 'tec' });
      boot(0.05);
      board.tec.cpu.writeRegister('PC', 0xe0);
      board.act(Button.RUN);
      say(Buffer.from(sent).toString('latin1'), 0.06);
      outcomes.add('loaded');
      expect([
        board.tec.cpu.stopReason,
        Buffer.from(board.tec.memory.bytes.subarray(0x10, 0x10 + program.bytes.length)),
      ]).toEqual(['halt', program.bytes]);
    }),
    { numRuns: 40 },
  );
  expect(outcomes.size).toBe(2);
});

test('bytes that cannot be loaded are warned of', () => {
  const warnings = (route, address, length) =>
    planTransfer(route, { address, bytes: new Uint8Array(length) }, 'v2')
      .warnings.map(({ en }) => en)
      .join();
  expect([warnings('loader', 0, 0xdc), warnings('twrite', 0, 0xe0)]).toEqual(['', '']);
  expect(warnings('loader', 0, 0xdd)).toContain('DBH');
  expect(warnings('twrite', 0xd0, 0x11)).toContain('ROM');
});

test('a hex dump goes on across pieces', () => {
  const dump = new HexDump();
  expect(dump.format(new Uint8Array(15)).slice(0, 13) + dump.format(Uint8Array.of(0xab, 1))).toBe(
    '000000  00 00 AB\n000010  01',
  );
});

test.each([
  ['Error: Permission denied, cannot open /dev/ttyUSB0', /dialout/],
  ['Opening COM3: Access denied', /another program/],
  ['Opening COM3: File not found', /no such port/],
])('"%s" becomes advice', (message, advice) => {
  expect(cannotOpen('port', new Error(message)).message).toMatch(advice);
});
