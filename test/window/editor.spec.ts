import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SAVED_AS } from '../support/encodings';
import { expect, test } from './fixtures';

test('a program is written with help, mended, and run with one key @electron', async ({ page, student }) => {
  await student.startWriting();
  await page.keyboard.type('LD GO,#5');
  await expect(page.getByText(/line 1, column 5:.*G0/s)).toBeVisible();
  for (let i = 0; i < 4; i++) await page.keyboard.press('Backspace');
  await page.keyboard.type('0,#5\n shl');
  await page.getByRole('option', { name: /^SHLA/ }).click();
  await page.keyboard.type(' G0');
  await expect(page.getByRole('list', { name: 'Errors and warnings' })).toBeHidden();
  await expect(page.locator('.cm-placed')).toContainText('00: 13 05');
  await page.getByRole('checkbox', { name: 'Binary' }).check();
  await expect(page.locator('.cm-placed')).toContainText('02: 1001 0000');

  await page.locator('.cm-line').getByText('SHLA').hover();
  await expect(page.locator('.cm-help')).toContainText(/1001.*flags C/s);
  await page.keyboard.press('F5');
  await student.sees('D', 10);
});

test('an input method composes Japanese in a comment, and its keys leave the panel alone', async ({
  page,
  student,
}) => {
  await student.startWriting();
  await page.keyboard.type('NO ; ');
  const input = await page.context().newCDPSession(page);
  for (const text of ['ご', 'ごう', 'ごうけい', '合計'])
    await input.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await input.send('Input.insertText', { text: '合計' });
  await page.keyboard.type('1');
  await expect(page.locator('.cm-line').first()).toHaveText('\tNO ; 合計1');
  await expect(student.toggle('D7')).not.toBeChecked();
});

test('F12 goes to the label under the cursor', async ({ page, student }) => {
  await student.load(`JMP FAR| ${'NO | '.repeat(100)}FAR: HALT`);
  await page.locator('.cm-line').first().click();
  await page.keyboard.press('F12');
  await expect(page.locator('.cm-line', { hasText: /FAR\s+HALT/ })).toBeInViewport();
});

test('each file has a tab with its own undo, and only closing one asks about its edits', async ({
  page,
  student,
}) => {
  await student.startWriting();
  await page.keyboard.type('NO ; precious');
  await student.openExample('sum.t7');
  const tab = page.getByRole('tab', { name: 'untitled.t7' });
  await tab.click();
  await page.getByText('; precious').click();
  await page.keyboard.press('Control+z');
  await expect(page.getByText('; precious')).toBeHidden();
  await page.keyboard.press('Control+y');

  await tab.getByTitle('Close').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('; precious')).toBeVisible();
  await tab.press('Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click();
  await expect(page.getByRole('tablist', { name: 'Open files' }).getByRole('tab')).toHaveText(['sum.t7']);
});

test("a folder's files make one TaC program, with errors, margin and breakpoints in each", async ({
  app,
  page,
  student,
  home,
}) => {
  const folder = join(home, '課題');
  mkdirSync(folder);
  writeFileSync(join(folder, 'main.s'), '\tLD\tG0,#3\n\tCALL\ttwice\n\tHALT\n');
  writeFileSync(join(folder, 'lib.s'), 'twice\tNO\n\tADD\tG0,G0\n\tRETT\n');
  await page.getByRole('tab', { name: 'Program' }).click();
  await app.electron?.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ filePaths: [path] });
  }, folder);
  const chooser = app.electron ? undefined : page.waitForEvent('filechooser');
  await student.pick('File', 'Open a folder…');
  await (await chooser)?.setFiles(folder);

  await expect(page.getByRole('tab', { name: 'main.s', selected: true })).toBeVisible();
  await expect(page.locator('.cm-lintRange')).toHaveCount(0);
  await page.getByRole('button', { name: /lib.s Error, line 3/ }).click();
  await expect(page.locator('.cm-lintRange')).toHaveText('RETT');
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await expect(page.locator('.cm-placed')).toContainText('0008: 00 00');
  await page.locator('.cm-lineNumbers').getByText('2', { exact: true }).click();

  await page.getByRole('tab', { name: 'main.s' }).click();
  await expect(page.locator('.cm-breakpoints')).not.toContainText('●');
  await page.keyboard.press('F5');
  await expect(page.locator('.cm-next')).toContainText('ADD');
  await page.keyboard.press('Shift+F8');
  await expect(page.locator('.cm-next')).toContainText('HALT');
  await expect(page.getByRole('button', { name: 'G0 = 0006' })).toBeVisible();
});

test('a file on disk is saved as it came, and follows other editors @electron', async ({
  app: { electron },
  page,
  home,
}) => {
  test.skip(!electron, 'a browser has no paths');
  const path = join(home, '課題 1.t7');
  writeFileSync(path, SAVED_AS.Shift_JIS('; 合計\r\n\tHALT\r\n'));
  await electron.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
  }, path);
  await page.keyboard.press('Control+o');
  await page.getByText('; 合計').click();
  await page.keyboard.press('End');
  await page.keyboard.insertText('値');
  await page.keyboard.press('Control+s');
  await expect.poll(() => readFileSync(path)).toEqual(SAVED_AS.Shift_JIS('; 合計値\r\n\tHALT\r\n'));

  writeFileSync(path, '; from outside\n\tNO\n');
  await expect(page.getByText('; from outside')).toBeVisible();

  // A file handed to the page, as by a drop, keeps its place on the disk too.
  const dropped = join(home, 'dropped.t7');
  writeFileSync(dropped, '; dropped');
  await page.locator('#program-file').setInputFiles(dropped);
  await page.getByText('; dropped').click();
  await page.keyboard.insertText('!');
  await page.keyboard.press('Control+s');
  await expect.poll(() => readFileSync(dropped, 'utf8')).toContain('!');
});

test('after a power cycle the program is no longer said to be loaded', async ({ page, student }) => {
  await student.load('HALT');
  await expect(page.getByText('Loaded 1 byte at 00H')).toBeVisible();
  await student.restartAs('demo1');
  await expect(page.getByText('This text has not been loaded yet')).toBeVisible();
});

test('full-width characters are mended with one click, and the comment is left alone', async ({
  page,
  student,
}) => {
  await student.choose('a.t7', '\u3000ＬＤ\u3000Ｇ０，＃’A’\u3000；ロード、する\n HALT');
  await expect(page.getByRole('list', { name: 'Errors' })).toContainText('full-width space');
  await page.getByRole('button', { name: 'Change to half-width' }).click();
  await expect(page.locator('.cm-line').first()).toHaveText(" LD G0,#'A' ;ロード、する");
  await page.keyboard.press('F5');
  await student.sees('D', 0x41);
});

test('an instruction typed at the very left is moved in, a label is not, and Step loads an empty board', async ({
  page,
  student,
}) => {
  await student.startWriting();
  await page.keyboard.type('LD G0,#5\nSUB SUB G0,#1 \nNO\nADD G0,#2 ');
  await expect(page.locator('.cm-line')).toHaveText([/^\tLD/, /^SUB SUB/, /^\tNO/, /^\tADD/, /^\tHALT/, '']);
  await page.keyboard.press('F7');
  await student.sees('D', 5);
  await page.keyboard.press('F6');
  await student.sees('D', 6);
  await expect(page.getByText('The program has ended, at its HALT')).toBeVisible();
});
