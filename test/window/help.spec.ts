import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './fixtures';

const A4_POINTS = [595, 842];

function manualOf(page: Page): Locator {
  return page.locator('dialog.manual');
}

function titleOf(page: Page): Locator {
  return manualOf(page).locator('article [data-heading="0"]');
}

async function openAt(page: Page, title: string | RegExp): Promise<void> {
  await page.keyboard.press('F1');
  await manualOf(page).getByRole('button', { name: title, exact: true }).first().click();
}

test('F1 fetches the manual, and opens it at the page for what is on screen @electron', async ({
  page,
  student,
}) => {
  const fetched = page.locator('link[href*="Manual"]');
  await page.getByRole('tab', { name: 'Organ' }).click();
  await expect(fetched).toHaveCount(0);
  await page.keyboard.press('F1');
  await expect(titleOf(page)).toHaveText('The organ');
  await expect(fetched).not.toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(manualOf(page)).toBeHidden();

  await student.choose('sum.cas', 'MAIN START\n RET\n END\n');
  await page.locator('.cm-content').click();
  await expect(page.locator('[data-panel]')).toBeHidden();
  await page.keyboard.press('F1');
  await expect(titleOf(page)).toHaveText('COMET II');
  const image = manualOf(page).locator('article img').first();
  await expect.poll(() => image.evaluate((shown: HTMLImageElement) => shown.naturalWidth)).toBeGreaterThan(0);
  await page.keyboard.press('Escape');
  await expect(page.locator('.cm-content')).toBeFocused();
});

test("F1 works in the terminal, and the panel's keys do not work in the manual", async ({
  page,
  student,
}) => {
  await page.getByRole('tab', { name: 'Terminal' }).click();
  await page.locator('.xterm-helper-textarea').first().focus();
  await openAt(page, 'The TeC');
  await page.keyboard.press('1');
  await page.keyboard.press('Escape');
  await expect(page.locator('.xterm-helper-textarea').first()).toBeFocused();
  await student.toggle('D0').click();
  await expect(student.toggle('D0')).toBeChecked();
  await expect(student.toggle('D7')).not.toBeChecked();
});

test('a link goes to its heading, and Back returns to where the reader was', async ({ page }) => {
  await openAt(page, 'Revisions');
  const link = manualOf(page).getByRole('link', { name: '2017 CPU' });
  await link.click();
  await expect(titleOf(page)).toHaveText('The TeC');
  await expect(page.getByRole('heading', { name: 'The two CPUs' })).toBeFocused();
  await expect(page.getByRole('heading', { name: 'The two CPUs' })).toBeInViewport();
  await expect(titleOf(page)).not.toBeInViewport();
  await page.keyboard.press('Alt+ArrowLeft');
  await expect(link).toBeInViewport();
});

test('a page that was closed to try a step is found again at that step', async ({ page, student }) => {
  const step = page.getByRole('heading', { name: '5. Key it in at the panel' });
  await student.pick('Help', 'Your first program');
  await expect(manualOf(page).locator('article img').last()).not.toHaveJSProperty('naturalWidth', 0);
  await step.scrollIntoViewIfNeeded();
  await page.keyboard.press('Escape');
  await student.pick('Help', 'Your first program');
  await expect(step).toBeInViewport();

  await manualOf(page).getByRole('button', { name: 'Close' }).click();
  await page.keyboard.press('F1');
  await expect(step).toBeHidden();
  await manualOf(page).getByRole('button', { name: 'Back' }).click();
  await expect(step).toBeInViewport();
});

test("an outside link goes to the system's browser, and no other scheme does @electron-only", async ({
  app,
  page,
}) => {
  await app.electron.evaluate(({ shell }) => {
    globalThis.opened = [];
    shell.openExternal = async (url) => void globalThis.opened.push(url);
  });
  await openAt(page, 'The TaC');
  await page.evaluate(() => void window.open('mailto:nobody'));
  await page.getByRole('link', { name: 'tctsigemura/TacOS' }).click();
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.opened))
    .toEqual(['https://github.com/tctsigemura/TacOS']);
  expect(app.electron.windows()).toHaveLength(1);
});

test.describe('in Japanese', () => {
  test.use({ language: 'ja' });
  test('a phrase is searched for and followed by keyboard alone', async ({ page }) => {
    await page.keyboard.press('F1');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.keyboard.insertText('ショートイミディエイトのモード');
    const results = page.getByRole('list', { name: '検索結果' }).getByRole('button');
    await expect(results.first().locator('mark').first()).toHaveText('ショートイミディエイト');
    await page.keyboard.press('ArrowDown');
    await expect(results.first()).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(titleOf(page)).toHaveText('TaC 命令表（v2）');
    await expect(page.getByRole('heading', { name: 'アドレッシングモード' })).toBeInViewport();

    await page.keyboard.press('/');
    await page.keyboard.insertText('冷蔵庫');
    await expect(manualOf(page).getByRole('status')).toContainText('見つかりません');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('navigation', { name: '目次' })).toBeVisible();
  });
});

for (const [language, colorScheme, sheet, contents, print] of [
  ['en', 'light', /^TeC instructions/, 'Contents', 'Print'],
  ['ja', 'dark', /^TeC 命令表/, '目次', '印刷'],
] as const) {
  test.describe(`in ${language}, ${colorScheme}`, () => {
    test.use({ language });

    test("the TeC's reference prints on one sheet of A4", async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await openAt(page, sheet);
      await page.evaluate(() => (window.print = () => (document.title = 'printed')));
      await page.getByRole('button', { name: print }).click();
      await expect(page).toHaveTitle('printed');

      const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
      const sheets = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
      expect(sheets.map(([, ...size]) => size.map(Number).map(Math.round))).toEqual([A4_POINTS]);

      // One sheet would also be the result of cutting the page off.
      await page.emulateMedia({ media: 'print' });
      await page.setViewportSize({ width: 700, height: 1040 });
      for (const table of await manualOf(page).getByRole('table').all())
        await expect(table).toBeInViewport({ ratio: 1 });
      await expect(page.locator('[data-panel]')).toBeHidden();
    });

    test('axe finds nothing wrong, at 100% or at 200%', async ({ page }) => {
      test.slow();
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      const check = async (): Promise<void> => {
        const axe = new AxeBuilder({ page })
          .include('dialog.manual')
          .options({ resultTypes: ['violations'] });
        const { violations } = await axe.setLegacyMode().analyze();
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`)).toEqual([]);
      };
      await openAt(page, sheet);
      await check();
      await page.getByRole('searchbox').fill('TacOS');
      await page.keyboard.press('Enter');
      await check();

      await page.setViewportSize({ width: 683, height: 330 });
      await page.getByRole('searchbox').fill('');
      await page.getByRole('button', { name: contents, exact: true }).click();
      await manualOf(page).getByRole('button', { name: 'COMET II', exact: true }).click();
      await expect(titleOf(page)).toBeFocused();
      await expect(page.getByRole('button', { name: print })).toBeInViewport({ ratio: 1 });
      const reader = manualOf(page).getByRole('region');
      expect(await reader.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
      await check();
    });
  });
}
