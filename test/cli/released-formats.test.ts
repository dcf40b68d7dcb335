// Files that the first release wrote, one of each format. They are never written again.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openBoard } from '../../core/machines/tec7/saved-board';
import { readLesson } from '../../core/tools/learn/read-lesson';
import { TUNE_FORMAT } from '../../core/tools/organ/tune';
import { SAVED_AS } from '../support/encodings';
import { scratch } from '../support/scratch';
import { ROOT } from '../support/system';

const released = (name: string) => gunzipSync(readFileSync(join(ROOT, 'test/data/release-1', `${name}.gz`)));
const EDITED = '; 合計 (edited)\n\tLD\tG0,#0ABH\n\tHALT\n';

function releasedHome() {
  const names = ['settings.json', 'desk.json', 'unsaved-card.img'];
  const folder = scratch({
    ...Object.fromEntries(names.map((name) => [`home/${name}`, released(name)])),
    'sum.t7': SAVED_AS.Shift_JIS('; 合計\r\n\tLD\tG0,#5AH\r\n\tHALT\r\n'),
  });
  const work = released('work.json').toString();
  writeFileSync(
    folder.at('home/work.json'),
    work.replaceAll(/"\/[^"]*sum.t7"/g, JSON.stringify(folder.at('sum.t7'))),
  );
  return folder;
}

test('a data folder opens whole, and again after it has been written in the new formats', async () => {
  const folder = releasedHome();
  const { progress, tune, ...stored } = JSON.parse(released('settings.json'));
  // The old layout was as it came, and has nothing to pass on to the new ones.
  const isGone = (key) => /^(format|version|consoleOnly|dock|\w+Share)$/.test(key);
  const settings = Object.fromEntries(Object.entries(stored).filter(([key]) => !isGone(key)));
  const { draft } = JSON.parse(released('work.json'));

  for (let start = 0; start < 2; start++) {
    const { page, stop } = await folder.serve();
    expect(page.told).toMatchObject({
      settings,
      progress: { lessons: progress },
      tunes: { current: tune, earlier: [] },
      stops: { stops: draft.stops, map: draft.map, inUserProgram: true },
      workspace: { recent: ['sum.t7'] },
      loaded: { sources: [{ text: EDITED, document: page.documents[0].id }] },
      view: { controls: { data: 2 }, lamps: { data: 0xab } },
      card: { name: 'sd', unsaved: true },
    });
    expect(page.documents).toMatchObject([
      { name: 'sum.t7', text: EDITED, breakpoints: draft.breakpoints, edited: true, conflict: null },
    ]);
    const [note] = await page.send('card.read', { path: 'NOTE.TXT' });
    expect([Buffer.from(note.bytes).toString(), page.notices]).toEqual([
      'new',
      [expect.stringContaining('back in the slot')],
    ]);
    if (start === 1) await page.save(page.documents[0].id);
    await stop();
  }
  expect(folder.read('sum.t7')).toEqual(SAVED_AS.Shift_JIS(EDITED.replaceAll('\n', '\r\n')));
  expect(JSON.parse(folder.read('home/settings.json'))).not.toHaveProperty('progress');
});

test('a saved board, a lesson and a tune open', () => {
  expect(openBoard(released('tec.tec7')).board.tec.cpu.readRegister('G0')).toBe(0xab);
  const lesson = readLesson({ name: 'a', bytes: released('first-program.lesson') });
  const { id, title, steps } = JSON.parse(released('first-program.lesson'));
  expect(lesson).toMatchObject({ id, title, steps });
  expect(TUNE_FORMAT.read(released('sakura.tune'))).toEqual({
    title: 'Sakura / さくらさくら',
    tempo: 120,
    notes: expect.stringMatching(/^A4 A4 B4-.*B3-$/s),
  });
});

test("COMET's .bin runs", () => {
  expect(scratch({ 'a.bin': released('comet.bin') }).tec7(['run', 'a.bin'], { input: 'abc\n' }).stdout).toBe(
    'cba\n',
  );
});
