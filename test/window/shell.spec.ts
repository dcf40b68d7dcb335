import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';

test('the page has no Node, and runs no inline script @electron', async ({ page }) => {
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  page.removeAllListeners('console');
  const ran = await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    return window.ran;
  });
  expect(ran).toBeUndefined();
});

test('settings are saved, and survive a reload', async ({ page, student, home }) => {
  await student.set('Theme', 'dark');
  await page.getByRole('button', { name: 'Console only' }).click();
  await page.getByRole('separator', { name: 'Width' }).press('ArrowLeft');
  await student.set('Language', 'ja');
  const path = join(home, 'settings.json');
  await expect
    .poll(() => existsSync(path) && JSON.parse(readFileSync(path, 'utf8')))
    .toMatchObject({
      theme: 'dark',
      boardSizes: { learn: 'console' },
      language: 'ja',
      splits: { learn: expect.closeTo(0.47) },
    });

  await page.reload();
  await expect(page.getByRole('switch', { name: '電源' })).toBeVisible();
  await expect(student.button('RESET')).toBeVisible();
  await expect(page.getByText('SPARTAN-6')).toHaveCount(0);
});

test('the Electron window is sandboxed, and its menu opens a file @electron-only', async ({
  page,
  app,
  home,
}) => {
  const preferences = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents()[0].getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });

  const path = join(home, '課題.t7');
  writeFileSync(path, ' HALT');
  await app.electron.evaluate(({ dialog, Menu }, path) => {
    dialog.showOpenDialog = async () => ({ filePaths: [path] });
    Menu.getApplicationMenu()
      .items.find(({ label }) => label === 'File')
      .submenu.items[0].click();
  }, path);
  await expect(page.getByRole('heading', { name: '課題.t7' })).toBeVisible();
});

test('a menu button keeps its focus, or its click, until the menus have loaded', async ({ page }) => {
  const help = page.getByRole('button', { name: 'Help', exact: true });
  const whileLoading = async (act) => {
    const held = new Promise((hold) => page.route('**/Dropdown-*.js', hold, { times: 1 }));
    await page.reload();
    const route = await held;
    await act();
    await route.continue();
  };
  await whileLoading(() => help.focus());
  await expect(help).toHaveAttribute('data-state', 'closed');
  await expect(help).toBeFocused();

  await whileLoading(() => help.click());
  await page.getByRole('menuitem', { name: 'Instruction reference' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('the panel works on a small first script, and keeps a drop and a key for the rest', async ({
  page,
  student,
}) => {
  const first = await page.locator('script[src]').evaluate((script) => script.src);
  expect((await (await page.request.get(first)).body()).length).toBeLessThan(200_000);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/second-part/, (route) => released.then(() => route.continue()));
  await page.reload();

  await student.setData(5);
  await student.press('WRITE');
  await student.sees('D', 5);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['\tHALT\n'], 'early.t7'));
    return transfer;
  });
  await page.dispatchEvent('[data-panel]', 'drop', { dataTransfer });
  await page.keyboard.press('Control+Comma');
  await expect(page.getByRole('dialog')).toBeHidden();

  release();
  await expect(page.getByRole('dialog', { name: 'Settings' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('heading', { name: 'early.t7' })).toBeVisible();
});
