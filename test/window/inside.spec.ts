import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures';

const PROGRAM = 'LD G0,#5 | ADD G0,A | ST G0,A | HALT | A: DC 3';

function diagramOn(page) {
  const inside = page.locator('[data-inside]');
  const button = (name) => inside.getByRole('button', { name, exact: true });
  const caption = inside.locator('[data-caption]');
  const place = (name) => inside.locator(`[data-place="${name}"] .value`);
  /** Each press must lead to another transfer. */
  const press = async (name, times = 1) => {
    for (let i = 0; i < times; i++) {
      const before = await caption.innerText();
      await button(name).click();
      await expect(caption).not.toHaveText(before);
    }
  };
  const open = () => page.getByRole('tab', { name: 'Inside' }).click();
  return { inside, button, caption, place, press, open };
}

test.beforeEach(async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 660 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
});

test('values are as they are at each transfer, and going past either end moves the machine', async ({
  page,
  student,
}) => {
  const { inside, caption, place, press, button, open } = diagramOn(page);
  await student.load(PROGRAM);
  const tabs = await page.locator('[data-pane=debugger] [role=tab]').all();
  expect(new Set(await Promise.all(tabs.map(async (tab) => (await tab.boundingBox()).y))).size).toBe(1);
  await open();
  await expect(caption).toContainText('Press "Next"');
  await expect(button('Back')).toBeDisabled();

  await press('Next');
  await student.sees('D', 5);
  await expect(place('G0')).toHaveText('00');
  await expect(place('PC')).toHaveText('00');
  await expect(inside.locator('[data-bus=address]')).toContainText('00');
  await expect(inside.locator('[data-traveller]')).toHaveCount(0);
  await press('Next', 5 + 8);
  await expect(caption).toContainText('05H + 03H = 08H');
  await expect(place('G0')).toHaveText('05');
  await press('Next');
  await expect(place('G0')).toHaveText('08');

  await press('Back', 9);
  await student.sees('D', 5);
  await expect(caption).toContainText('G0 takes 05H');
  await press('Back', 6);
  await student.sees('D', 0);
  await expect(caption).toContainText('Press "Next"');
});

test('a value travels, RUN with STEP up and F7 play an instruction, and Play stops at HALT', async ({
  page,
  student,
}) => {
  const { inside, caption, place, button, open } = diagramOn(page);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await student.load(PROGRAM);
  await open();
  await expect(caption).toContainText('Press "Next"');
  await student.toggle('STEP').check();
  await student.press('RUN');
  await expect(inside.locator('[data-traveller]')).toBeVisible();
  await expect(caption).toContainText('G0 takes 05H', { timeout: 10_000 });
  await student.toggle('STEP').uncheck();
  await page.keyboard.press('F7');
  await expect(inside.getByRole('listitem').filter({ hasText: 'Fetch' })).toHaveAttribute('aria-current');
  await expect(caption).toContainText('The flags note', { timeout: 10_000 });

  await expect(button('Play')).toBeVisible();
  await button('Faster').click();
  await button('Play').click();
  await expect(caption).toContainText('The CPU stops. Press RESET', { timeout: 15_000 });
  await expect(button('Play')).toBeVisible();
  await expect(place('memory 7')).toHaveText('08');
  await student.press('RESET');
  await expect(caption).toContainText('the instruction at 00H');
});

test('full speed and the power switch each say what to do, and the projector keeps the place', async ({
  page,
  student,
}) => {
  const { inside, caption, press, button, open } = diagramOn(page);
  await student.load('L: ADD G0,#1 | JMP L');
  await open();
  await page.keyboard.press('F5');
  await expect(caption).toContainText('running by itself');
  await press('Stop');
  await press('Next', 2);
  await expect(inside).toContainText(/2 \/ \d/);

  await page.keyboard.press('Shift+F2');
  await page.getByRole('tablist', { name: 'What to project' }).getByRole('tab', { name: 'Inside' }).click();
  await expect(inside).toContainText(/2 \/ \d/);
  await page.keyboard.press('PageDown');
  await expect(inside).toContainText(/3 \/ \d/);
  expect((await inside.getByRole('img').boundingBox()).height).toBeGreaterThan(420);
  await page.getByRole('switch', { name: /^Power/ }).click();
  await button('Switch it on').click();
  await expect(caption).toContainText('Press "Next"');
});

test("the TaC's store misses in the TLB, and finds its frame the second time", async ({ page, student }) => {
  const { inside, caption, place, press, open } = diagramOn(page);
  const goTo = async (words) => {
    for (let i = 0; i < 80 && !(await caption.innerText()).includes(words); i++) await press('Next');
    await expect(caption).toContainText(words);
  };
  test.slow();
  // Opening it runs it and leaves 42 in memory, so the second run stores another number.
  await student.goTo('Program');
  await student.pick('Examples', 'mmu.s');
  await expect(page.getByText('The program has ended')).toBeVisible();
  await page.locator('.cm-content').fill(readFileSync('assets/examples/mmu.s', 'utf8').replace('#42', '#7'));
  await open();
  await page.locator('.cm-line', { hasText: 'G1,0x3000' }).click();
  await page.keyboard.press('F9');
  await page.keyboard.press('F5');
  await expect(inside).toContainText('LD G1');
  await goTo('Page 30H is not in the TLB');
  await expect(inside.locator('[data-place=mmu]')).toContainText('TLB miss');
  expect(
    (await new AxeBuilder({ page }).include('[data-inside]').setLegacyMode().analyze()).violations,
  ).toEqual([]);
  await goTo('page 30H in frame 40H');
  await expect(place('memory 16384')).toHaveText('002A');
  await press('Next');
  await expect(place('memory 16384')).toHaveText('0007');
});

test("COMET's Phase button plays one phase, and Next goes on from it", async ({ page, student }) => {
  const { caption, place, press, open } = diagramOn(page);
  await student.openExample('sum.cas');
  await open();
  await expect(caption).toContainText('Press "Next"');
  await page.getByRole('button', { name: 'Phase', exact: true }).click();
  await expect(caption).toContainText('PC moves on to 0002H');
  await press('Next');
  await expect(caption).toContainText('reads it as LAD GR0');
  await press('Next');
  await expect(place('GR0')).toHaveText('0000');
  await expect(page.getByRole('row', { name: /^PC .* 0002/ })).toBeVisible();
});
