/** Each leads to a view, from the one before. Tabs go by their place and examples by their file, so it works in any language. */
export function tourOf(page) {
  const tab = (within: string) => (index: number) => () =>
    page.locator(`${within} [role=tab]`).nth(index).click();
  const [activity, guide, debug, dock] = [
    'header',
    ...['guide', 'debugger', 'dock'].map((name) => `[data-pane=${name}]`),
  ].map(tab);
  const examples = () => page.locator('[data-pane=source] [aria-haspopup=menu]').nth(1).click();
  const example = (name) => async () => {
    await activity(1)();
    await examples();
    await page.getByRole('menuitem', { name }).click();
    await page.getByRole('heading', { name }).waitFor();
  };
  const press =
    (key, times = 1) =>
    async () => {
      for (let i = 0; i < times; i++) await page.keyboard.press(key);
    };
  const lesson = (index) => () => page.locator('[data-pane=guide] li button').nth(index).click();
  const control = (name) => () => page.locator(`[data-panel] [aria-label^=${name}]:not([data-lamp])`).click();
  const primary = () => page.locator('[data-pane] button.primary').first().click();
  const shown = (selector) => () => page.locator(selector).first().waitFor();
  const gone = (selector) => () => page.locator(selector).waitFor({ state: 'detached' });
  return {
    welcome: [],
    lessons: [activity(0)],
    lesson: [lesson(5), shown('[data-pane=guide] figure')],
    slip: [...['WRITE', 'D0', 'WRITE', 'D1', 'WRITE'].map(control), shown('[data-slip]')],
    listing: [
      () => page.locator('[data-pane=guide] header button').first().click(),
      lesson(15),
      shown('.listed'),
    ],
    problem: [guide(1), primary, shown('[data-pane=guide] caption')],
    drills: [guide(3), dock(2)],
    organ: [activity(2), shown('[data-roll]')],
    card: [activity(3)],
    usb: [activity(4)],
    projector: [press('Shift+F2'), gone('[data-pane=dock]')],
    settings: [press('Shift+F2'), press('Control+,'), shown('[role=dialog]')],
    menu: [press('Escape'), gone('[role=dialog]'), activity(1), examples, shown('[role=menu]')],
    debugger: [press('Escape'), gone('[role=menu]'), example('sum.t7'), press('F7', 3)],
    inside: [debug(1), press('F7'), shown('[data-inside] [aria-current]')],
    code: [debug(2)],
    maximised: [debug(3), () => page.locator('[data-pane=debugger] [aria-keyshortcuts=F2]').click()],
    coach: [activity(0), guide(2)],
    tlb: [example('mmu.s'), debug(4), dock(2)],
    screen: [example('screen.s'), debug(0)],
    comet: [example('sum.cas'), press('F7', 3), dock(1)],
    group22: [example('hazards.simple'), press('F7', 6), dock(2)],
    problems: [activity(0), guide(1), () => page.locator('[data-pane=guide] header button').first().click()],
    teach: [
      () => page.locator('[data-pane=guide] button.quiet').first().click(),
      () => page.locator('nav button.primary').click(),
      shown('[data-pane=teach] textarea'),
    ],
  };
}
