import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CardSlot } from '../../host/emulator/worker/card-slot';
import { LiveBoard } from '../../host/emulator/worker/live-board';
import { boardWith } from '../support/boards';
import { scratch } from '../support/scratch';

const NOTE = { path: 'note.txt', bytes: Buffer.from('new') };

function start(rescuePath?: string) {
  const session = boardWith();
  const { onByte } = session.board.tac.serial;
  const live = new LiveBoard(session.board, () => 0);
  session.board.tac.serial.onByte = onByte;
  let view;
  const slot = new CardSlot(
    () => live,
    ({ name, data }) => name === 'card' && (view = data),
    rescuePath,
  );
  slot.connect(true);
  const look = () => (slot.showChanges(), view);
  return { ...session, slot, look, names: () => look().contents.entries.map(({ name }) => name) };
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
  const path = scratch().at('data/unsaved-card.img');
  const first = start(path);
  first.slot.edit({ put: [NOTE], remove: [] });
  first.slot.keep();

  const second = start(path);
  expect([second.look().unsaved, second.names()]).toEqual([
    true,
    expect.arrayContaining(['KERNEL.BIN', 'NOTE.TXT']),
  ]);
  second.slot.insert({ source: { kind: 'none' } });
  expect([second.look(), existsSync(path)]).toEqual([null, false]);
});

test('a card that cannot be opened leaves the present one in the slot', () => {
  const { slot, look } = start();
  expect(() =>
    slot.insert({ source: { kind: 'path', path: scratch({ 'a.img': 'x' }).at('a.img') } }),
  ).toThrow(/too small/);
  expect(look().name).toBe('demo');
});
