// The process is killed, or the disk fills, in the middle of a save. The last good copy must survive.
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { Volume } from '../../core/parts/card/volume';
import { EMPTY_DRAFT } from '../../core/protocol/document';
import { fromWire, toWire } from '../../core/protocol/wire';
import { withImage } from '../../host/card/image-file';
import { startServer } from '../support/cli';
import { scratch } from '../support/scratch';
import { ROOT } from '../support/system';

const failing = (folder) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'test/support/failing-disk.cjs'))}`,
  TEC7_FAULT_FILE: folder.at('fault'),
});

/** A server, and a stand-in for its page. */
async function openApp(folder) {
  const server = await startServer(folder.at('home'), failing(folder));
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}socket`, {
    origin: new URL(server.url).origin,
  });
  const told = { notices: [] };
  socket.on('error', () => undefined);
  socket.on('message', (message, isSound) => {
    const { name, data } = isSound ? {} : fromWire(message.toString());
    if (name === 'notice') told.notices.push(data.message.en);
    else told[name] = data;
  });
  await once(socket, 'open');
  let lastId = 0;
  const send = async (name, args) => {
    socket.send(toWire({ id: ++lastId, name, args }));
    await expect
      .poll(() => told.reply?.id === lastId || socket.readyState > 1, { timeout: 20_000, interval: 10 })
      .toBe(true);
  };
  return { ...server, told, send };
}

const CHANGES = {
  work: (text) => ['workspace.keep', { ...EMPTY_DRAFT, text }],
  settings: (text) => ['settings.change', { lesson: text }],
  card: (text) => [
    'card.edit',
    { put: [{ path: text.toUpperCase(), bytes: Buffer.from(text) }], remove: [] },
  ],
};

describe.each(['kill', 'full'])('%s', (manner) => {
  test.each(Object.keys(CHANGES))('while the app saves %s', async (what) => {
    const folder = scratch();
    const first = await openApp(folder);
    for (const change of Object.values(CHANGES)) await first.send(...change('good'));
    await first.stop();

    const second = await openApp(folder);
    writeFileSync(folder.at('fault'), `${manner} 1`);
    await second.send(...CHANGES[what]('lost'));
    if (manner === 'full')
      await expect.poll(() => second.told.notices.join(), { timeout: 20_000 }).toContain('the disk is full');
    await second.stop();
    expect(second.output.stderr).not.toMatch(/\n\s+at /);
    expect(second.child.signalCode).toBe(manner === 'kill' ? 'SIGKILL' : null);
    rmSync(folder.at('fault'));

    const third = await openApp(folder);
    await expect.poll(() => third.told.card, { timeout: 20_000 }).toBeDefined();
    await third.stop();
    const { document, settings, card } = third.told;
    expect([document.draft.text, settings.lesson, card.contents.entries.at(-1).name]).toEqual([
      'good',
      'good',
      'GOOD',
    ]);
  });

  test('at each write of a file that replaces another on a card image', () => {
    const [before, after] = ['a', 'b'].map((letter) => letter.repeat(1100));
    const folder = scratch({ 'in/A.TXT': before, 'in/B.TXT': 'other', 'A.TXT': after });
    folder.tec7(['card', 'new', 'c.img', '--from', 'in']);
    const contents = () =>
      withImage(folder.at('c.img'), 'read', (image) =>
        new Volume(image).extract('').map(({ bytes }) => Buffer.from(bytes).toString()),
      );

    let write = 0;
    for (
      let status;
      status !== 0;
      expect([
        [before, 'other'],
        [after, 'other'],
      ]).toContainEqual(contents())
    ) {
      writeFileSync(folder.at('fault'), `${manner} ${++write}`);
      ({ status } = folder.tec7(['card', 'put', 'c.img', 'A.TXT'], { env: failing(folder) }));
    }
    expect([write > 5, contents()[0]]).toEqual([true, after]);
  });
});

test('what a full disk refused is saved once there is room', async () => {
  const folder = scratch();
  const app = await openApp(folder);
  writeFileSync(folder.at('fault'), 'full 1');
  for (const change of Object.values(CHANGES).slice(0, 2)) await app.send(...change('late'));
  await expect.poll(() => app.told.notices.join(), { timeout: 20_000 }).toMatch(/settings.json/);
  await expect.poll(() => app.told.notices.join(), { timeout: 20_000 }).toMatch(/work.json/);
  rmSync(folder.at('fault'));
  await expect.poll(() => folder.read('home/work.json').toString(), { timeout: 20_000 }).toContain('late');
  await app.stop();
  expect(folder.read('home/settings.json').toString()).toContain('late');
});
