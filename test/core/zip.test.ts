import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { encodeText } from '../../core/parts/text/encode';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { readZipEntry } from '../../core/parts/zip/contents';
import { listZip } from '../../core/parts/zip/directory';
import { filesInZip } from '../../core/tools/marking/handed-files';
import { crcOf, fields, writeZip, zipOf } from '../support/zips';

const MIB = 2 ** 20;
const shiftJis = (name: string) => encodeText(name, { encoding: 'shift_jis', marked: false, newline: '\n' });
const pathsIn = (zip: Uint8Array) => listZip(zip).map(({ path }) => path);
const contentsOf = (zip: Uint8Array) =>
  listZip(zip).map((entry) => Buffer.from(readZipEntry(zip, entry, LIMITS.programFileBytes)));

const items = fc.array(
  fc.record({
    name: fc.stringMatching(/^[a-z]{1,8}$/),
    contents: fc.uint8Array({ maxLength: 200 }),
    stored: fc.boolean(),
    descriptor: fc.boolean(),
  }),
  { minLength: 1, maxLength: 4 },
);
const form = fc.record({
  zip64: fc.boolean(),
  comment: fc.constantFrom('', 'PK\x05\x06 is only a comment here'),
});

test('stored and deflated files come back, with or without data descriptors, zip64 and a comment', () => {
  const holds = fc.property(items, form, (written, options) => {
    const zip = writeZip(written, options);
    expect(pathsIn(zip)).toEqual(written.map(({ name }) => name));
    expect(contentsOf(zip)).toEqual(written.map(({ contents }) => Buffer.from(contents)));
  });
  fc.assert(holds, { seed: 7, numRuns: 100 });
});

test('a damaged zip gives a Problem or the true contents, and nothing else', () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 0, max: 255 })), {
    minLength: 1,
    maxLength: 3,
  });
  const holds = fc.property(items, form, changes, (written, options, changed) => {
    const zip = writeZip(written, options);
    for (const [place, byte] of changed) zip[place % zip.length] = byte;
    let read: Buffer[];
    try {
      read = contentsOf(zip);
    } catch (error) {
      return void expect(error).toBeInstanceOf(Problem);
    }
    expect(read).toEqual(written.map(({ contents }) => Buffer.from(contents)));
  });
  fc.assert(holds, { seed: 7, numRuns: 1000 });
});

test('a zip that is cut short anywhere is refused, even after a whole zip inside it', () => {
  const zip = writeZip([{ name: 'a.zip', contents: zipOf({ a: 'a' }), stored: true }]);
  for (let length = 2; length < zip.length; length++)
    expect(() => listZip(zip.subarray(0, length))).toThrow(/damaged/);
});

test('a file of many pieces, from another writer', () => {
  const contents = Buffer.from(Array.from({ length: 100_000 }, (_, i) => (i * i) % 9973).join());
  expect(contentsOf(zipSync({ a: contents }))[0].equals(contents)).toBe(true);
});

test('names in Shift_JIS, with backslashes, decomposed, and in a Unicode path field', () => {
  expect(pathsIn(writeZip([{ name: shiftJis('表 ソラ\\課題.t7') }, { name: shiftJis('林/a.t7') }]))).toEqual([
    '表 ソラ/課題.t7',
    '林/a.t7',
  ]);
  expect(pathsIn(writeZip([{ name: Buffer.from('./ダブル.t7'.normalize('NFD')) }]))).toEqual(['ダブル.t7']);
  const [name, unicode] = [Buffer.from('__.t7'), Buffer.from('髙橋.t7')];
  const withField = (crc: number) =>
    writeZip([
      {
        name,
        extra: Buffer.concat([fields([2, 0x7075], [2, 5 + unicode.length], [1, 1], [4, crc]), unicode]),
      },
    ]);
  expect(pathsIn(withField(crcOf(name)))).toEqual(['髙橋.t7']);
  expect(pathsIn(withField(1))).toEqual(['__.t7']);
});

test.each(['2024-02-29T23:59:58', '2024-03-01T00:00:00', '2027-12-31T12:34:56'])('the time %s', (time) => {
  expect(listZip(zipSync({ a: new Uint8Array() }, { mtime: time }))[0].modified).toBe(Date.parse(`${time}Z`));
});

test('each refusal says why', () => {
  expect(() => listZip(Buffer.from('<html>'))).toThrow(/not a zip/);
  expect(() => listZip(writeZip([{ name: 'a', flags: 1 }]))).toThrow(/encrypted/);
  expect(() => listZip(writeZip([{ name: 'a', claimedSize: 1000 * MIB }]))).toThrow(/100 times its size/);
  expect(() => listZip(zipOf({ ['a'.repeat(1025)]: '' }))).toThrow(/longer than 1024/);
  expect(() => contentsOf(writeZip([{ name: 'a', claimedSize: 3 * MIB }]))).toThrow(/limit is 2 MiB/);
});

test.each([10, 2 * MIB])('a false size of %i is found out', (claimedSize) => {
  expect(() => contentsOf(writeZip([{ name: 'a', contents: Buffer.alloc(MIB), claimedSize }]))).toThrow(
    /damaged/,
  );
});

test('a file is not inflated until it is read', () => {
  const files = filesInZip(
    writeZip([
      { name: 'a.pdf', contents: 'abc', claimedSize: 2 },
      { name: 'b.t7', contents: 'b' },
    ]),
  );
  expect([...files[1].read(1)]).toEqual([0x62]);
  expect(() => files[0].read(2)).toThrow(/damaged/);
});

test('zips inside zips end at a depth, and share what may be read', () => {
  let nested = zipOf({ 'a.t7': '' });
  for (let depth = 0; depth < LIMITS.zipDepth; depth++) nested = zipOf({ 'z.zip': nested });
  expect(filesInZip(nested).at(-1).refusal.en).toMatch(/more than 4 deep/);

  const large = writeZip([{ name: 'a', claimedSize: 30 * MIB }]);
  const bomb = zipOf({ '1.zip': large, '2.zip': large, '3.zip': large });
  const files = filesInZip(zipOf({ 'bomb.zip': bomb, 'b.t7': 'b' })).filter(({ read }) => read);
  for (const file of files.slice(0, 2)) expect(() => file.read(30 * MIB)).toThrow(/damaged/);
  expect(() => files[2].read(30 * MIB)).toThrow(/expands to more than 64 MiB/);
  expect([...files[3].read(1)]).toEqual([0x62]);
});
