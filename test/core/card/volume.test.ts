import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardWith, editCard } from '../../../core/parts/card/contents';
import { MemoryDisk } from '../../../core/parts/card/disk';
import { readGeometry } from '../../../core/parts/card/geometry';
import { shorten } from '../../../core/parts/card/names';
import { Volume } from '../../../core/parts/card/volume';
import { Problem } from '../../../core/parts/text/problem';

const filled = (length: number, seed = 1) => Uint8Array.from({ length }, (_, i) => i * seed + (i >> 9));
const contents = (disk) =>
  Object.fromEntries(
    new Volume(disk)
      .extract('')
      .map(({ path, bytes }) => [path, bytes && Buffer.from(bytes).toString('hex')]),
  );

test('any sequence of puts and removes leaves what a plain map would, and leaks no cluster', () => {
  const path = fc
    .tuple(fc.constantFrom('', 'D/', 'D/E/'), fc.constantFrom('A', 'B.TXT', 'LONGNAME.EXT'))
    .map((parts) => parts.join(''));
  const size = fc.oneof(fc.constantFrom(0, 512, 1024, 1025), fc.nat(5000));
  fc.assert(
    fc.property(fc.array(fc.tuple(path, fc.option(size), fc.nat(255)), { maxLength: 25 }), (steps) => {
      const disk = cardWith([{ path: 'D/E' }], 8);
      const free = new Volume(disk).freeBytes;
      const model = { D: undefined, 'D/E': undefined };
      for (const [name, length, seed] of steps) {
        if (length !== null) {
          editCard(disk, (volume) =>
            volume.put({ path: name.toLowerCase(), bytes: filled(length, seed) }, 0),
          );
          model[name] = Buffer.from(filled(length, seed)).toString('hex');
        } else if (name in model) {
          editCard(disk, (volume) => volume.remove(name, false));
          delete model[name];
        }
      }
      expect(contents(disk)).toEqual(model);
      const used = Object.values(model).reduce(
        (sum, digits = '') => sum + Math.ceil(digits.length / 2048) * 1024,
        0,
      );
      expect(new Volume(disk).freeBytes).toBe(free - used);
    }),
    { numRuns: 60 },
  );
});

test('a refused edit writes nothing', () => {
  const disk = new MemoryDisk(cardWith([{ path: 'D/F', bytes: filled(9) }], 8));
  const attempts: [RegExp, (volume: Volume) => void][] = [
    [/card is full/, (volume) => volume.put({ path: 'BIG', bytes: new Uint8Array(8 << 20) }, 0)],
    [/Try LONGFILE.HTM/, (volume) => volume.put({ path: 'long file name.html', bytes: filled(1) }, 0)],
    [/outside/, (volume) => volume.put({ path: '../X', bytes: filled(1) }, 0)],
    [/a folder on the card/, (volume) => volume.put({ path: 'D', bytes: filled(1) }, 0)],
    [/not empty/, (volume) => volume.remove('D', false)],
    [
      /no more names/,
      (volume) => Array.from({ length: 512 }, (_, i) => volume.put({ path: `F${i}`, bytes: filled(0) }, 0)),
    ],
  ];
  for (const [message, attempt] of attempts) {
    const edit = (volume) => {
      volume.put({ path: 'OK', bytes: filled(1) }, 0);
      attempt(volume);
    };
    expect(() => editCard(disk, edit)).toThrow(message);
  }
  expect(disk.written.size).toBe(0);
});

test('a replacement cut off after any write leaves the old file or the new one', () => {
  const [before, after] = [filled(3000, 3), filled(5000, 5)];
  const outcomes = new Set();
  for (let allowed = 0; allowed < 20; allowed++) {
    const disk = cardWith([{ path: 'F', bytes: before }], 8);
    let writes = 0;
    const failing = {
      sectorCount: disk.sectorCount,
      read: (s) => disk.read(s),
      write: (s, b) => writes++ < allowed && disk.write(s, b),
    };
    editCard(failing, (volume) => volume.put({ path: 'F', bytes: after }, 0));
    outcomes.add(contents(disk).F);
  }
  expect([...outcomes]).toEqual([before, after].map((bytes) => Buffer.from(bytes).toString('hex')));
});

test('a damaged card gives a message or harmless names, never a crash or a hang', () => {
  const sound = cardWith(
    [
      { path: 'D/E/F', bytes: filled(3000) },
      { path: 'G', bytes: filled(3000) },
    ],
    8,
  );
  const { fatStart, rootStart, dataStart } = readGeometry(sound);
  const place = fc.oneof(
    fc.tuple(fc.constant(0), fc.integer({ min: 446, max: 461 })),
    fc.tuple(fc.constantFrom(2048, fatStart), fc.nat(35)),
    fc.tuple(fc.constantFrom(rootStart, dataStart, dataStart + 2), fc.nat(95)),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(place, fc.oneof(fc.nat(9), fc.nat(255))), { minLength: 1, maxLength: 6 }),
      (damage) => {
        const disk = new MemoryDisk(sound);
        for (const [[sector, offset], byte] of damage)
          disk.write(sector, disk.read(sector).with(offset, byte));
        const uses = [
          (volume) =>
            volume.extract('').forEach(({ path }) => expect(path).not.toMatch(/(^|\/)\.*(\/|$)|\\/)),
          (volume) => volume.put({ path: 'D/E/N', bytes: filled(2000) }, 0),
          (volume) => volume.remove('D', true),
        ];
        for (const use of uses) {
          try {
            editCard(disk, use);
          } catch (error) {
            if (!(error instanceof Problem)) throw error;
          }
        }
      },
    ),
    { numRuns: 1000 },
  );
});

test('a suggested name is always 8.3', () => {
  expect(['my report.final.text', '課題１.s', '課題', '.gitignore'].map(shorten)).toEqual([
    'MYREPORT.TEX',
    '1.S',
    'FILE',
    'GITIGNOR',
  ]);
});
