import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures';
import { tourOf } from './tour';

for (const [language, colorScheme] of [
  ['en', 'light'],
  ['ja', 'dark'],
] as const) {
  test.describe(`in ${language}, ${colorScheme}`, () => {
    test.use({ language });
    test('axe finds nothing wrong in any view', async ({ page }) => {
      test.slow();
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      const found = [];
      for (const [view, moves] of Object.entries(tourOf(page))) {
        for (const move of moves) await move();
        const { violations } = await new AxeBuilder({ page })
          .options({ resultTypes: ['violations'] })
          .setLegacyMode()
          .analyze();
        found.push(
          ...violations.flatMap(({ id, nodes }) =>
            nodes.slice(0, 3).map(({ html }) => `${view}: ${id}: ${html.slice(0, 120)}`),
          ),
        );
      }
      expect(found).toEqual([]);
    });
  });
}

test('a program is opened and run, and its result keyed over, by keyboard alone', async ({
  page,
  student,
}) => {
  const tabTo = async (control, key = 'Shift+Tab') => {
    for (let presses = 0; presses < 150; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press(key);
    }
    throw new Error(`${control} cannot be reached`);
  };
  await tabTo(page.getByRole('tab', { name: 'Learn' }));
  await page.keyboard.press('ArrowRight');
  await page.getByRole('button', { name: /sum.t7/ }).waitFor();
  await tabTo(page.getByRole('button', { name: /sum.t7/ }));
  await page.keyboard.press('Enter');
  await page.getByText(/Loaded \d+ bytes/).waitFor();
  await page.keyboard.press('F5');
  await student.sees('D', 55);
  await tabTo(student.toggle('D0'));
  await page.keyboard.press('Space');
  await tabTo(student.button('WRITE'), 'Tab');
  await page.keyboard.press('Space');
  await student.sees('D', 1);
});
