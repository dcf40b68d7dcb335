import { SAVED_AS } from '../support/encodings';
import { expect, test } from './fixtures';

test('the terminal talks to a program, and keeps the keys from the panel', async ({ page, student }) => {
  await page.getByRole('tab', { name: 'Program' }).click();
  await page.getByRole('button', { name: /^echo.t7/ }).click();
  await expect(page.getByText(/Loaded \d+ bytes/)).toBeVisible();
  await student.press('RUN');
  await student.terminal.click();
  await page.keyboard.type('stop x1');
  await expect(student.terminal).toContainText('STOP X1');
  await student.seesLamp('RUN');

  await page.reload();
  await expect(student.terminal).toContainText('STOP X1');
});

test('STOP ends an endless print loop at unlimited speed @electron', async ({ page, student }) => {
  await student.load(`L: IN G1,3 | AND G1,#80H | JZ L | LD G2,#'x' | OUT G2,2 | JMP L`);
  await student.setSpeed('max');
  await student.press('RUN');
  await expect(student.terminal).toContainText('x'.repeat(60));
  await page.waitForTimeout(1000);
  await student.press('STOP');
  await student.seesLamp('RUN', false);
});

test('a dropped .bin is loaded, shown as source, and followed at a slow speed @electron', async ({
  page,
  student,
}) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.of(0x20, 5, 0x00, 0x00, 0x13, 0x5a, 0xff)], '課題 1.BIN'));
    return transfer;
  });
  await page.dispatchEvent('[data-panel]', 'drop', { dataTransfer });
  await expect(page.getByText('Loaded 5 bytes at 20H')).toBeVisible();
  await student.setSpeed('1');
  await student.press('RUN');
  await page.waitForFunction(() => document.querySelector('.cm-next')?.textContent.includes('G0,#5AH'));
  await student.sees('D', 0x5a);
});

test('errors are shown in place, as text, in either language, and the board is left alone', async ({
  page,
  student,
}) => {
  await student.load('LD G0,#7 | HALT');
  await student.choose('bad.t7', SAVED_AS.Shift_JIS('; <img src=x> 合計\n LD\u3000G0,#1\n'));
  await expect(page.getByText(/line 2, column 4:\s+full-width space/)).toBeVisible();
  await expect(page.getByText('; <img src=x> 合計')).toBeVisible();
  await student.set('Language', 'ja');
  await expect(page.getByText('全角スペースがあります')).toBeVisible();
  await student.press('RUN');
  await student.sees('D', 7);
});

test('a file that is no program gets a message', async ({ page, student }) => {
  await student.choose('photo.jpg', 'x');
  await expect(page.getByRole('alert')).toContainText('photo.jpg: not a program file');
});

test('a program opened in DEMO2, which has no room for it, moves the jumper', async ({ page, student }) => {
  await page.getByRole('button', { name: 'Hear the organ' }).click();
  await student.seesLamp('RUN');
  await student.load('LD G0,#9 | HALT');
  await expect(page.getByText('The jumper was moved')).toBeVisible();
  await student.press('RUN');
  await student.sees('D', 9);
});
