import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, splitLines } from '../../../core/parts/text/decode';
import { fromWire, toWire } from '../../../core/protocol/wire';
import { SAVED_AS } from '../../support/encodings';

const TEXTS = ['; 合計を求める（ソート表）\n\tHALT\n', '\tNO ; あ\n', '; 電子オルゴール\n', '\tRET ;終了\n'];

// Blanks are part of the text: each reader passes over them, in saved-files.test.ts.
test.each(Object.keys(SAVED_AS).filter((way) => way !== 'trailing blanks'))(
  'text saved as %s reads the same',
  (way) => {
    for (const text of TEXTS) expect(splitLines(decodeText(SAVED_AS[way](text)))).toEqual(splitLines(text));
  },
);

test('a binary is named as such', () => {
  expect(() => decodeText(Uint8Array.of(0x00, 0x04, 0x00, 0x00, 0x00, 0xff))).toThrow(/binary/);
});

test('bytes survive the WebSocket, whatever kind of array holds them', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.string(), (bytes, name) => {
      expect(fromWire(toWire({ name, bytes, list: [Buffer.from(bytes)] }))).toEqual({
        name,
        bytes,
        list: [bytes],
      });
    }),
  );
});
