// The process is killed, or the disk fills, in the middle of a save. The last good copy must survive.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Volume } from '../../core/parts/card/volume';
import { withImage } from '../../host/card/image-file';
import { scratch } from '../support/scratch';
import { ROOT } from '../support/system';

const failing = (folder) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'test/support/failing-disk.cjs'))}`,
  TEC7_FAULT_FILE: folder.at('fault'),
});

const openApp = async (folder) => {
  const app = await folder.serve([], failing(folder));
  await app.page.powerOff();
  return app;
};

const CHANGES = {
  work: (page, text) =>
    page.send('workspace.open', { kind: 'contents', name: 'a.t7', bytes: Buffer.from(text) }),
  settings: (page, text) => page.send('settings.change', { lesson: text }),
  progress: (page, text) => page.send('progress.reach', { id: text, step: 1, finished: false }),
  tunes: (page, text) =>
    page.send('tunes.edit', { tune: { title: '', tempo: 99, notes: text }, replaces: null }),
  card: (page, text) => page.putOnCard(text.toUpperCase(), text),
};

describe.each(['kill', 'full'])('%s', (manner) => {
  test.each(Object.keys(CHANGES))('while the app saves %s', async (what) => {
    const folder = scratch();
    const first = await openApp(folder);
    for (const change of Object.values(CHANGES)) await change(first.page, 'good');
    await first.stop();

    const second = await openApp(folder);
    writeFileSync(folder.at('fault'), `${manner} 1`);
    await CHANGES[what](second.page, 'lost');
    if (manner === 'full')
      await expect.poll(() => second.page.notices.join(), { timeout: 20_000 }).toContain('the disk is full');
    await second.stop();
    expect(second.output.stderr).not.toMatch(/\n\s+at /);
    expect(second.child.signalCode).toBe(manner === 'kill' ? 'SIGKILL' : null);
    if (manner === 'full')
      expect([second.child.exitCode, second.output.stderr]).toEqual([
        1,
        expect.stringContaining('the disk is full'),
      ]);
    rmSync(folder.at('fault'));

    const { page } = await openApp(folder);
    const { settings, progress, tunes } = page.told;
    expect([
      page.documents.at(-1).text,
      settings.lesson,
      progress.lessons.at(-1).id,
      tunes.current.notes,
      page.cardFiles.at(-1),
    ]).toEqual(['good', 'good', 'good', 'good', 'GOOD']);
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
  for (const change of Object.values(CHANGES)) await change(app.page, 'late');
  const files = ['work.json', 'settings.json', 'progress.json', 'tunes.json', 'unsaved-card.img'];
  for (const name of files) expect(app.page.notices.join()).toContain(name);
  rmSync(folder.at('fault'));
  const has = (name) => existsSync(folder.at(`home/${name}`)) && folder.read(`home/${name}`).includes('late');
  await expect.poll(() => files.filter(has), { timeout: 20_000, interval: 300 }).toEqual(files);
});
