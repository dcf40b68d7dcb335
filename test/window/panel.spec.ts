import { expect, test } from './fixtures';

const TO_MM = ['RIGHT', 'RIGHT', 'RIGHT', 'RIGHT', 'RIGHT'];

for (const language of ['en', 'ja']) {
  test.describe(`in ${language}`, () => {
    test.use({ language });

    test('example 4-1 is keyed in with the mouse and runs @electron', async ({ page, student }) => {
      await expect(page.locator('html')).toHaveAttribute('lang', language);
      await student.press(...TO_MM, 'SETA', 'WRITE', 'WRITE', 'WRITE');
      await student.setData(0xff);
      await student.press('WRITE', 'DECA');
      await student.sees('A', 3);
      await student.sees('D', 0xff);

      await student.press('LEFT');
      await student.setData(0);
      await student.press('WRITE', 'RUN');
      await student.sees('D', 4);
      await student.seesLamp('PC');
      await student.seesLamp('RUN', false);
    });
  });
}

test('typing at any rate loses and reorders nothing @electron', async ({ page, student }) => {
  const bytes = Array.from({ length: 40 }, (_, i) => (i * 73 + 5) & 0xff);
  const keys = bytes.flatMap((byte) => [
    'Digit0',
    ...[1, 2, 3, 4, 5, 6, 7, 8].filter((n) => byte & (0x100 >> n)).map((n) => `Digit${n}`),
    'KeyW',
  ]);
  await student.press(...TO_MM);
  await page.evaluate((codes) => {
    for (const code of codes)
      for (const type of ['keydown', 'keyup']) window.dispatchEvent(new KeyboardEvent(type, { code }));
  }, keys);

  await student.sees('A', bytes.length);
  for (let address = bytes.length - 1; address >= 0; address--) {
    await page.keyboard.press('d');
    await expect
      .poll(async () => [await student.read('A'), await student.read('D')], { intervals: [10] })
      .toEqual([address, bytes[address]]);
  }
});

test('a held button repeats at unlimited speed too, and stops when the mouse lets go elsewhere @alone', async ({
  page,
  student,
}) => {
  await student.load('L: JMP L');
  await student.setSpeed('max');
  await student.press('RUN', ...TO_MM);
  await student.button('INCA').hover();
  const pressed = Date.now();
  await page.mouse.down();
  await expect.poll(() => student.read('A')).toBeGreaterThanOrEqual(4);
  await page.mouse.move(5, 5);
  await page.mouse.up();
  const most = 2 + (Date.now() - pressed - 267) / 133;

  await page.waitForTimeout(300);
  const address = await student.read('A');
  expect(address).toBeLessThanOrEqual(most);
  await page.waitForTimeout(400);
  expect(await student.read('A')).toBe(address);
});

test('controls work by touch, by Space and Enter, and show their keys on request', async ({
  page,
  student,
}) => {
  await student.toggle('D7').tap();
  await student.toggle('D0').press('Space');
  await student.button('WRITE').tap();
  await student.sees('D', 0x81);
  await student.button('RIGHT').press('Enter');
  await student.seesLamp('G1');

  await expect(student.button('WRITE').getByText('W', { exact: true })).toHaveCount(0);
  await page.getByRole('button', { name: 'Show keys' }).click();
  await expect(student.button('WRITE').getByText('W', { exact: true })).toBeVisible();
});

test('the jumper and revision wait for a power cycle', async ({ page, student }) => {
  await student.set('Revision', 'v3');
  await page.getByRole('radio', { name: 'DEMO1' }).click();
  await student.press('RIGHT', 'RIGHT', 'RIGHT', 'RIGHT', 'RESET');
  await student.seesLamp('PC');
  await student.sees('D', 0);

  await page.getByRole('switch', { name: 'Power' }).click();
  await expect(page.locator('[data-lit="true"]')).toHaveCount(0);
  await page.getByRole('switch', { name: 'Power' }).click();
  await student.press('RIGHT', 'RIGHT', 'RIGHT', 'RIGHT');
  await student.sees('D', 0x80);
  await student.press('RIGHT', 'RIGHT');
  for (const lamp of ['G0', 'SP', 'MM']) await student.seesLamp(lamp);
});

test('two clicks on Power cycle it, even before the first has been answered', async ({ page, student }) => {
  await student.setData(0x5a);
  await student.press('WRITE');
  await student.sees('D', 0x5a);
  await page.getByRole('switch', { name: 'Power' }).evaluate((power) => [power.click(), power.click()]);
  await student.sees('D', 0);
  await student.seesLamp('G0');
});

test('an illegal byte makes RUN blink until RESET, with an explanation', async ({ page, student }) => {
  await student.load('DC 0F0H');
  await student.press('RUN');
  await expect(page.getByText('RUN is blinking')).toBeVisible();
  for (const lit of ['true', 'false', 'true'])
    await page.waitForFunction((lit) => document.querySelector('[data-lamp=RUN]').dataset.lit === lit, lit);
  await student.press('RESET');
  await expect(page.getByText('RUN is blinking')).toBeHidden();
});

test('a lamp that is lit part of the time glows dimly @alone', async ({ student }) => {
  await student.load('L: LD G0,#81H | DS 10 | LD G0,#80H | DS 32 | JMP L');
  await student.press('RUN');
  const glow = (name) =>
    student
      .lamp(name)
      .locator('.light')
      .evaluate(({ style }) => Math.round(2 * Number(style.opacity)) / 2);
  await expect.poll(() => Promise.all(['D7', 'D0', 'D1'].map(glow))).toEqual([1, 0.5, 0]);
});
