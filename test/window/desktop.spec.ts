import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startServer, startTec7, tec7 } from '../support/cli';
import { Page } from '../support/page';
import { ROOT } from '../support/system';
import { chooseFromMenu, expect, test } from './fixtures';

test.describe(() => {
  test.use({ launchFiles: { '課題 1.t7': '; first\n\tLD G0,#5AH\n\tHALT\n' } });

  test('files from the system open in the one window, as if dropped @electron-only', async ({
    app: { electron, launchAgain },
    page,
    student,
    home,
  }) => {
    const openAsMacOs = (path: string) =>
      electron.evaluate(({ app }, path) => void app.emit('open-file', { preventDefault() {} }, path), path);
    await expect(page.getByRole('heading', { name: '課題 1.t7' })).toBeVisible();
    await student.press('RUN');
    await student.sees('D', 0x5a);

    await page.getByText('; first').click();
    await page.keyboard.insertText('!');
    writeFileSync(join(home, 'second.t7'), '; second');
    expect(await launchAgain('second.t7')).toBe(0);
    await expect(page.getByText('; second')).toBeVisible();
    await expect(page.getByRole('tab', { name: '課題 1.t7 not saved' })).toBeVisible();

    expect(await launchAgain(pathToFileURL(join(ROOT, 'assets/tunes/mary.tune')).href)).toBe(0);
    await expect(page.getByRole('tab', { name: 'Organ' })).toHaveAttribute('aria-selected', 'true');
    await openAsMacOs(join(ROOT, 'assets/lessons/01-binary.lesson'));
    await expect(page.getByRole('heading', { name: 'Binary numbers' })).toBeVisible();
    for (const name of ['gone.tec7', 'gone.t7']) {
      await openAsMacOs(join(home, name));
      await expect(page.getByText(`${name}: no such file`)).toBeVisible();
    }
    tec7(['card', 'new', join(home, 'class.img')]);
    await openAsMacOs(join(home, 'class.img'));
    await page.getByRole('tab', { name: 'Card' }).click();
    await expect(page.getByText('class.img').first()).toBeVisible();
    expect(electron.windows()).toHaveLength(1);
  });
});

test('the menu follows the language, undoes typing, and zooms to 200% @electron-only', async ({
  app: { electron },
  page,
  student,
}) => {
  await student.startWriting();
  await page.keyboard.type('NO ; typed');
  await chooseFromMenu(electron, 'Undo');
  await expect(page.locator('.cm-content')).not.toContainText('typed');
  await chooseFromMenu(electron, 'Redo');
  await expect(page.locator('.cm-content')).toContainText('typed');

  await student.set('Language', 'ja');
  await expect
    .poll(() => electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label)))
    .toContain('ファイル');
  const ratio = () => page.evaluate(() => devicePixelRatio);
  const actual = await ratio();
  for (let step = 0; step < 5; step++) await chooseFromMenu(electron, '拡大');
  await expect.poll(ratio).toBeCloseTo(2 * actual);
  await chooseFromMenu(electron, '実際のサイズ');
  await expect.poll(ratio).toBeCloseTo(actual);
});

test('a page whose process dies comes back as it was, and asks if it keeps dying @electron-only', async ({
  app: { electron },
  page,
  student,
  home,
}) => {
  await student.startWriting();
  await page.keyboard.type('LD G0,#0ABH ; unsaved');
  await page.keyboard.press('F5');
  await student.sees('D', 0xab);
  await expect.poll(() => readFileSync(join(home, 'work.json'), 'utf8')).toContain('; unsaved');

  // Playwright gives a crashed page up for good, so the new one is seen from the main process.
  const crash = () =>
    electron.evaluate(async ({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      await new Promise((resolve) => webContents.once('did-finish-load', resolve));
    });
  const inPage = (script: string) =>
    electron.evaluate(
      ({ BrowserWindow }, script) => BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(script),
      script,
    );
  await electron.evaluate(({ dialog }) => {
    globalThis.asked = [];
    dialog.showMessageBox = async (_, { message }) => (globalThis.asked.push(message), { response: 0 });
  });

  await crash();
  await expect.poll(() => inPage('document.body.innerText')).toMatch(/; unsaved[^]*was reloaded/);
  expect(await inPage(`document.querySelector('[data-lamp=D7]').dataset.lit`)).toBe('true');
  await crash();
  expect(await electron.evaluate(() => globalThis.asked)).toEqual([]);
  await crash();
  expect(await electron.evaluate(() => globalThis.asked)).toEqual(['The window keeps stopping.']);
});

test('tec7 serve hands its file to the app that has the data folder @electron-only', async ({
  page,
  home,
}) => {
  writeFileSync(join(home, 'a.t7'), '; handed over');
  const refused = await startServer(home);
  expect([await refused.exited, refused.output.stderr]).toEqual([
    1,
    expect.stringContaining('the desktop app'),
  ]);
  expect(await startTec7(['serve', join(home, 'a.t7')], { TEC7_HOME: home }).exited).toBe(0);
  await expect(page.getByText('; handed over')).toBeVisible();
});

test('the app saves when its terminal closes, and then yields to tec7 serve @electron-only', async ({
  app,
  student,
  home,
}) => {
  test.skip(process.platform === 'win32', 'Windows has no SIGHUP');
  await student.setData(0xa5);
  await student.press('WRITE');
  await student.sees('D', 0xa5);
  const child = app.electron.process();
  child.kill('SIGHUP');
  await once(child, 'exit');

  const server = await startServer(home);
  const page = await Page.at(server.url);
  writeFileSync(join(home, 'a.t7'), '; for the server');
  const second = app.startAgain('a.t7');
  try {
    expect(page.told.view.lamps.data).toBe(0xa5);
    await expect.poll(() => page.told.handed?.name).toBe('a.t7');
  } finally {
    // It is showing where to go on.
    second.kill('SIGKILL');
    await server.stop();
  }
});
