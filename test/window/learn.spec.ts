import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';

test('the first lesson is done on the board, with a hint, and stays done @electron', async ({
  page,
  student,
}) => {
  const step = page.locator('li[aria-current=step]');
  await page.getByRole('button', { name: 'Learn the panel' }).click();
  await page.getByRole('button', { name: 'Hint' }).click();
  await expect(step).toContainText('5 is 4 + 1');
  for (const [done, byte] of [5, 100, 0xa5].entries()) {
    await student.setData(byte);
    await expect(step).toContainText(`${done + 2} / 4`);
  }
  await student.press('RUN');
  await student.setData(0x58);
  await expect(step).toContainText('Lesson complete');
  await page.getByRole('button', { name: 'All lessons' }).click();
  await page.reload();
  await expect(page.getByRole('button', { name: 'Start lesson 2' })).toBeVisible();
});

test("a teacher's lesson opens, and its text stays text", async ({ page, student }) => {
  const steps = [{ say: '<img src=x>', when: 'SWITCHES == 1' }];
  await student.choose(
    'a.lesson',
    JSON.stringify({ format: 'tec7-lesson', version: 1, id: 'a', title: 'Mine', intro: '', steps }),
  );
  await expect(page.getByText('<img src=x>')).toBeVisible();
  await student.setData(1);
  await expect(page.getByText('Lesson complete')).toBeVisible();
});

test('the coach marks each control, catches a slip, and prints its worksheet', async ({ page, student }) => {
  const marked = page.locator('[data-marked]');
  await student.load('LD G0,#6 | HALT');
  await page.getByRole('tab', { name: 'Learn' }).click();
  await page.getByRole('tab', { name: 'Key-in coach' }).click();
  await page.getByRole('button', { name: /guide me/ }).click();
  await expect(marked).toHaveAttribute('data-marked', 'RIGHT');
  await student.press(...Array(5).fill('RIGHT'));
  await expect(marked).toHaveCount(3);
  await student.setData(0x12);
  await student.press('WRITE');
  await expect(page.getByText('00H is wrong: it should have D0=1')).toBeVisible();
  await page.getByRole('button', { name: 'Check memory' }).click();
  await expect(page.getByText('01H: it should have D2=1, D1=1')).toBeVisible();
  await student.press('DECA');
  for (const byte of [0x13, 6, 0xff]) {
    await student.setData(byte);
    await student.press('WRITE');
  }
  await expect(page.getByText('Memory matches')).toBeVisible();

  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('[data-panel]')).toBeHidden();
  await expect(page.getByRole('row', { name: '00 0001 0011 13 LD G0,#6' })).toBeVisible();
});

test('a timed drill counts right answers, and ends @clock', async ({ page }) => {
  await page.clock.install();
  await page.getByRole('tab', { name: 'Learn' }).click();
  await page.getByRole('tab', { name: 'Drills' }).click();
  await page.getByRole('combobox', { name: 'Drill' }).selectOption('lamps');
  await page.getByRole('button', { name: 'One-minute trial' }).click();
  for (const error of [0, 1, 0]) {
    const lamps = await page.getByRole('img', { name: /^[01]{4} [01]{4}$/ }).getAttribute('aria-label');
    await page
      .getByRole('textbox', { name: 'Your answer' })
      .fill(String(parseInt(lamps.replace(' ', ''), 2) + error));
    await page.keyboard.press('Enter');
  }
  await page.clock.runFor(61_000);
  await expect(page.getByText('Time! 2 right.')).toBeVisible();
});

test('a failing case is found, and opened in the debugger with its past', async ({ page, student, home }) => {
  const folder = join(home, '課題');
  mkdirSync(folder);
  for (const n of [2, 5]) {
    writeFileSync(join(folder, `n${n}.in`), `$SERIAL-MODE UDEC\n$DATA-SW 1\n$SERIAL 9, ${n}\n$RUN\n`);
    writeFileSync(join(folder, `n${n}.out`), `${2 * n}\n`);
  }
  await student.load('LD SP,#0DCH | CALL 0F6H | CALL 0F6H | ADD G0,#2 | OUT G0,2 | HALT');
  await page.getByRole('tab', { name: 'Tests' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /folder of cases/ }).click();
  await (await chooser).setFiles(folder);
  await expect(page.getByText('1 of 2 passed')).toBeVisible();
  await expect(page.getByText('expected "10\\n", got "7\\n"')).toBeVisible();

  await page.getByRole('button', { name: 'Debug n5' }).click();
  await student.sees('D', 7);
  await expect(student.toggle('D0')).toBeChecked();
  for (let i = 0; i < 3; i++) await page.keyboard.press('Shift+F7');
  await expect(page.locator('.cm-next')).toContainText('ADD');
  await student.sees('D', 5);
});

test('the Tests view runs the cases of subfolders, and leaves no file unexplained', async ({
  page,
  student,
}, info) => {
  const folder = info.outputPath('cases');
  mkdirSync(join(folder, 'more'), { recursive: true });
  const script = '$RUN\n$WAIT STOP\n$PRINT G0\n';
  const files = {
    'a.in': script,
    'a.out': '1\n',
    'more/b.in.txt': script,
    'more/b.out': '2\n',
    'notes.md': 'Hello',
  };
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const choose = async () => {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: /folder of cases/ }).click();
    await (await chooser).setFiles(folder);
  };
  await student.load('LD G0,#1 | HALT');
  await page.getByRole('tab', { name: 'Tests' }).click();
  await choose();
  await expect(page.getByText('1 of 2 passed')).toBeVisible();
  await expect(page.getByText('cases/notes.md: warning: not used')).toBeVisible();

  writeFileSync(join(folder, 'c.txt'), script);
  await choose();
  await expect(page.getByText('cases/c.txt: this is a test script')).toBeVisible();
  await expect(page.getByText('1 of 2 passed')).toBeHidden();
});
