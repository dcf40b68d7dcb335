import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CardSlot } from '../../host/emulator/worker/card-slot';
import { LiveBoard } from '../../host/emulator/worker/live-board';
import { boardWith } from '../support/boards';
import { scratch } from '../support/scratch';

const NOTE = { path: 'note.txt', bytes: Buffer.from('new') };

function start(home?: string) {
  const notices = [];
  const session = boardWith();
  const { onByte } = session.board.tac.serial;
  const live = new LiveBoard(session.board, () => 0);
  session.board.tac.serial.onByte = onByte;
  let view;
  const slot = new CardSlot(
    () => live,
    ({ name, data }) => (name === 'card' ? (view = data) : notices.push(data.message.en)),
    home,
  );
  slot.connect(true);
  const look = () => (slot.showChanges(), view);
  return { ...session, slot, look, notices, names: () => look().contents.entries.map(({ name }) => name) };
}

test('an edit waits for the card to be quiet, and restarts the TaC that had it mounted', () => {
  const { slot, boot, say, wait, look } = start();
  const edit = () => slot.edit({ put: [NOTE], remove: [] });
  boot(0.1);
  expect(edit).toThrow(/reading or writing/);
  wait(1);
  expect(look().inUse).toBe(true);
  edit();
  expect(say('')).toContain('KERNEL.BIN loaded');
  expect(say('cat note\r')).toContain('new');
});

test('a folder changes only when its changes are exported, under the names it already has', () => {
  const folder = scratch();
  mkdirSync(folder.at('sd'));
  writeFileSync(folder.at('sd/note.txt'), 'old');
  const { slot, look } = start();
  slot.insert({ source: { kind: 'path', path: folder.at('sd') } });
  slot.edit({ put: [NOTE], remove: [] });
  expect([look().unsaved, folder.read('sd/note.txt').toString()]).toEqual([true, 'old']);
  slot.save({ what: 'changes', path: folder.at('sd') });
  expect([look().unsaved, readdirSync(folder.at('sd')), folder.read('sd/note.txt').toString()]).toEqual([
    false,
    ['note.txt'],
    'new',
  ]);
});

test('a card saved as an image goes on as that image', () => {
  const folder = scratch();
  const { slot, look } = start();
  slot.save({ what: 'image', path: folder.at('a.img') });
  slot.edit({ put: [NOTE], remove: [] });
  expect(look()).toMatchObject({ name: 'a.img', isCopy: false, unsaved: false });
  slot.close();
  expect(folder.tec7(['card', 'get', 'a.img', 'note.txt', '-']).stdout).toBe('new');
});

test('a card that was never saved is back at the next start, until it is given up', () => {
  const home = scratch().at('data');
  const path = join(home, 'unsaved-card.img');
  start(home).slot.edit({ put: [NOTE], remove: [] });

  const second = start(home);
  expect([second.look().unsaved, second.names()]).toEqual([
    true,
    expect.arrayContaining(['KERNEL.BIN', 'NOTE.TXT']),
  ]);
  second.slot.insert({ source: { kind: 'none' }, discard: second.look().version });
  expect([second.look(), existsSync(path)]).toEqual([null, false]);
});

test('a card that cannot be opened leaves the present one in the slot', () => {
  const { slot, look } = start();
  expect(() =>
    slot.insert({ source: { kind: 'path', path: scratch({ 'a.img': 'x' }).at('a.img') } }),
  ).toThrow(/too small/);
  expect(look().name).toBe('demo');
});

const put = (slot, files) =>
  slot.edit({
    put: Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })),
    remove: [],
  });
const filesIn = (path) =>
  Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]));

function folderCard(files) {
  const folder = scratch(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`sd/${name}`, text])),
  );
  const started = start(folder.at('home'));
  started.slot.insert({ source: { kind: 'path', path: folder.at('sd') } });
  return { folder, ...started };
}

test('the changes to a card are its new and altered files', () => {
  const { slot } = folderCard({ SAME: 'a', ALTERED: 'a', GONE: 'a' });
  put(slot, { ALTERED: 'b', 'D/NEW': '' });
  slot.edit({ put: [], remove: ['GONE'] });
  expect(slot.save({ what: 'changes' }).changes.map(({ path }) => path)).toEqual(['ALTERED', 'D', 'D/NEW']);
});

test('after a restart an export still knows the original, and puts nothing over a newer file', () => {
  const { folder, slot } = folderCard({ 'ours.txt': 'old', 'theirs.txt': 'old', 'both.txt': 'old' });
  put(slot, { 'OURS.TXT': 'card', 'BOTH.TXT': 'card' });
  for (const name of ['theirs', 'both']) writeFileSync(folder.at(`sd/${name}.txt`), 'newer');

  const second = start(folder.at('home'));
  second.slot.save({ what: 'changes', path: folder.at('sd') });
  const exported = {
    'ours.txt': 'card',
    'theirs.txt': 'newer',
    'both.txt': 'newer',
    'both (card).txt': 'card',
  };
  expect([filesIn(folder.at('sd')), second.notices.at(-1)]).toEqual([
    exported,
    expect.stringContaining('both (card).txt'),
  ]);

  const third = start(folder.at('home'));
  expect(third.look().unsaved).toBe(false);
  put(third.slot, { 'OURS.TXT': 'old' });
  third.slot.save({ what: 'changes', path: folder.at('sd') });
  expect(filesIn(folder.at('sd'))).toEqual({ ...exported, 'ours.txt': 'old' });
});

test('a card with changes that the user has not given up is set aside, not discarded', () => {
  const { folder, slot, look, notices } = folderCard({ 'a.txt': 'a' });
  put(slot, { SEEN: 'x' });
  const { version } = look();
  put(slot, { LATER: 'precious' });
  slot.insert({ source: { kind: 'blank' }, discard: version });
  expect(look().name).toBe('new');
  expect(folder.tec7(['card', 'get', notices.at(-1).split('kept as ')[1], 'later', '-']).stdout).toBe(
    'precious',
  );
});

test('a rescue that failed is reported once, and tried again', () => {
  const folder = scratch({ home: 'a file in the way' });
  const { slot, notices } = start(folder.at('home'));
  put(slot, { NOTE: 'x' });
  slot.tryRescue();
  expect(notices).toHaveLength(1);
  rmSync(folder.at('home'));
  slot.tryRescue();
  expect(start(folder.at('home')).names()).toContain('NOTE');
});

test('a damaged rescue image is set aside, and rescue goes on', () => {
  const folder = scratch({ 'home/unsaved-card.img': 'cut short' });
  const { slot, notices } = start(folder.at('home'));
  expect(readFileSync(notices[0].split('kept as ')[1], 'utf8')).toBe('cut short');
  put(slot, { NOTE: 'x' });
  expect(start(folder.at('home')).names()).toContain('NOTE');
});

test("an export leaves out Windows' device names, says so, and does not count the card as saved", () => {
  const folder = scratch();
  const { slot, look, notices } = start();
  const paths = ['nul.txt', 'con/a.txt', 'com1', 'console.c', 'com10'];
  slot.edit({ put: paths.map((path) => ({ ...NOTE, path })), remove: [] });
  slot.save({ what: 'changes', path: folder.path });
  expect([folder.list(), look().unsaved]).toEqual([['COM10', 'CONSOLE.C'], true]);
  expect(notices).toEqual([expect.stringMatching(/Windows keeps.*: NUL.TXT, CON, CON\/A.TXT, COM1$/)]);
  expect(slot.save({ what: 'changes' }).changes.map(({ path }) => path)).toEqual(['CONSOLE.C', 'COM10']);
});
