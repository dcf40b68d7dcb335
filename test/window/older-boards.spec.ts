import { expect, test } from './fixtures';

test('the screen example moves to v1-vga, takes keys, and the debugger shows base and limit', async ({
  page,
  student,
}) => {
  await student.openExample('screen.s');
  await expect(page.getByText('now of revision v1-vga')).toBeVisible();
  const screen = page.getByRole('application', { name: 'Screen and keyboard' });
  await expect(screen).toContainText('ｺﾝﾆﾁﾊ!');
  await screen.click();
  await page.keyboard.type('red rose', { delay: 20 });
  await expect(screen).toContainText('RED ROSE');
  const corner = () =>
    screen.locator('canvas').evaluate((canvas) => {
      // The picture is 640 by 475, and is centred in whatever room there is.
      const scale = Math.min(canvas.width / 640, canvas.height / 475);
      const [x, y] = [canvas.width / 2 + 316 * scale, canvas.height / 2 + 233 * scale];
      return [...canvas.getContext('2d').getImageData(x, y, 1, 1).data];
    });
  expect(await corner()).toEqual([0, 0, 255, 255]);
  await page.keyboard.press('Enter');
  await expect.poll(corner).toEqual([0, 255, 0, 255]);

  await student.openExample('base-limit.s');
  await page.getByRole('tab', { name: 'TaC' }).click();
  await expect(page.getByRole('region', { name: 'Base and limit' })).toContainText('0000H–000BH');
  await expect(page.getByRole('button', { name: 'G0 = 002A' })).toBeVisible();
});
