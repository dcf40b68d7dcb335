// `tec7 serve` as a process: ended and started again, with a second page, and beside a second process.
import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startServer } from '../support/cli';
import { Page } from '../support/page';
import { scratch } from '../support/scratch';

const onUnix = test.skipIf(process.platform === 'win32');

onUnix.each(['SIGINT', 'SIGHUP', 'SIGKILL'])(
  'what was typed in FILE is back when the same command follows %s',
  async (signal) => {
    const folder = scratch({ 'a.t7': '; on disk\n' });
    const first = await folder.serve([folder.at('a.t7')]);
    await first.page.type(first.page.documents[0].id, '; typed\n');
    await first.kill(signal);
    const { page } = await folder.serve([folder.at('a.t7')]);
    expect(page.documents).toMatchObject([{ text: '; on disk\n; typed\n', edited: true }]);
  },
);

onUnix('SIGHUP, even twice, leaves time for the last save', async () => {
  const folder = scratch();
  const first = await folder.serve();
  await first.page.send('board.switches', { data: 0xa5 });
  first.child.kill('SIGHUP');
  expect(await first.kill('SIGHUP')).toBe(0);
  expect((await folder.serve()).page.told.view.controls.data).toBe(0xa5);
});

test('--card keeps the unsaved card of that folder, and sets any other aside', async () => {
  const folder = scratch({ 'sd/a.txt': 'a', 'other/b.txt': 'b' });
  const first = await folder.serve(['--card', folder.at('sd')]);
  await (await first.page.powerOff()).putOnCard('NEW.TXT', 'precious');
  await first.stop();

  const second = await folder.serve(['--card', folder.at('sd')]);
  expect([second.page.cardFiles, second.page.told.card.unsaved]).toEqual([['A.TXT', 'NEW.TXT'], true]);
  await second.stop();

  const third = await folder.serve(['--card', folder.at('other')]);
  expect([third.page.cardFiles, third.page.notices]).toEqual([
    ['B.TXT'],
    [expect.stringContaining('kept as')],
  ]);
  const kept = /kept as (.*)/.exec(third.output.stderr)[1];
  expect(folder.tec7(['card', 'get', kept, 'new.txt', '-']).stdout).toBe('precious');
});

test("a second page can neither revert the first one's text nor blank its debugger", async () => {
  const folder = scratch({ 'a.t7': '; old\n' });
  const { page, url, stop } = await folder.serve([folder.at('a.t7')]);
  const other = await Page.at(url);
  const [{ id }] = page.documents;
  await page.type(id, '; new\n');

  await other.send('debugger.watch', {});
  for (const on of [false, true]) await other.send('board.power', { on });
  await other.save(id);
  await page.send('board.switches', { data: 1 });
  expect([folder.read('a.t7').toString(), other.documents[0].text]).toEqual([
    '; old\n; new\n',
    '; old\n; new\n',
  ]);
  expect([page.told.debug.registers.words.length > 0, other.told.debug]).toEqual([true, null]);
  await stop();
  expect((await folder.serve()).page.documents[0].text).toBe('; old\n; new\n');
});

test('the address is taken up again only if a page was left open', async () => {
  const folder = scratch();
  const first = await folder.serve();
  await first.stop();
  const second = await folder.serve();
  expect(second.url).toBe(first.url);
  await second.page.disconnect();
  // By the time a request has been answered, the server has seen the page go.
  await fetch(second.url);
  await second.stop();
  expect(new URL((await folder.serve()).url).pathname).not.toBe(new URL(first.url).pathname);
});

describe('a second process on the same data folder', () => {
  const again = (folder, ...args) =>
    startServer(folder.at('home'), {}, args).then(async (server) => ({
      ...server,
      status: await server.exited,
    }));

  test('hands its file and card to the first, and prints that address', async () => {
    const folder = scratch({ 'b.t7': '; b', 'sd/b.txt': 'b' });
    const { page, url } = await folder.serve();
    expect(await again(folder, folder.at('b.t7'), '--card', folder.at('sd'))).toMatchObject({
      status: 0,
      url,
    });
    await expect.poll(() => page.told.handed?.name).toBe('b.t7');
    await page.send('workspace.open', { kind: 'offered' });
    expect([page.documents[0].text, page.cardFiles]).toEqual(['; b', ['B.TXT']]);
  });

  test('fails if the first cannot do what it asks', async () => {
    const folder = scratch();
    const { url } = await folder.serve();
    const [port, missing] = [await again(folder, '--listen', '1'), await again(folder, folder.at('gone.t7'))];
    expect([port.status, port.output.stderr]).toEqual([1, expect.stringContaining(url)]);
    expect([missing.status, missing.output.stderr]).toEqual([
      1,
      expect.stringContaining('gone.t7: no such file'),
    ]);
  });

  onUnix('is refused while the first is suspended', async () => {
    const folder = scratch();
    const { child } = await folder.serve();
    child.kill('SIGSTOP');
    const { status, output } = await again(folder);
    expect([status, output.stderr]).toEqual([1, expect.stringContaining(`process ${child.pid}`)]);
  });

  test('of several that start at once after a kill, exactly one runs', async () => {
    const folder = scratch();
    await (await folder.serve()).kill('SIGKILL');
    const servers = await Promise.all([1, 2, 3, 4].map(() => folder.serve()));
    await expect
      .poll(() => servers.map(({ child }) => child.exitCode).sort(), { timeout: 20_000 })
      .toEqual([0, 0, 0, null]);
    expect(new Set(servers.map(({ url }) => url)).size).toBe(1);
  });

  test('is not blocked by a damaged lock, one from another computer, or a copy of a live one', async () => {
    const [folder, copy] = [scratch(), scratch({ 'home/lock/damaged': '{"sock' })];
    const { url } = await folder.serve();
    const [name] = readdirSync(folder.at('home/lock'));
    const entry = JSON.parse(folder.read(`home/lock/${name}`));
    writeFileSync(copy.at('home/lock/copied'), JSON.stringify(entry));
    writeFileSync(
      copy.at('home/lock/remote'),
      JSON.stringify({ ...entry, socket: '', computer: 'elsewhere' }),
    );
    utimesSync(copy.at('home/lock/remote'), 1, 1);
    const second = await copy.serve();
    expect([second.url === url, second.page.connected]).toEqual([false, true]);
    expect((await again(folder)).url).toBe(url);
  });
});
