import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures';

const PROGRAM = `#include <string.hmm>
struct Point { int x; int y; };
Point origin = {1, 2};
int shift(Point p, int by) {
  p.x = p.x + by;
  return strLen("ab");
}
public int main() {
  for (int i = 1; i < 4; i = i + 1)
    shift(origin, i);
  return 0;
}
`;

test('C-- is stepped by statement both ways, with its variables, callers and assembly', async ({
  page,
  student,
}) => {
  const statement = page.locator('.cm-statement');
  const variables = page.getByRole('group', { name: 'Variables' });
  await student.goTo('Program');
  await student.choose('shift.cmm', PROGRAM);
  await expect(statement).toHaveText('i = 1');

  await page.locator('.cm-lineNumbers').getByText('6', { exact: true }).click();
  await page.getByRole('tab', { name: 'Breakpoints' }).click();
  await page.getByRole('textbox', { name: 'Condition for Line 6' }).fill('by == 2');
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'Variables' }).click();
  await page.keyboard.press('F6');
  await expect(variables).toContainText('{x: 4, y: 2}');

  await page.getByRole('checkbox', { name: 'Step into the library' }).check();
  await page.keyboard.press('F7');
  await expect(page.getByText('part of the library')).toBeVisible();
  await page.getByRole('button', { name: /^main\(\)/ }).click();
  await expect(page.locator('.cm-caller .cm-statement')).toHaveText('shift(origin, i)');
  const { width, height } = await statement.boundingBox();
  await statement.hover({ position: { x: width / 2, y: height / 2 } });
  await expect(page.locator('.cm-value')).toHaveText('origin = {x: 4, y: 2}');

  await variables.getByRole('button', { name: 'origin', exact: true }).click();
  await variables.getByRole('button', { name: 'Go back to where origin.x last changed' }).click();
  await expect(statement).toHaveText('p.x = p.x + by');
  await expect(variables).toContainText('{x: 2, y: 2}');
  await page.keyboard.press('Control+Shift+F8');
  await expect(statement).toHaveText('shift(origin, i)');

  await page.getByRole('tab', { name: 'Assembly' }).click();
  await expect(page.getByRole('group', { name: 'Stack frame' })).toContainText('i = 2');
  await page.getByText('CALL .shift').hover();
  await expect(page.locator('.cm-tied')).toHaveText('shift(origin, i)');
  const { violations } = await new AxeBuilder({ page }).include('[data-pane=debugger]').analyze();
  expect(violations).toEqual([]);
});
