// `tec7 serve` on Windows Node: its data folder, its lock and its page.
import { readdirSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Page } from '../support/page';
import { findChromium, lacking } from '../support/system';
import { inApp, NO_WINE, onWindows, PREFIX } from './wine';

const RELATIVE_HOME = { TEC7_HOME: 'home' };

describe.skipIf(NO_WINE)('under Wine', () => {
  test('the work is in %APPDATA%, and is back after Ctrl+C', async () => {
    const { serve } = onWindows({ '課題.t7': '; first' });
    const first = await serve(['課題.t7'], {});
    const page = await Page.at(first.url);
    await page.type(page.documents[0].id, ' 続き');
    expect((await first.stop('SIGINT')).status).toBe(0);

    const data = join(PREFIX, 'drive_c/users', userInfo().username, 'AppData/Roaming/tec7-workbench');
    expect(readFileSync(join(data, 'work.json'), 'utf8')).toContain('; first 続き');
    expect(readdirSync(join(data, 'lock'))).toEqual([]);
    expect((await Page.at((await serve([], {})).url)).documents[0].text).toBe('; first 続き');
  });

  test('a second process hands its file over the named pipe, and ends', async () => {
    const { serve, tec7, at, read, fullName } = onWindows({ '次 1.t7': '; second' });
    const { url } = await serve();
    const [entry] = readdirSync(at('home/lock'));
    expect(JSON.parse(read(`home/lock/${entry}`)).socket).toMatch(/^\\\\\.\\pipe\\/);
    const page = await Page.at(url);
    const second = await tec7(['serve', '--no-open', '次 1.t7'], { env: { TEC7_HOME: fullName('HOME') } });
    expect(second).toMatchObject({ status: 0, stdout: `${url}\n` });
    await expect.poll(() => page.told.handed?.name).toBe('次 1.t7');
  });

  test('after a kill, the stale lock blocks nothing and the unsaved card is back', async () => {
    const { serve, at } = onWindows();
    const first = await serve();
    await (await (await Page.at(first.url)).powerOff()).putOnCard('A.TXT', 'a');
    await first.stop('SIGKILL');
    const [stale] = readdirSync(at('home/lock'));

    const page = await (await Page.at((await serve()).url)).powerOff();
    expect(readdirSync(at('home/lock'))).toEqual([expect.not.stringMatching(stale)]);
    await page.putOnCard('B.TXT', 'b');
    await expect.poll(() => page.cardFiles).toEqual(expect.arrayContaining(['A.TXT', 'B.TXT']));
    expect(page.notices).toEqual([expect.stringContaining('is back in the slot')]);
  });

  test("a virus scanner's look at a source or at the data folder troubles nobody", async () => {
    const { serve, read } = onWindows({ 'a.t7': '; a' });
    const NODE_OPTIONS = `--require ${JSON.stringify(inApp('test/windows/scanner.cjs'))}`;
    const server = await serve(['a.t7'], { ...RELATIVE_HOME, NODE_OPTIONS });
    const page = await Page.at(server.url);
    const [{ id }] = page.documents;
    for (const more of ['b', 'c']) await page.type(id, more);
    await page.save(id);
    expect(server.output().stderr).toMatch(/scanned work.json: EPERM.*scanned a.t7: EPERM/s);
    expect([read('a.t7').toString(), page.notices]).toEqual(['; abc', []]);
  });

  test('work that cannot be saved while its file is open is reported, and saved afterwards', async () => {
    const { serve, read, hold } = onWindows({ 'a.t7': '; a' });
    const page = await Page.at((await serve(['a.t7'])).url);
    const [{ id }] = page.documents;
    await page.type(id, 'b');
    const release = await hold('home\\work.json', 'scanner');
    await page.type(id, 'c');
    await expect.poll(() => page.notices).toEqual([expect.stringMatching(/work.json: .* has it open/)]);
    await release();
    await expect.poll(() => read('home/work.json').toString()).toContain('; abc');
  });

  test.skipIf(NO_WINE || lacking('chromium', findChromium()))(
    'the page, in Chromium, edits, runs and saves a file',
    async () => {
      const { serve, read } = onWindows({
        '演習 1/main.t7': "\tLD\tG0,#'#'\r\n\tOUT\tG0,2\r\n\tHALT ; 終わり\r\n",
      });
      const { url } = await serve(['演習 1']);
      const browser = await chromium.launch({ executablePath: findChromium() });
      onTestFinished(() => browser.close());
      const page = await browser.newPage({ locale: 'en' });
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.setDefaultTimeout(60_000);
      await page.goto(url);

      await page.getByRole('tab', { name: 'Program' }).click();
      await page.getByText('; 終わり').click();
      await page.keyboard.press('End');
      await page.keyboard.insertText('です');
      await page.keyboard.press('F5');
      await expect
        .poll(() => page.locator('[data-terminal=emulator] .xterm-rows').innerText())
        .toContain('#');
      await page.keyboard.press('Control+s');
      await expect.poll(() => read('演習 1/main.t7').toString()).toMatch(/; 終わりです\r\n$/);
      expect(faults).toEqual([]);
    },
  );
});
