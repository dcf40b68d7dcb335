import { readFileSync } from 'node:fs';
import { HERTZ, mistuning, notesIn } from '../support/pitch';
import { listen } from './ear';
import { expect, test } from './fixtures';

test("the keyboard sounds through the TeC, and keeps the computer's keys from the panel @alone @sound", async ({
  page,
  student,
}) => {
  const ear = await listen(page);
  await page.getByRole('tab', { name: 'Organ' }).click();
  await page.getByRole('button', { name: 'C4', exact: true }).click();
  await student.seesLamp('RUN');
  await page.keyboard.press('s');
  await page.keyboard.down('n');
  await expect(student.toggle('D7')).toBeChecked();
  await ear.forget();
  expect(mistuning(notesIn(await ear.record(2)).slice(-1), [HERTZ.A])).toBeLessThan(0.01);
  await page.keyboard.up('n');
  await expect(student.toggle('D7')).not.toBeChecked();
});

test('a tune is edited in the roll and as text, played, saved and opened', async ({ page, student }) => {
  const notes = page.getByRole('textbox', { name: 'Notes' });
  await page.getByRole('tab', { name: 'Organ' }).click();
  await notes.fill('ドレ R');
  await expect(page.getByRole('alert')).toContainText('cannot play a rest');
  await notes.fill('ドレ---');
  await page.locator('[data-roll]').click({ position: { x: 300, y: 155 } });
  await page.locator('[data-roll]').click({ position: { x: 40, y: 205 } });
  await expect(notes).toHaveValue('E4レ--- A4');
  await expect(page.getByText('Table: 11 of 128 bytes')).toBeVisible();
  await page.getByRole('button', { name: 'Write and play' }).click();
  await expect(page.locator('.note.sounding')).toBeVisible();

  const saved = async (item) => {
    const download = page.waitForEvent('download');
    await student.pick('File', item);
    return readFileSync(await (await download).path());
  };
  expect((await saved('Export WAV…')).length / 96_000).toBeCloseTo(3, 1);
  const file = await saved('Save…');
  await notes.fill('');
  await student.choose('mine.TUNE', file);
  await expect(notes).toHaveValue('E4レ--- A4');
});

test('a table that is keyed in shows as notes', async ({ page, student }) => {
  await student.restartAs('demo1');
  await page.getByRole('tab', { name: 'Organ' }).click();
  await student.press(...Array(5).fill('RIGHT'));
  for (const byte of [0xc4, 0x9c]) {
    await student.setData(byte);
    await student.press('WRITE');
  }
  await expect(page.getByRole('group', { name: 'In memory' })).toContainText('G4');
  await page.getByRole('button', { name: 'Take into the editor' }).click();
  await page.getByRole('button', { name: '1000 0011 1110 1000' }).click();
  await expect(page.getByRole('textbox', { name: 'Notes' })).toHaveValue('G4 C4');
  await student.setSpeed('1000');
  await student.press('RUN');
  await expect(page.locator('code[aria-current=true]')).toHaveText('G4');
});

test('the first key works from the TaC, and a program run afterwards has its terminal', async ({
  page,
  student,
}) => {
  await student.restartAs('tac');
  await expect(student.terminal).toContainText('KERNEL.BIN');
  await page.getByRole('tab', { name: 'Organ' }).click();
  await page.getByRole('button', { name: 'C4', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Machine' })).toHaveText('DEMO1');
  await student.openExample('hello.t7');
  await page.keyboard.press('F5');
  await expect(student.terminal).toContainText(/hello/i);
});
