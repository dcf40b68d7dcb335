import { mkdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../core/protocol/defaults';
import { ProgressStore } from '../../host/store/progress-store';
import { SettingsStore } from '../../host/store/settings-store';
import { TuneStore } from '../../host/store/tune-store';
import { scratch } from '../support/scratch';

function open(folder: string) {
  const troubles = [];
  const storage = { folder, onTrouble: ({ message }) => troubles.push(message) };
  return {
    troubles,
    settings: new SettingsStore(storage),
    progress: new ProgressStore(storage),
    tunes: new TuneStore(storage, () => 'v2'),
  };
}

const tune = (notes: string) => ({ title: '', tempo: 120, notes });

test('settings come back after a restart', async () => {
  const folder = scratch().at('new');
  await open(folder).settings.change({ language: 'ja', volume: 0.25 });
  expect(open(folder).settings.current).toEqual({ ...DEFAULT_SETTINGS, language: 'ja', volume: 0.25 });
});

test("a file of version 1, with a byte-order mark, opens with its layout's changes carried over", () => {
  const kept = { language: 'ja', theme: 'dark', revision: 'v3', muted: true };
  const stored = { ...kept, consoleOnly: true, dock: 'io', sideShare: 0.4, dockShare: 0.3 };
  const folder = scratch({
    'settings.json': `\uFEFF${JSON.stringify({ format: 'tec7-settings', version: 1, ...stored })}`,
  });
  expect(open(folder.path).settings.current).toEqual({
    ...DEFAULT_SETTINGS,
    ...kept,
    welcomed: true,
    boardSizes: { learn: 'console', organ: 'console' },
    docks: { learn: 'io', program: 'io' },
    splits: { learn: 0.4 },
  });
});

test.each([
  ['{"format":', /not valid JSON/],
  ['{"format":"tec7-settings","version":99}', /newer/],
  ['{"format":"tec7-settings","version":1,"volume":"loud"}', /volume: must be a number/],
])('%s is reported and kept', async (contents, message) => {
  const folder = scratch({ 'settings.json': contents });
  const { settings, troubles } = open(folder.path);
  await settings.change({ muted: true });
  expect(troubles.join()).toMatch(message);
  expect(folder.read('settings.json').toString()).toBe(contents);
});

test('a finished lesson stays finished', async () => {
  const { path } = scratch();
  const { progress } = open(path);
  await progress.reach({ id: 'a', step: 5, finished: true });
  await progress.reach({ id: 'a', step: 1, finished: false });
  expect(open(path).progress.current.lessons).toEqual([{ id: 'a', step: 1, finished: true }]);
});

test('a tune gives way only to an edit of itself; otherwise it joins the earlier ones', async () => {
  const { path } = scratch();
  const { tunes } = open(path);
  await tunes.edit({ tune: tune('C4'), replaces: tune('') });
  await tunes.edit({ tune: tune('C4 D4'), replaces: tune('C4') });
  await tunes.edit({ tune: tune('C4 G4'), replaces: tune('C4') });
  await tunes.edit({ tune: tune('A4'), replaces: null });
  await tunes.edit({ tune: tune('C4 D4'), replaces: null });
  expect(open(path).tunes.current).toEqual({ current: tune('C4 D4'), earlier: [tune('A4'), tune('C4 G4')] });
});

test('progress stays among the settings for as long as its own file cannot be written', async () => {
  const progress = [{ id: 'a', step: 1, finished: true }];
  const folder = scratch({
    'settings.json': JSON.stringify({ format: 'tec7-settings', version: 1, progress }),
  });
  const stores = open(folder.path);
  mkdirSync(folder.at('progress.json/in the way'), { recursive: true });
  await stores.settings.moveFormer(stores.progress, stores.tunes);
  await stores.settings.change({ muted: true });
  expect(JSON.parse(folder.read('settings.json'))).toMatchObject({ muted: true, progress });
  rmSync(folder.at('progress.json'), { recursive: true });
  await stores.progress.flush();
});
