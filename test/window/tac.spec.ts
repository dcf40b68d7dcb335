import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { tec7 } from '../support/cli';
import { expect, test } from './fixtures';

async function openCardPane(page) {
  await page.getByRole('tab', { name: 'Card' }).click();
  return page.getByRole('region', { name: 'Files on the card' });
}

/** Answers the system's dialog, or the browser's. */
async function choose({ page, electron }, button: string, path: string) {
  await electron?.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ filePaths: [path] });
    dialog.showSaveDialog = async () => ({ filePath: path });
  }, path);
  const chooser = electron ? undefined : page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button }).click();
  await (await chooser)?.setFiles(path);
}

async function dropFile(target, name: string, text: string) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

test('moving the jumper to TaC boots the demo card', async ({ page, student }) => {
  await student.restartAs('tac');
  await expect(student.terminal).toContainText('demo>');
  await student.terminal.click();
  await page.keyboard.type('primes\n');
  await expect(student.terminal).toContainText('1229 primes');
  await student.press('STOP', ...new Array(15).fill('RIGHT'));
  await expect(page.getByRole('term').first()).toHaveText('FLAG');
});

test('a .s file runs on the bare TaC', async ({ student }) => {
  await student.load('LD G0,#0x1234 | CALL f | l: JMP l | f: OUT G0,0xf8 | RET', 'lamps.s');
  await student.sees('A', 0x12);
  await student.sees('D', 0x34);
});

test('TWRITE from the terminal moves the switches, and SETA+RESET boots behind the TeC', async ({
  page,
  student,
}) => {
  await page.getByRole('tab', { name: 'Terminal' }).click();
  await expect(student.terminal).toContainText('IPL');
  await student.terminal.click();
  for (const key of ['Escape', ...'TWRITE', 'Enter', 'Control+j', '@', 'Control+d', ...'!!!!'])
    await page.keyboard.press(key);
  await page.waitForFunction(() => document.querySelector('[aria-label^=D6][aria-checked=true]'));
  await expect(page.getByText('Stopped at PC = 40H')).toBeVisible();
  await expect(student.toggle('D6')).not.toBeChecked();

  await student.button('SETA').click({ modifiers: ['Shift'] });
  await student.press('RESET');
  await expect(student.terminal).toContainText('demo>');
});

test('a file dropped on a mounted card is renamed, restarts the TaC, and is not lost on ejecting', async ({
  page,
  student,
}) => {
  const files = await openCardPane(page);
  await page.getByRole('button', { name: 'Boot the TaC' }).click();
  await expect(student.terminal).toContainText('demo>');
  await page.waitForTimeout(500);
  await dropFile(files, 'my long notes.text', 'remember me');
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('MYLONGNO.TEX');
  await page.getByRole('dialog').getByRole('textbox').fill('notes.txt');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Change and restart' }).click();
  await expect(files).toContainText('NOTES.TXT');

  await page.getByRole('button', { name: 'Eject' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  const downloaded = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Eject' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Save as image' }).click();
  expect(tec7(['card', 'get', await (await downloaded).path(), 'notes.txt', '-']).stdout).toBe('remember me');
  await expect(page.getByText('The slot is empty')).toBeVisible();
});

test('a folder and an image go in by dialog; only the desktop app writes to the image @electron', async ({
  page,
  app,
  home,
}) => {
  const [folder, image] = [join(home, 'sd'), join(home, 'カード.img')];
  mkdirSync(join(folder, 'bin'), { recursive: true });
  writeFileSync(join(folder, 'bin/a.exe'), 'abc');
  tec7(['card', 'new', image, '--demo']);
  const files = await openCardPane(page);

  await choose(app, 'Folder…', folder);
  await files.getByRole('button', { name: 'BIN/' }).click();
  await expect(files).toContainText('A.EXE');

  await choose(app, 'Image…', image);
  await files.getByRole('button', { name: 'Delete FAULT.EXE' }).click();
  await page.getByRole('button', { name: 'Yes' }).click();
  await expect(files).not.toContainText('FAULT.EXE');
  expect(tec7(['card', 'ls', image]).stdout.includes('FAULT.EXE')).toBe(!app.electron);
  await page.getByRole('checkbox', { name: 'Write-protect' }).check();
  await expect(files.getByRole('button', { name: 'Delete HELLO.EXE' })).toBeDisabled();
});

test('a file comes off the card by its button, or by dragging', async ({ page }) => {
  const files = await openCardPane(page);
  const downloaded = page.waitForEvent('download');
  await files.getByRole('button', { name: 'Save README.TXT' }).click();
  expect(readFileSync(await (await downloaded).path(), 'utf8')).toContain('small kernel');

  const row = files.getByText('README.TXT');
  await row.dispatchEvent('pointerdown');
  const offered = () =>
    row.evaluate((element) => {
      const dataTransfer = new DataTransfer();
      element.dispatchEvent(new DragEvent('dragstart', { dataTransfer, bubbles: true }));
      return dataTransfer.getData('DownloadURL');
    });
  await expect.poll(offered).toMatch(/:README.TXT:blob:/);
});

test("a ROM of one's own runs after a power cycle", async ({ page, app, student, home }) => {
  const rom = join(home, 'rom.txt');
  writeFileSync(
    rom,
    [0x0a00, 0x24, 0xb800, 8, 0xff00].map((word) => word.toString(2).padStart(16, '0')).join('\r\n'),
  );
  await openCardPane(page);
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByText('Boot ROM').click();
  await choose(app, 'Choose a ROM…', rom);
  await page.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('button', { name: 'Power cycle now' }).click();
  await expect(student.terminal).toContainText('$');
});

test('TacOS boots in the window, and sedit edits a file', async ({ page, app, student }) => {
  test.skip(!process.env.TEC7_TACOS, 'needs TEC7_TACOS');
  const files = await openCardPane(page);
  await choose(app, 'Folder…', process.env.TEC7_TACOS);
  await expect(files).toContainText('KERNEL0.BIN');
  await page.getByRole('button', { name: 'Boot the TaC' }).click();
  await expect(student.terminal).toContainText('TacOS Shell');
  for (const typed of ['sedit a.txt\n', 'Hello']) {
    await page.keyboard.type(typed, { delay: 20 });
    await page.waitForTimeout(1000);
  }
  await page.keyboard.press('Escape');
  await page.keyboard.press('q');
  await expect(files.getByRole('listitem').filter({ hasText: 'A.TXT' })).toContainText('6');
});

test("a folder's zip leaves out what Windows could not unpack, and says so", async ({ page, app, home }) => {
  test.skip(process.platform === 'win32', 'Windows cannot hold the folder');
  mkdirSync(join(home, 'sd/src'), { recursive: true });
  for (const name of ['aux.c', 'main.c', 'desktop.ini']) writeFileSync(join(home, 'sd/src', name), name);
  const files = await openCardPane(page);
  await choose(app, 'Folder…', join(home, 'sd'));
  const downloaded = page.waitForEvent('download');
  await files.getByRole('button', { name: 'Save SRC to this computer' }).click();
  const zip = unzipSync(readFileSync(await (await downloaded).path()));
  expect(Object.keys(zip)).toEqual(['SRC/', 'SRC/MAIN.C']);
  await expect(page.getByRole('alert')).toContainText(/Windows keeps.*SRC\/AUX.C/);
});
