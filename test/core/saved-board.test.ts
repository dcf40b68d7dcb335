import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openBoard, saveBoard } from '../../core/machines/tec7/saved-board';
import { Button } from '../../core/parts/board/controls';
import { JUMPERS, REVISIONS } from '../../core/parts/board/setup';
import { blankDisk } from '../../core/parts/card/disk';
import { Problem } from '../../core/parts/text/problem';
import { boardWith } from '../support/boards';
import { SAVED_AS } from '../support/encodings';
import { ROOT } from '../support/system';

const save = (board) => saveBoard({ board, cardMark: null });
const open = (saved: string) => openBoard(Buffer.from(saved)).board;

test('a board that is saved and opened goes on exactly as the original does', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...JUMPERS),
      fc.constantFrom(...REVISIONS),
      fc.nat(300),
      (jumper, revision, milliseconds) => {
        const { board, boot, say } = boardWith({ jumper, revision });
        boot(0.05);
        board.act(Button.RUN);
        say('some text that is still on its way', milliseconds / 10_000);
        const copy = open(save(board));
        for (const each of [board, copy]) each.advanceTo(0.5);
        expect(save(copy)).toBe(save(board));
      },
    ),
    { numRuns: 20 },
  );
});

test('a damaged file is refused, wherever the damage is', () => {
  const saved = save(boardWith().board).trimEnd();
  fc.assert(
    fc.property(fc.nat(saved.length - 1), fc.boolean(), (at, cut) => {
      const rest = cut ? '' : (saved[at] === '7' ? '8' : '7') + saved.slice(at + 1);
      expect(() => open(saved.slice(0, at) + rest)).toThrow(Problem);
    }),
    { numRuns: 50 },
  );
  expect(() => open(saved.replace('"version":2', '"version":3'))).toThrow(/newer/);
});

test.each(['UTF-8 with a mark', 'UTF-16LE', 'CRLF'])('a file that an editor saved as %s opens', (how) => {
  const saved = save(boardWith().board);
  expect(save(openBoard(SAVED_AS[how](saved)).board)).toBe(saved);
});

test('a file of version 1, saved while a TeC was printing, finishes the sentence', () => {
  const { board } = openBoard(gunzipSync(readFileSync(join(ROOT, 'test/data/board-v1.tec7.gz'))));
  let rest = '';
  board.tac.serial.onByte = (byte) => (rest += String.fromCharCode(byte));
  board.advanceTo(board.seconds + 1);
  expect(rest).toBe('NOPQRSTUVWXYZ');
});

test('a file of version 1, saved in the middle of a card read and a PS/2 write, finishes both', () => {
  const { board } = openBoard(gunzipSync(readFileSync(join(ROOT, 'test/data/release-1/vga.tec7.gz'))));
  const card = blankDisk(16);
  card.write(5, new Uint8Array(512).fill(0xa5));
  board.tac.card.insert(card, false);
  board.advanceTo(board.seconds + 0.01);
  expect([board.tac.memory.bytes[0x2000], board.tac.ports.read(0x0e)]).toEqual([0xa5, 0x80]);
});
