// What a browser gives the page, and the desktop app must bring itself: context menus, dialogs and permissions.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chooseFromMenu, expect, launchElectron, test } from './fixtures';
import { Student } from './student';

/** A native menu cannot be clicked from here, so it is caught as it opens. */
async function rightClick(electron, target, position?) {
  await electron.evaluate(({ Menu }) => {
    globalThis.shownMenu = new Promise((resolve) => {
      Menu.prototype.popup = function () {
        resolve(this);
      };
    });
  });
  await target.click({ button: 'right', position });
  return {
    enabled: await electron.evaluate(async () =>
      (await globalThis.shownMenu).items.filter(({ enabled }) => enabled).map(({ label }) => label),
    ),
    choose: (label: string) =>
      electron.evaluate(async ({ BrowserWindow }, label) => {
        const [window] = BrowserWindow.getAllWindows();
        const item = (await globalThis.shownMenu).items.find((item) => item.label === label);
        item.click(undefined, window, window.webContents);
      }, label),
  };
}

const clipboardOf = (electron) => electron.evaluate(({ clipboard }) => clipboard.readText());

test('the editor and text fields have a context menu, in the chosen language @electron-only', async ({
  app: { electron },
  page,
  student,
}) => {
  test.skip(process.platform === 'darwin', 'macOS carries out the roles itself');
  await student.startWriting();
  const editor = page.locator('.cm-content');
  await page.keyboard.insertText('; 切り取る');
  const line = page.getByText('; 切り取る');
  const first = await rightClick(electron, line);
  expect(first.enabled).not.toContain('Cut');
  await first.choose('Select All');
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toContain('; 切り取る');
  await (await rightClick(electron, line)).choose('Cut');
  await expect(editor).not.toContainText('切り取る');
  await (await rightClick(electron, editor)).choose('Paste');
  await expect(editor).toContainText('; 切り取る');

  await page.getByRole('tab', { name: 'USB' }).click();
  await page.getByText('Another port').click();
  const field = await page.getByRole('textbox', { name: 'Path of the port' }).elementHandle();
  await student.set('Language', 'ja');
  await expect(page.getByRole('tab', { name: 'カード' })).toBeVisible();
  await (await rightClick(electron, field)).choose('貼り付け');
  await expect.poll(() => field.inputValue()).toContain('; 切り取る');
});

test("the terminal's context menu copies its selection, and pastes to the board @electron-only", async ({
  app: { electron },
  page,
  student,
}) => {
  test.skip(process.platform === 'darwin', 'macOS carries out the roles itself');
  await student.load('LD SP,#0DCH | L: CALL 0F6H | ADD G0,#1 | OUT G0,2 | JMP L');
  await student.press('RUN');
  await electron.evaluate(({ clipboard }) => clipboard.writeText('HAL'));
  const empty = await rightClick(electron, student.terminal);
  expect(empty.enabled).toEqual(['Paste']);
  await empty.choose('Paste');
  await expect(student.terminal).toContainText('IBM');

  const word = await page.locator('.xterm-rows').getByText('IBM').boundingBox();
  await page.mouse.dblclick(word.x + word.width - 4, word.y + word.height / 2);
  const selected = await rightClick(electron, student.terminal);
  expect(selected.enabled).toEqual(['Copy', 'Paste']);
  await selected.choose('Copy');
  await expect.poll(() => clipboardOf(electron)).toBe('IBM');
  await (await rightClick(electron, student.terminal)).choose('Paste');
  await expect(student.terminal).toContainText('IBMJCN');
});

test('dialogs open where they were last, after a restart too, with a relative TEC7_HOME @electron-only', async ({
  home,
}) => {
  const [programs, saved] = ['課題', 'saved'].map((name) => join(home, name));
  for (const folder of [programs, saved]) mkdirSync(folder);
  writeFileSync(join(programs, 'a.t7'), '; chosen');

  async function session(work) {
    const { electron, page, close } = await launchElectron(home, 'en', {}, 'data');
    await page.waitForSelector('[data-panel]');
    await new Student(page).goTo('Program');
    await electron.evaluate(({ dialog, session }) => {
      const answer = (options) => {
        globalThis.user.sees(options);
        return globalThis.user.path;
      };
      dialog.showOpenDialog = async (_, options) => ({ filePaths: [answer(options)].filter(Boolean) });
      dialog.showSaveDialog = async (_, options) => ({ filePath: answer(options) });
      session.defaultSession.on('will-download', (_, item) => {
        const options = item.getSaveDialogOptions();
        item.setSavePath(globalThis.user.path);
        item.once('done', () => answer(options));
      });
    });
    /** Gives the options of the dialog that `action` opens, in which the user picks `path`. */
    const pick = async (path: string | undefined, action) => {
      await electron.evaluate((_, path) => {
        globalThis.asked = new Promise((sees) => (globalThis.user = { path, sees }));
      }, path);
      await action();
      return electron.evaluate(() => globalThis.asked);
    };
    const open = () => chooseFromMenu(electron, 'Open Program…');
    const download = () => chooseFromMenu(electron, "Save the Board's State…");
    await work({ page, pick, open, download }).finally(close);
  }

  await session(async ({ page, pick, open, download }) => {
    await pick(join(programs, 'a.t7'), open);
    await expect(page.getByText('; chosen')).toBeVisible();
    expect(await pick(join(saved, 'b.tec7'), download)).toMatchObject({
      title: 'Save board.tec7',
      defaultPath: join(programs, 'board.tec7'),
    });
    expect(existsSync(join(saved, 'b.tec7'))).toBe(true);
  });
  expect(JSON.parse(readFileSync(join(home, 'data/dialogs.json'), 'utf8')).version).toBe(1);

  await session(async ({ page, pick, open, download }) => {
    expect((await pick(undefined, open)).defaultPath).toBe(programs);
    const saveAs = () => page.keyboard.press('Control+Shift+s');
    expect((await pick(undefined, saveAs)).defaultPath).toBe(join(programs, 'a.t7'));
    expect((await pick(join(saved, 'c.tec7'), download)).defaultPath).toBe(join(saved, 'board.tec7'));
    rmSync(saved, { recursive: true });
    const impossible = join(programs, 'a.t7', 'd.tec7');
    expect((await pick(impossible, download)).defaultPath).toBe(join(programs, 'board.tec7'));
    await expect(page.getByRole('alert')).toContainText('d.tec7: could not be saved');
  });
});

test('the page has no permissions @electron-only', async ({ page }) => {
  const states = await page.evaluate(() =>
    Promise.all(
      ['geolocation', 'microphone', 'clipboard-read'].map(
        async (name) => (await navigator.permissions.query({ name })).state,
      ),
    ),
  );
  expect(states).toEqual(['denied', 'denied', 'denied']);
});
