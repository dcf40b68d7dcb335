import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outputOf } from '../../core/machines/program-file';
import { assembleTec } from '../../core/machines/tec7/tec/asm/assemble';
import { withOrgan } from '../../core/machines/tec7/tec/firmware';
import { Tec } from '../../core/machines/tec7/tec/tec';
import { REVISIONS } from '../../core/parts/board/setup';
import { storeBytes } from '../../core/parts/machine/machine';
import { bytesToHex } from '../../core/parts/text/hex';
import { LANGUAGES } from '../../core/parts/text/language';
import { keyboardSource, switchesFor } from '../../core/tools/organ/keyboard';
import { parseNotes, respell, spellNote } from '../../core/tools/organ/notation';
import { recordTune } from '../../core/tools/organ/record';
import { bytesOf, HIGHEST_KEY, LOWEST_KEY, readTable, sourceOf, tableOf } from '../../core/tools/organ/table';
import { DEFAULT_TEMPO, TEXTBOOK_NOTES } from '../../core/tools/organ/textbook';
import { TUNE_FORMAT } from '../../core/tools/organ/tune';
import { wait } from '../support/machines';
import { HERTZ, mistuning, notesIn as heardIn } from '../support/pitch';
import { ROOT } from '../support/system';

const KEYS = Array.from({ length: HIGHEST_KEY - LOWEST_KEY + 1 }, (_, i) => LOWEST_KEY + i);
const plain = (notes) => notes.map(({ key, beats }) => ({ key, beats }));
const read = (text: string) => plain(parseNotes(text).notes);
const someNotes = fc.array(
  fc.record({ key: fc.constantFrom(...KEYS), beats: fc.integer({ min: 1, max: 12 }).map((n) => n / 4) }),
  { maxLength: 10 },
);

test('the ways of writing a tune agree', () => {
  const notes = [
    [60, 1],
    [66, 2],
    [70, 0.5],
    [72, 1.5],
  ].map(([key, beats]) => ({ key, beats }));
  for (const text of [
    'C4 F#4- Bb4/ C5.',
    'c f#:2 | a#/ c5:1.5 ; hm',
    'ドファ♯ーシ♭/ド5.',
    'どふぁ＃ー　ら＃／ど５．',
  ])
    expect(read(text), text).toEqual(notes);
});

test('notes survive being spelled, and being made a table', () => {
  fc.assert(
    fc.property(someNotes, fc.constantFrom(...LANGUAGES), (notes, language) => {
      expect(read(notes.map((note) => spellNote(note, language)).join(' '))).toEqual(plain(notes));
      const { entries, faults } = tableOf(notes, 132);
      fc.pre(faults.length === 0);
      expect(plain(readTable(bytesOf(entries), 132).notes)).toEqual(plain(notes));
    }),
  );
});

const tableFor = (text: string, tempo = DEFAULT_TEMPO) =>
  bytesToHex(bytesOf(tableOf(parseNotes(text).notes, tempo).entries), ' ');

test("the textbook's eight notes are its bytes exactly", () => {
  expect(tableFor('ドレミファソラシド5')).toBe('83 E8 93 D1 A5 BA AF AF C4 9C DC 8B F7 7C FF 75 00');
  expect(tableFor('C/ D/ E/ F/ G/ A/ B/ C5/')).toBe('41 E8 49 D1 52 BA 57 AF 62 9C 6E 8B 7B 7C 7F 75 00');
});

test('any table keyed in from the textbook goes into the editor and comes out the same', () => {
  const entry = fc.constantFrom(
    ...TEXTBOOK_NOTES.flatMap(({ eighth, quarter, pitch }) => [
      [eighth, pitch],
      [quarter, pitch],
    ]),
  );
  fc.assert(
    fc.property(
      fc.array(entry, { minLength: 1, maxLength: 63, size: 'max' }),
      fc.integer({ min: 30, max: 400 }),
      (entries, editorTempo) => {
        const keyed = [...entries.flat(), 0];
        const { notes, tempo } = readTable(keyed, editorTempo);
        expect(tableFor(notes.map((note) => spellNote(note, 'ja')).join(' '), tempo)).toBe(
          bytesToHex(keyed, ' '),
        );
      },
    ),
  );
});

test('in Japanese the notes are ドレミ, and the rest of the text stays', () => {
  const { notes } = parseNotes('C4 D4');
  expect(sourceOf(tableOf(notes, 120).entries, notes, 'ja')).toMatch(/; ド\n.*; レ\n/);
  expect(respell('C4 | F#5- ; a bar\nG/', 'ja')).toBe('ド | ファ#5ー ; a bar\nソ/');
});

test.each([
  ['C4 R D4', /Line 1: .*cannot play a rest/],
  ['C4\nH4', /Line 2: "H" is not a note/],
  ['C4 A3', /Note 2, A3, is outside/],
  ['C4:0', /too short/],
  ['C4:99999999999', /too long for the table/],
  ['C4 '.repeat(64), /1 bytes too long/],
])('%s cannot be played, and is told why', (text, message) => {
  const { notes, faults } = parseNotes(text);
  expect([...faults, ...tableOf(notes, 120).faults][0].en).toMatch(message);
});

test.each(readdirSync(join(ROOT, 'assets/tunes')))('%s fits the organ', (name) => {
  const tune = TUNE_FORMAT.read(readFileSync(join(ROOT, 'assets/tunes', name)));
  const { notes, faults } = parseNotes(tune.notes);
  expect([notes.length > 10, faults, tableOf(notes, tune.tempo).faults]).toEqual([true, [], []]);
});

describe.each(REVISIONS)('on revision %s', (revision) => {
  /** Hertz, from the speaker's changes of level over a tenth of a second. */
  function pitchOf(source: string, data = 0) {
    const tec = new Tec({ revision, jumper: 'tec' });
    const { program } = outputOf(assembleTec({ name: '', text: source }));
    storeBytes(tec.memory, program);
    tec.cpu.writeRegister('PC', program.address);
    tec.panel.setControls({ ...tec.panel.controls, data });
    const rises = [];
    tec.speaker.listener = (seconds, level) => level && rises.push(seconds);
    tec.cpu.start();
    wait(tec, 100);
    return (rises.length - 1) / (rises.at(-1) - rises[0]);
  }

  test('every key, and every note sent with the organ, is within 1%', () => {
    const wanted = KEYS.map((key) => 440 * 2 ** ((key - 69) / 12));
    const sent = (notes) => withOrgan(sourceOf(tableOf(notes, 120).entries, notes), revision);
    expect(
      mistuning(
        KEYS.map((key) => pitchOf(keyboardSource(revision), switchesFor(key, revision))),
        wanted,
      ),
    ).toBeLessThan(0.01);
    expect(
      mistuning(
        KEYS.map((key) => pitchOf(sent([{ key, beats: 1 }]))),
        wanted,
      ),
    ).toBeLessThan(0.01);
  });

  test('the WAV file has the tune at its tempo, with a long note unbroken', () => {
    const wav = recordTune(Uint8Array.from(bytesOf(tableOf(read('C4 A4--- E4'), 120).entries)), revision);
    const samples = Array.from(new Int16Array(wav.buffer, 44), (sample) => sample / 0x8000);
    const heard = heardIn(samples);
    expect([heard.length, samples.length / 48_000]).toEqual([3, expect.closeTo(3, 1)]);
    expect(mistuning(heard, [HERTZ.C, HERTZ.A, HERTZ.E])).toBeLessThan(0.01);
  });
});
