import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from '../support/cli';
import { expect, test } from './fixtures';
import { Student } from './student';

for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
  test(`the text, the layout and the board are back after ${signal}`, async ({ page, student, home }) => {
    const folder = join(home, 'restarted');
    const kept = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');
    const first = await startServer(folder);
    await page.goto(first.url);
    await student.startWriting();
    await page.keyboard.type('LD G0,#0ABH ; unsaved');
    await page.keyboard.press('F5');
    await student.sees('D', 0xab);
    await expect.poll(() => kept('work.json')).toContain('; unsaved');
    if (signal === 'SIGKILL') await expect.poll(() => kept('desk.json')).toMatch(/13ABFF/i);
    await page.goto('about:blank');
    first.child.kill(signal);
    await first.exited;

    const second = await startServer(folder);
    try {
      await page.goto(second.url);
      await expect(page.getByText('; unsaved')).toBeVisible();
      await student.sees('D', 0xab);
      await expect(page.locator('[data-address="1"]')).toHaveText('AB');
    } finally {
      await page.goto('about:blank');
      await second.stop();
    }
  });
}

test('with the server gone, the text can be downloaded, leaving is questioned, and the page reconnects', async ({
  page: first,
  home,
}) => {
  // A page of its own, since failed connections are errors in its console.
  const page = await first.context().newPage();
  const student = new Student(page);
  const folder = join(home, 'restarted');
  const gone = await startServer(folder);
  await page.goto(gone.url);
  await student.startWriting();
  await gone.stop();
  await expect(page.getByRole('alert')).toContainText('has stopped');
  await page.keyboard.type('LD G0,#0ABH ; typed alone');

  for (const save of [
    () => page.keyboard.press('Control+s'),
    () => page.getByRole('button', { name: 'Download untitled.t7' }).click(),
  ]) {
    const [download] = await Promise.all([page.waitForEvent('download'), save()]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('; typed alone');
  }
  const [warning] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(warning.type()).toBe('beforeunload');
  await warning.dismiss();

  const back = await startServer(folder);
  try {
    await expect(page.getByRole('alert')).toBeHidden();
    await expect.poll(() => readFileSync(join(folder, 'work.json'), 'utf8')).toContain('; typed alone');
    await page.keyboard.press('F5');
    await expect(page.getByRole('button', { name: 'G0 = AB' })).toBeVisible();
  } finally {
    await page.close();
    await back.stop();
  }
});

test("two tabs show each other's typing, and each has its own debugger", async ({ page, student }) => {
  await student.startWriting();
  const other = await page.context().newPage();
  try {
    await other.goto(page.url());
    await page.bringToFront();
    await page.keyboard.type('LD G0,#0ABH ; from the first');
    await expect(other.getByText('; from the first')).toBeVisible();
    await other.getByText('; from the first').click();
    await other.keyboard.press('End');
    await other.keyboard.type(' and second');
    await other.getByRole('tab', { name: 'Last step' }).click();
    await expect(page.getByText('; from the first and second')).toBeVisible();
  } finally {
    await other.close();
  }
  await page.keyboard.press('F5');
  await expect(page.getByRole('button', { name: 'G0 = AB' })).toBeVisible();
  await expect(page.getByRole('tablist', { name: 'Open files' }).getByRole('tab')).toHaveCount(1);
});
