import { expect, test } from 'vitest';
import { readMapFile } from '../../core/tools/debug/map-file';
import { SAVED_AS } from '../support/encodings';

test.each(Object.keys(SAVED_AS))('a .map file saved as %s gives its labels', (how) => {
  const bytes = SAVED_AS[how]('0000\tTEXT\t_start\n01a4\tTEXT\t_open\n');
  expect(readMapFile({ name: 'k.map', bytes })).toEqual([
    { name: '_start', address: 0 },
    { name: '_open', address: 0x1a4 },
  ]);
});

test('a line that does not belong in a .map file is named', () => {
  expect(() => readMapFile({ name: 'k.map', bytes: Buffer.from('0000 TEXT a\nhello\n') })).toThrow(
    /k.map: line 2/,
  );
});
