import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from '../support/cli';
import { expect, test } from './fixtures';

for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
  test(`the text, the layout and the board are back after ${signal}`, async ({ page, student, home }) => {
    const folder = join(home, 'restarted');
    const kept = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');
    const first = await startServer(folder);
    await page.goto(first.url);
    await student.startWriting();
    await page.keyboard.type('LD G0,#0ABH ; unsaved');
    await page.getByRole('tab', { name: 'Memory' }).click();
    await page.keyboard.press('F5');
    await student.sees('D', 0xab);
    await expect.poll(() => kept('work.json')).toContain('"loadedText":"');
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
