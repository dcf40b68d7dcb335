import { expect, test } from './fixtures';

test('the System view shows a run that has ended, and goes back by keyboard and by pointer', async ({
  page,
  student,
}) => {
  await student.goTo('Program');
  await student.choose(
    'hi.cmm',
    '#include <stdio.hmm>\npublic int main() {\n  printf("hi\\n");\n  return 0;\n}\n',
  );
  await page.getByRole('heading', { name: 'hi.cmm' }).waitFor();
  await page.keyboard.press('F5');
  await expect(page.getByText('ended with exit status 0')).toBeVisible();
  await page.getByRole('tab', { name: 'System' }).click();
  const timeline = page.getByRole('region', { name: 'Timeline' });
  const plot = timeline.getByRole('application');
  const calls = timeline.getByRole('definition').nth(1);
  await expect(timeline.getByRole('term').last()).toHaveText('1 hi.exe');
  await expect(calls).toHaveText('4');

  await plot.focus();
  // From the timer's one tick, back over sleep and exit.
  for (const key of ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft'])
    await page.keyboard.press(key);
  await expect(timeline.locator('[aria-live]')).toContainText(/System call: ttyWrite.*1 hi.exe/);
  await page.keyboard.press('Enter');
  await expect(calls).toHaveText('2');
  await expect(page.getByRole('row', { name: 'hi.exe' })).toContainText('running');
  await expect(page.getByRole('img', { name: /^Pages of hi.exe: TLB: \w\wH/ })).toBeAttached();

  await plot.click({ position: { x: 2, y: 5 } });
  await expect(calls).toHaveText('0');
});
