// What each layout must have in view, on the laptop that the window is made for.
import { expect, test } from './fixtures';
import { tourOf } from './tour';

test.beforeEach(({ page }) => page.setViewportSize({ width: 1366, height: 660 }));

const widthOf = async (locator) => (await locator.boundingBox()).width;
const linesInView = (page) =>
  page
    .locator('.cm-scroller')
    .evaluate((scroller) =>
      Math.floor(scroller.clientHeight / scroller.querySelector('.cm-line').offsetHeight),
    );

test('the first start has a name and three ways in, leaves the panel usable, and is not repeated', async ({
  page,
  student,
}) => {
  await expect(page.getByRole('heading', { name: 'TeC7 Workbench', level: 2 })).toBeVisible();
  await student.setData(5);
  await student.press('WRITE');
  await student.sees('D', 5);

  await page.getByRole('button', { name: 'Hear the organ' }).click();
  await student.seesLamp('RUN');
  await page.reload();
  await expect(page.getByRole('tab', { name: 'Organ', selected: true })).toBeVisible();
  await student.pick('Help', 'Welcome');
  await page.getByRole('button', { name: 'Connect my board' }).click();
  await expect(page.getByRole('tab', { name: 'USB', selected: true })).toBeVisible();
  await student.pick('Help', 'Welcome');
  await page.getByRole('button', { name: 'Learn the panel' }).click();
  await expect(page.getByRole('heading', { name: 'Binary numbers' })).toBeVisible();
});

test('Program has 22 lines even with errors, beside the lamps, the registers and all of memory @electron', async ({
  page,
  student,
}) => {
  await student.load(`${'NO | '.repeat(40)}${'BAD | '.repeat(20)}HALT`);
  await expect(page.getByRole('list', { name: 'Errors' })).toBeVisible();
  expect(await linesInView(page)).toBeGreaterThanOrEqual(22);
  const cell = (address) => page.locator(`[data-address="${address}"]`);
  for (const part of [
    page.locator('[data-panel]'),
    page.getByRole('button', { name: 'PC = ' }),
    cell(0),
    cell(255),
  ])
    await expect(part).toBeInViewport({ ratio: 0.9 });
  await expect(page.locator('[data-panel] [data-lamp]')).toHaveCount(26);
  const [first, below] = await Promise.all([cell(0x05).boundingBox(), cell(0x15).boundingBox()]);
  expect(below.x).toBe(first.x);
});

test('an operating system gets 80 columns and 24 rows @electron', async ({ page, student }) => {
  await student.goTo('Card');
  await page.getByRole('button', { name: 'Boot the TaC' }).click();
  await expect(student.terminal).toContainText('demo>');
  await page.keyboard.type(`${'x'.repeat(30)}`);
  await expect(student.terminal).toContainText('x'.repeat(30));
  const size = await student.terminal.evaluate((terminal) => {
    const rows = terminal.querySelector('.xterm-rows');
    const prompt = [...rows.querySelectorAll('span')].find(({ textContent }) => textContent.includes('xxxx'));
    const characterWidth = prompt.getBoundingClientRect().width / prompt.textContent.length;
    return {
      rows: rows.children.length,
      columns: Math.round(rows.firstElementChild.offsetWidth / characterWidth),
    };
  });
  expect([size.columns >= 80, size.rows >= 24], JSON.stringify(size)).toEqual([true, true]);
});

test('the console is larger than on the whole board, and each activity remembers its own size', async ({
  page,
  student,
}) => {
  const onWholeBoard = await widthOf(student.button('WRITE'));
  await page.getByRole('button', { name: 'Console only' }).click();
  await expect.poll(() => widthOf(student.button('WRITE'))).toBeGreaterThan(1.25 * onWholeBoard);
  await student.goTo('Program');
  await expect(page.getByRole('button', { name: 'Strip of lamps', pressed: true })).toBeVisible();
  await page.reload();
  await student.goTo('Learn');
  await expect(page.getByRole('button', { name: 'Console only', pressed: true })).toBeVisible();
});

test('every pane can have the whole window', async ({ page, student }) => {
  await student.openExample('sum.t7');
  for (const name of ['source', 'board', 'debugger', 'memory', 'dock']) {
    const pane = page.locator(`[data-pane=${name}]`);
    await pane.getByRole('button', { name: 'Maximise' }).click();
    await expect(page.locator('[data-pane]:visible')).toHaveCount(1);
    expect(await widthOf(pane)).toBe(1366);
    await page.keyboard.press('F2');
    await expect(page.locator('[data-pane]:visible')).toHaveCount(5);
  }
});

test('the projector shows the console and a large readout', async ({ page, student }) => {
  await page.getByRole('button', { name: 'Projector mode' }).click();
  await expect(page.getByRole('region', { name: 'Projector' })).toBeVisible();
  await student.setData(0xa5);
  await student.press('WRITE');
  const reading = page.getByText('1010 0101 = A5H').first();
  expect((await reading.boundingBox()).height).toBeGreaterThan(60);
});

test('an icon has a tooltip with its key, for the pointer and the keyboard', async ({ page, student }) => {
  await student.openExample('sum.t7');
  await page.getByRole('button', { name: 'Step over a call' }).hover();
  await expect(page.locator('[data-tooltip]')).toHaveText(/Step over a call\s*F8/);
  await page.getByRole('button', { name: 'Run', exact: true }).press('Tab');
  await expect(page.locator('[data-tooltip]')).toHaveText(/Shift\+F5/);
  expect(await page.locator('button.icon:not([data-tip])').count()).toBe(0);
});

test('the margin shows what memory holds now, and marks what differs from the source', async ({
  page,
  student,
}) => {
  await student.load('LD G0,#5AH | ST G0,N | HALT | N: DC 7');
  await expect(page.locator('.cm-placed')).toContainText('05: 07');
  await page.keyboard.press('F5');
  await expect(page.locator('.cm-placed .changed')).toHaveText(['05: 5A']);
  await expect(page.locator('.cm-placed .changed')).toHaveAttribute('title', /source gives 07/);
});

test("the terminal's tab tells of unseen text and of a wait for input, and greetings do not pile up", async ({
  page,
  student,
}) => {
  const tab = page.getByRole('tab', { name: 'Terminal' });
  await expect(student.terminal).toContainText('IPL');
  await student.restartAs('demo1');
  await student.restartAs('tec');
  await student.load("LD G0,#'!' | OUT G0,2 | L: IN G0,3 | AND G0,#40H | JZ L | HALT");
  await page.getByRole('tab', { name: 'I/O' }).click();
  await expect(tab).toHaveText('Terminal');
  await page.keyboard.press('F5');
  await expect(tab).toContainText('new text');
  await tab.click();
  await expect(tab).toContainText('awaits input');
  await expect(student.terminal).toHaveText(/IPL!\s*$/);
  expect((await student.terminal.textContent()).match(/IPL/g)).toHaveLength(1);
  await student.terminal.click();
  await page.keyboard.type('a');
  await expect(tab).toHaveText('Terminal');
});

test("all of COMET's registers are in view", async ({ page, student }) => {
  await student.openExample('sum.cas');
  for (const name of [/^GR0/, /^IR/])
    await expect(page.getByRole('row', { name })).toBeInViewport({ ratio: 0.95 });
});

test('at 200% no layout is wider than the window', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 683, height: 330 });
  const tooWide = [];
  for (const [view, moves] of Object.entries(tourOf(page))) {
    for (const move of moves) await move();
    const overflows = (selector) =>
      page.locator(selector).evaluate(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);
    if ((await overflows('html')) || (await overflows('main'))) tooWide.push(view);
  }
  expect(tooWide).toEqual([]);
});
