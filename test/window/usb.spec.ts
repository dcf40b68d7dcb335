import { spawn } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fakeUdev, NO_SOCAT, plugCable, RECEIVER } from '../support/cable';
import { startTec7 } from '../support/cli';
import { expand } from '../support/source';
import { test as base, expect } from './fixtures';

const GREETS = "LD G0,#'#' | OUT G0,2 | HALT";

const test = base.extend({
  /** Plugs in a cable whose PC end udev reports as a board. */
  plug: async ({ home }, use) => {
    base.skip(NO_SOCAT, 'socat is not installed');
    const cables = [];
    await use(async (name = 'ttyUSB0') => {
      const cable = await plugCable(home);
      symlinkSync(cable.pc, join(home, name));
      fakeUdev(home, [{ path: join(home, name), serial: 'A1' }]);
      cables.push(cable);
      return { ...cable, cut: () => (fakeUdev(home, []), cable.cut()) };
    });
    await Promise.all(cables.map((cable) => cable.cut()));
  },
});

const realTerminal = (page) => page.locator('[data-terminal=board]');

/** The sender goes by a real board's pace, and an emulator on a busy computer may be behind that. */
async function runOnceKeyedIn(page, student) {
  await student.seesLamp('PC');
  await expect(page.getByText('The TaC is keying a program in')).toBeHidden();
  await student.press('RUN');
}

async function emulatorOn(port: string, ...args: string[]) {
  const board = startTec7(['run', ...args, '--port', port, '--seconds', '60']);
  await expect.poll(() => board.output.stderr).toContain('The board is on');
  return board;
}

test('one click sends the program to a board that has just been plugged in @electron', async ({
  page,
  student,
  plug,
}) => {
  await student.load(GREETS);
  // The window's own emulator plays the real board, so its panel shows what arrives. It starts out blank.
  await page.getByRole('switch', { name: 'Power' }).click();
  await page.getByRole('switch', { name: 'Power' }).click();
  await page.getByRole('tab', { name: 'USB' }).click();
  const cable = await plug();
  await page.getByText('The emulator as a board').click();
  await page.getByRole('textbox', { name: "emulator's port" }).fill(cable.board);
  await page.getByRole('switch', { name: 'Emulator on this port' }).click();
  await expect(page.getByRole('switch', { name: 'Emulator on this port' })).toBeChecked();

  const send = page.getByRole('button', { name: 'Send to the real board' });
  await send.click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(send).toBeDisabled();
  await expect(page.getByRole('tab', { name: 'Real board' })).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByText('Sent. PC should be lit')).toBeVisible();
  await runOnceKeyedIn(page, student);
  await expect(realTerminal(page)).toContainText('#');
});

test('a board unplugged in mid-copy is reported, and is known again on another port', async ({
  page,
  plug,
  home,
}) => {
  const [receiver, file] = [join(home, 'sr.s'), join(home, 'a long name.dat')];
  writeFileSync(receiver, expand(RECEIVER));
  writeFileSync(file, Buffer.alloc(20_000, 'x'));
  const copy = async () => {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: /^Copy a file to TacOS on the real/ }).click();
    await (await chooser).setFiles(file);
    await page.getByRole('button', { name: 'Use this name' }).click();
    await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  };

  const cable = await plug();
  await emulatorOn(cable.board, receiver);
  await page.getByRole('tab', { name: 'USB' }).click();
  await page.getByRole('button', { name: 'Connect' }).click();
  await page.getByText('Other ways to send').click();
  await copy();
  await cable.cut();
  await expect(page.getByRole('alert')).toContainText('connection was lost');
  await expect(page.getByRole('tab', { name: 'Real board: not connected' })).toBeVisible();

  await emulatorOn((await plug('ttyUSB7')).board, receiver);
  await expect(page.getByRole('button', { name: 'Disconnect' })).toBeVisible();
  await expect(page.getByText('Your board')).toBeVisible();
  await copy();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('alert')).toContainText('Cancelled');
});

test('a typed path, a paste, line endings, the hex view and the log', async ({
  page,
  student,
  plug,
  home,
}) => {
  const echo = join(home, 'echo.t7');
  writeFileSync(echo, expand('LD SP,#0DCH | L: CALL 0F6H | OUT G0,2 | JMP L'));
  const cable = await plug();
  await emulatorOn(cable.board, echo);
  await page.getByRole('tab', { name: 'USB' }).click();
  await page.getByText('Another port').click();
  for (const path of ['/no/such/port', cable.pc]) {
    await page.getByRole('textbox', { name: 'Path of the port' }).fill(path);
    await page.getByRole('button', { name: 'Open port' }).click();
    await expect(page.getByRole('alert')).toContainText('no such port');
  }
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await student.set('Enter', 'crlf');
  await realTerminal(page)
    .locator('textarea')
    .evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', 'one\ntwo\n');
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    });
  await expect(realTerminal(page)).toContainText('two');
  await page.getByRole('checkbox', { name: 'Hex' }).check();
  await expect(realTerminal(page)).toContainText(/6F 6E 65 0D 0A/);
  const downloaded = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save the log' }).click();
  expect(readFileSync(await (await downloaded).path(), 'latin1')).toMatch(/one\r\ntwo\r\n$/);
});

test('a flood from the port is reported, and the panel still answers', async ({ page, student, plug }) => {
  const cable = await plug();
  await page.getByRole('tab', { name: 'USB' }).click();
  await page.getByRole('button', { name: 'Connect' }).click();
  await expect(page.getByRole('button', { name: 'Disconnect' })).toBeVisible();
  const flood = spawn('sh', ['-c', 'exec yes flood > "$0"', cable.board]);
  await expect(page.getByRole('alert')).toContainText('far faster');
  await student.press('RIGHT');
  await student.seesLamp('G1');
  await page.getByRole('button', { name: 'Disconnect' }).click();
  await expect(page.getByRole('button', { name: 'Connect', exact: true })).toBeVisible();
  flood.kill();
});

test("the loader's steps work on the emulator, and local echo shows what is typed", async ({
  page,
  student,
}) => {
  await student.load(GREETS);
  await student.restartAs('demo1');
  await student.restartAs('tec');
  await page.getByRole('tab', { name: 'USB' }).click();
  await page.getByText('Other ways to send').click();
  await page.getByRole('combobox', { name: 'By' }).selectOption('loader');
  await expect(page.getByText('Set the data switches to 1110 0000')).toBeVisible();
  await student.setData(0xe0);
  await student.press('RIGHT', 'RIGHT', 'RIGHT', 'RIGHT', 'WRITE', 'RUN');
  await student.seesLamp('RUN');
  await page.getByRole('button', { name: 'Send to the emulator' }).click();
  await student.seesLamp('RUN', false);
  await student.press('RUN');
  await expect(student.terminal).toContainText('#');

  await student.set('Echo', true);
  await student.terminal.click();
  await page.keyboard.type('unheard');
  await expect(student.terminal).toContainText('#unheard');
});

test("a board's program is read back, compared and marked, and the board is identified", async ({
  page,
  student,
  plug,
}) => {
  const click = (name: string) => page.getByRole('button', { name }).first().click();
  const probe = async (name: string) => {
    await click(name);
    await expect(page.getByRole('dialog')).toContainText('overwrite');
    await page.getByRole('dialog').getByRole('button', { name: 'Start' }).click();
    await expect(page.locator('[data-prompted]')).toHaveAttribute('data-prompted', 'RUN', {
      timeout: 30_000,
    });
    await runOnceKeyedIn(page, student);
  };
  // The window's own emulator plays the real board, so its RUN can be pressed.
  await student.load('LD G0,80H | ST G0,81H | HALT');
  await student.load('LD G0,80H | ST G0,83H | HALT', 'meant.t7');
  await page.getByRole('tab', { name: 'test.t7' }).click();
  await page.keyboard.press('Shift+F5');
  await page.getByRole('tab', { name: 'meant.t7' }).click();
  await student.goTo('USB');
  await expect(page.getByText('Nothing appears?')).toBeVisible();
  const cable = await plug();
  await page.getByText('The emulator as a board').click();
  await page.getByRole('textbox', { name: "emulator's port" }).fill(cable.board);
  await page.getByRole('switch', { name: 'Emulator on this port' }).click();

  await probe('Read my board');
  await expect(page.getByText(/ST +G0,81H/)).toBeVisible();
  await click("Compare with the editor's");
  await expect(page.getByText('03H: it should have D1=1')).toBeVisible();
  await student.pick('Mark as an answer', 'Copy a byte');
  await expect(page.getByText('Solved!')).toBeVisible();

  await student.goTo('USB');
  await student.set('Revision', 'v3');
  await probe('Which board is this?');
  await click('Set the emulator to v2');
  await expect(page.getByText('The emulator is set to match')).toBeVisible();
});

test('the check of a board waits for RUN, and pictures the lamps that it asks about', async ({
  page,
  student,
  plug,
}) => {
  const button = (name: string) => page.getByRole('button', { name }).first();
  await student.goTo('USB');
  const cable = await plug();
  await page.getByText('The emulator as a board').click();
  await page.getByRole('textbox', { name: "emulator's port" }).fill(cable.board);
  await page.getByRole('switch', { name: 'Emulator on this port' }).click();
  await button('Check my board').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Start' }).click();
  await expect(button('Nothing happens')).toBeVisible({ timeout: 30_000 });
  await runOnceKeyedIn(page, student);
  await button('Skip this').click({ timeout: 30_000 });
  await expect(button('Yes')).toBeVisible();
  const picture = page.getByRole('img', { name: 'The panel of your board' });
  await expect(picture.locator('[fill="url(#lit-green)"]')).toHaveCount(4);
  await expect(picture.locator('[fill="url(#lit-yellow)"]')).toHaveCount(1);
});
