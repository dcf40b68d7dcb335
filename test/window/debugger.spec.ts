import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';

test('a loop is stopped on a condition, explained, and walked backwards @electron', async ({
  page,
  student,
}) => {
  await student.openExample('sum.t7');
  await page.locator('.cm-lineNumbers').getByText('9', { exact: true }).click();
  await page.getByRole('tab', { name: 'Breakpoints' }).click();
  await page.getByRole('textbox', { name: 'Condition for Line 9' }).fill('G1 == 8');
  await page.getByRole('tab', { name: 'Last step' }).click();
  await page.keyboard.press('F5');
  await expect(page.getByText('Stopped at the breakpoint at 08H.')).toBeVisible();
  await expect(page.locator('.cm-next')).toContainText('SUB');
  await expect(page.getByText('G0 went from 13H to 1BH.')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Column sum' })).toContainText('00011011');
  await student.sees('D', 27);

  await page.getByRole('button', { name: 'Back', exact: true }).click();
  await student.sees('D', 19);
  await student.press('RUN', 'RUN');
  await student.sees('D', 55);

  await page.locator('[data-address="15"]').click();
  await page.getByRole('button', { name: /last changed 0FH/ }).click();
  await expect(page.locator('.cm-next')).toContainText(/ST\s+G1,N/);
  await student.sees('D', 54);
});

test('registers and memory are edited, in any notation', async ({ page, student }) => {
  await student.load('ADD G0,80H | HALT');
  await page.getByRole('combobox', { name: 'Show numbers as' }).selectOption('signed');
  await page.getByRole('button', { name: 'G0 = 0' }).click();
  await page.keyboard.type('-3\n');
  await page.getByRole('textbox', { name: 'Go to an address' }).fill('80');
  await page.keyboard.press('Enter');
  await page.locator('[data-address="128"]').dblclick();
  await page.keyboard.type('10\n');
  await page.keyboard.press('F7');
  await expect(page.getByRole('button', { name: 'G0 = 7' })).toHaveClass(/changed/);
  await expect(page.getByRole('status', { name: 'Stopwatch' })).toContainText('7 states');
});

test('going back takes text off the terminal', async ({ page, student }) => {
  await student.load(`LD G1,#'A' | L: IN G0,3 | AND G0,#80H | JZ L
    OUT G1,2 | ADD G1,#1 | CMP G1,#'K' | JNZ L | HALT`);
  await student.press('RUN');
  await expect(student.terminal).toContainText('ABCDEFGHIJ');
  await page.locator('.cm-lineNumbers').getByText('2', { exact: true }).click();
  await page.getByRole('tab', { name: 'Breakpoints' }).click();
  await page.getByRole('textbox', { name: 'Condition for Line 2' }).fill("G1 == 'F'");
  await page.getByRole('button', { name: /^Back to the previous breakpoint/ }).click();
  // D and E had been handed to the serial line by then, and it goes on while the CPU is stopped.
  await expect(student.terminal).toHaveText(/IPLABCDE\s*$/);
  await page.getByRole('button', { name: 'Remove Line 2' }).click();
  await student.press('RUN');
  await expect(student.terminal).toHaveText(/IPLABCDEFGHIJ\s*$/);
});

test("a TLB miss is caught, and the TaC's table fills", async ({ page, student }) => {
  await student.openExample('mmu.s');
  await page.getByRole('tab', { name: 'TaC' }).click();
  await page.getByRole('tab', { name: 'Breakpoints' }).click();
  await page.getByRole('checkbox', { name: 'On any exception' }).check();
  await page.keyboard.press('F5');
  await expect(page.getByText('3000H → TLB miss')).toBeVisible();
  await page.keyboard.press('Shift+F8');
  await page.keyboard.press('F7');
  await expect(page.getByText('3000H → 4000H')).toBeVisible();
  await expect(page.getByRole('row', { name: '1 30 40 1 1 1 RW-' })).toBeVisible();

  await page.getByRole('grid').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight / 4 - 40));
  await expect(page.locator(`[data-address="${0x4001}"]`)).toHaveText('2A');
});

test('the connector feeds a program, and shows what it drives', async ({ page, student }) => {
  await student.openExample('pins.t7');
  await page.getByRole('tab', { name: 'I/O' }).click();
  await student.press('RUN');
  await page.getByRole('switch', { name: 'Input I7' }).click();
  await expect(page.getByRole('img', { name: 'O7 = 1' })).toBeVisible();
  await expect(page.locator('[data-trace=O7] path')).toHaveAttribute('d', /V1/);
  await page.getByRole('switch', { name: 'Input I7' }).click();
  await page.getByRole('slider', { name: 'Voltage on I0' }).fill('70');
  await expect(page.getByRole('img', { name: 'O6 = 1' })).toBeVisible();
});

test("the board's state is saved and opened, and a damaged file is refused", async ({ page, student }) => {
  await student.load('LD G0,#7 | HALT | LD G0,#8 | HALT');
  await student.press('RUN');
  await student.sees('D', 7);
  const download = page.waitForEvent('download');
  await student.pick('File', "Save the board's state…");
  const saved = readFileSync(await (await download).path());
  await student.press('RUN');
  await student.choose('cut.tec7', saved.subarray(0, 5000));
  await expect(page.getByRole('alert')).toContainText('cut.tec7');
  await student.sees('D', 8);
  await student.choose('board.tec7', saved);
  await student.sees('D', 7);
});
