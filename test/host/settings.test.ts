import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../core/protocol/settings';
import { SettingsStore } from '../../host/store/settings-store';
import { scratch } from '../support/scratch';

test('settings come back after a restart', () => {
  const folder = scratch();
  const store = new SettingsStore(folder.at('new'));
  store.change({ language: 'ja', volume: 0.25 });
  store.save();
  expect(new SettingsStore(folder.at('new')).current).toEqual({
    ...DEFAULT_SETTINGS,
    language: 'ja',
    volume: 0.25,
  });
});

test('a version 1 file opens whole', () => {
  const stored = {
    language: 'ja',
    theme: 'dark',
    revision: 'v3',
    volume: 1,
    muted: true,
    showKeys: true,
    consoleOnly: true,
    sideShare: 0.4,
    dockShare: 0.5,
  };
  const folder = scratch({
    'settings.json': `\uFEFF${JSON.stringify({ format: 'tec7-settings', version: 1, ...stored })}`,
  });
  expect(new SettingsStore(folder.path).current).toMatchObject(stored);
});

test.each([
  ['{"format":', /not valid JSON/],
  ['{"format":"tec7-settings","version":99}', /newer/],
  ['{"format":"tec7-settings","version":1,"volume":"loud"}', /volume: must be a number/],
])('%s is reported and kept', (contents, message) => {
  const folder = scratch({ 'settings.json': contents });
  const troubles = [];
  const store = new SettingsStore(folder.path, ({ message }) => troubles.push(message));
  store.change({ muted: true });
  store.save();
  expect(troubles.join()).toMatch(message);
  expect(folder.read('settings.json').toString()).toBe(contents);
});
