import { expect, test } from './fixtures';

test('C-- is written with help, and its names lead into headers', async ({ page, student }) => {
  const lines = page.locator('.cm-line');
  const errors = page.getByRole('list', { name: 'Errors and warnings' });
  const tab = (name: string) => page.getByRole('tab', { name });
  await student.choose('pair.hmm', '// Two numbers.\nstruct Pair { int left, right; };\nlong n;\n');
  await student.choose('main.cmm', '#include "pair.hmm"\n\nPair pair = { 1, 2 };\n');
  await expect(tab('main.cmm')).toHaveAttribute('aria-selected', 'true');
  await errors.getByRole('button', { name: /pair\.hmm.*line 3/s }).click();
  await expect(tab('pair.hmm')).toHaveAttribute('aria-selected', 'true');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('long');
  await page.keyboard.press('Control+/');
  await expect(lines.nth(2)).toHaveText('// long n;');

  await tab('main.cmm').click();
  await lines.last().click();
  await page.keyboard.type('public int main() {\nprin');
  await page.getByRole('option', { name: /^printf/ }).click();
  await page.keyboard.type('("%d", pair.');
  await page.getByRole('option', { name: 'right' }).click();
  await page.keyboard.type(');\nreturn 0;');
  await expect(errors).toBeHidden();
  expect((await lines.allTextContents()).slice(1)).toEqual([
    '#include <stdio.hmm>',
    '',
    'Pair pair = { 1, 2 };',
    'public int main() {',
    '  printf("%d", pair.right);',
    '  return 0;',
    '}',
  ]);
  await expect(page.locator('.cm-placed')).toContainText(/[\dA-F]{4} +\d+ B/);

  await lines.getByText('printf').hover();
  await expect(page.locator('.cm-help')).toContainText(/int printf\(.*Prints by a format/);
  await lines.getByText('printf').click({ modifiers: ['ControlOrMeta'] });
  await expect(tab('stdio.hmm')).toHaveAttribute('aria-selected', 'true');
  await expect(page.locator('.cm-content')).toBeFocused();
  await page.keyboard.type('x');
  await expect(lines.filter({ hasText: 'public int printf(' })).toBeInViewport();
  await page.keyboard.press('F5');
  await expect(page.getByText('exit status 0')).toBeVisible();
});
