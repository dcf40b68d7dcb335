import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { SET_FORMAT } from '../../core/tools/exercises/exercise-set';
import { ADDS_TWO, DOUBLE, ENDLESS, handIn, SET, TRIPLE } from '../support/class-work';
import { zipOf } from '../support/zips';
import { expect, test } from './fixtures';

async function drop(target, name: string, contents: string | Uint8Array) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(contents)]],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

/** With model answers it is a teacher's copy, which opens in Teach. */
async function openMarking(page, seconds = 2) {
  const problems = SET.problems.map((problem) => ({ ...problem, seconds, model: [' HALT'] }));
  await drop(page.locator('body'), 'a.problems', SET_FORMAT.write({ ...SET, problems }));
  await page.getByRole('tab', { name: 'Mark', exact: true }).click();
  return page.locator('[data-marking]');
}

const CLASS = zipOf({
  '<b>Ann/a.answers': handIn('Ann', { double: DOUBLE, triple: TRIPLE }),
  'Bo/double.t7': ADDS_TWO,
  'Bo/notes.pdf': '',
  'Cy.zip': zipOf({ 'double.t7': ENDLESS, 'triple.t7': TRIPLE }),
});

test(
  'a dropped zip is marked, and a cell leads to the debugger and back',
  { tag: '@electron' },
  async ({ page }) => {
    const view = await openMarking(page);
    await drop(view, 'class.zip', CLASS);
    const rows = view.locator('tbody tr');
    await expect(rows).toHaveText([
      /<b>Ann\s*2\s*4\s*✓\s*✓/,
      /Bo\s*0\s*1\s*1\/2\s*–/,
      /Cy\s*1\s*2\s*0\/2\s*✓/,
    ]);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(view.getByRole('tabpanel')).toContainText('did not halt');
    await view.getByRole('tab', { name: 'Not graded' }).click();
    await expect(view.getByRole('tabpanel')).toContainText('class.zip/Bo/notes.pdf');

    await view.getByRole('button', { name: 'Solved', exact: true }).click();
    await expect(rows.getByRole('rowheader')).toHaveText(['Bo', 'Cy', '<b>Ann']);
    await view.getByRole('button', { name: /^Cy, Times two/ }).press('ArrowUp');
    const cell = view.getByRole('button', { name: /^Bo, Times two: 1 of 2 cases passed. Case n=10/ });
    await expect(cell).toBeFocused();
    await cell.press('Enter');
    await expect(page.locator('.cm-content')).toContainText('#2');
    await expect(page.getByText('Stops the CPU').first()).toBeVisible();
    await expect(page.getByText(/expected "20\\n", got "12\\n"/).first()).toBeVisible();

    await page.getByRole('tab', { name: 'Teach' }).click();
    await expect(cell).toBeFocused();
  },
);

test('marking can be cancelled, a bad zip is refused, and the marks are exported', async ({ page }) => {
  const view = await openMarking(page, 60);
  const slow = Array.from({ length: 200 }, (_, i) => [`${i}/double.t7`, ENDLESS]);
  await drop(view, 'slow.zip', zipOf(Object.fromEntries(slow)));
  await expect(view).toContainText(/\d of 200 students/);
  await view.getByRole('button', { name: 'Cancel' }).click();
  await drop(view, 'cut.zip', CLASS.subarray(0, 99));
  await expect(page.getByRole('alert')).toContainText('cut.zip: the zip is damaged');

  await drop(view, 'Bo_double.t7', ADDS_TWO);
  const downloaded = page.waitForEvent('download');
  await view.getByRole('button', { name: 'Export CSV' }).click();
  expect(readFileSync(await (await downloaded).path(), 'utf8')).toContain('\r\n"Bo",0,1,1,"",""\r\n');
  expect((await new AxeBuilder({ page }).include('[data-marking]').analyze()).violations).toEqual([]);
});

test('a model that fails its own cases is pointed out, until the class is marked again', async ({ page }) => {
  const view = await openMarking(page);
  await drop(view, 'Bo_double.t7', DOUBLE);
  await expect(view).toContainText('model answer fails problem 1, 2,');
  await view.getByRole('button', { name: 'Open the problem' }).click();
  await page.getByLabel('Model answer').fill(DOUBLE);
  await page.getByRole('tab', { name: 'Mark', exact: true }).click();
  await view.getByRole('button', { name: 'Mark again' }).click();
  await expect(view).toContainText('model answer fails problem 2,');
});

test('hand-ins for another set say so at once', async ({ page }) => {
  const view = await openMarking(page);
  await drop(view, 'a.answers', handIn('Ann', { double: DOUBLE }, 'week2'));
  await expect(view.getByRole('tabpanel')).toContainText('a hand-in for another set');
});
