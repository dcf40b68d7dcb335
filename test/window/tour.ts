/** Each leads to a view, from the one before. Tabs and examples go by their place, so they work in any language. */
export function tourOf(page) {
  const tab = (list: number, index: number) => () =>
    page.locator('header > [role=tablist]').nth(list).getByRole('tab').nth(index).click();
  const [dock, activity, inner] = [0, 1, 2].map((list) => (index) => tab(list, index));
  const example = (name) => async () => {
    await activity(Math.min(1, (await page.getByRole('tablist').nth(1).getByRole('tab').count()) - 1))();
    const menu = page.getByRole('combobox').filter({ hasText: `${name}:` });
    await menu.selectOption(await menu.locator('option', { hasText: `${name}:` }).textContent());
    await page.getByRole('heading', { name }).waitFor();
  };
  const press = (key, times) => async () => {
    for (let i = 0; i < times; i++) await page.keyboard.press(key);
  };
  return {
    start: [],
    lesson: [() => page.getByRole('tabpanel').last().getByRole('button').first().click(), dock(1)],
    drills: [inner(2), dock(2)],
    organ: [activity(2), dock(0)],
    card: [activity(3)],
    usb: [activity(4)],
    debugger: [example('sum.t7'), press('F7', 3), dock(1)],
    code: [inner(1)],
    stops: [inner(2)],
    coach: [activity(0), inner(1)],
    tlb: [example('mmu.s'), inner(3), dock(3)],
    screen: [example('screen.s'), inner(0)],
    comet: [example('sum.cas'), press('F7', 3), dock(1)],
    group22: [example('hazards.simple'), press('F7', 6), dock(2)],
  };
}
