import { dirname } from 'node:path';
import { expect, test } from './fixtures';

const { TEC7_TACOS: tacos } = process.env;

async function openFile(page, name: string) {
  // The terminal would send it to the machine.
  await page.locator('.cm-content').focus();
  await page.keyboard.press('Control+p');
  await page.getByRole('textbox', { name: 'Part of a name' }).fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name })).toBeAttached();
}

/** Selects the words by the editor's own search, since they may be out of sight. */
async function select(page, words: string) {
  await page.locator('.cm-content').focus();
  await page.keyboard.press('Control+f');
  await page.keyboard.type(words);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
}

test('a project is checked as it is typed, built from its tabs, and stopped in its kernel', async ({
  page,
  student,
}) => {
  await student.goTo('Program');
  await student.pick('Examples', 'tiny-os/');
  await expect(page.getByText('F5 builds tiny-os')).toBeVisible();
  await select(page, 'Tiny OS. ');
  await page.keyboard.insertText('"+');
  await expect(page.getByText(/Fix the errors/)).toBeVisible();
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await page.keyboard.insertText('Mine. ');
  await page.keyboard.press('F5');
  await expect(student.terminal).toContainText('Mine. Try hello');

  await openFile(page, 'process.cmm');
  await select(page, 'return second');
  await page.keyboard.press('F9');
  await student.terminal.click();
  await page.keyboard.type('hello\n');
  await expect(page.getByText(/breakpoint at kernel\/process\.cmm/)).toBeVisible();
  await page.getByRole('button', { name: /^main\(\) hello\.cmm/ }).click();
  await expect(page.locator('.cm-caller')).toContainText('printf');
});

test("TacOS's panic is followed back to its cause, and mended", async ({ page, student }) => {
  test.skip(!tacos, 'it needs TEC7_TACOS');
  test.setTimeout(400_000);
  const halted = page.getByText('The kernel has halted');
  const boot = async () => {
    await page.keyboard.press('F5');
    await expect(page.getByText(/^Running\. Its input/)).toBeVisible({ timeout: 60_000 });
    await expect(student.terminal).toContainText(/TacOS Shell\s*\$\s*$/);
    await student.terminal.click();
  };
  const outcomeOf = async (i: number) => {
    await page.keyboard.insertText(`echo ${'x'.repeat(66)}-${i}`);
    await page.keyboard.press('Enter');
    const answered = expect(student.terminal).toContainText(new RegExp(`-${i}\\s*\\$|### panic`));
    if (
      await answered.then(
        () => false,
        () => true,
      )
    )
      return 'hang';
    return (await student.terminal.textContent()).includes('### panic') ? 'panic' : 'prompt';
  };

  await student.goTo('Program');
  const chooser = page.waitForEvent('filechooser');
  await student.pick('File', 'Open a folder');
  await (await chooser).setFiles(dirname(tacos));
  await expect(page.getByText(/^F5 builds/)).toBeVisible();
  await boot();
  // The same bug may also hang it.
  for (let i = 0, outcome; outcome !== 'panic' && i < 500; i++) {
    outcome = await outcomeOf(i);
    if (outcome === 'hang') await boot();
  }
  await expect(halted).toBeVisible();

  await page.getByRole('button', { name: /^panic\(/ }).click();
  await page.getByRole('textbox', { name: 'An expression to show' }).fill('procTbl[4].magic');
  await page.keyboard.press('Enter');
  await page.getByText('procTbl[4].magic', { exact: true }).hover();
  await page.getByRole('button', { name: 'Go back to where procTbl[4].magic last changed' }).click();
  await expect(page.locator('[data-pane=debugger] ol')).toContainText(
    /tmrIntr.*timer 0.*copyArgsEnvp.*pmMain/s,
  );

  await openFile(page, 'process.hmm');
  await select(page, 'STKSIZ 150');
  await page.keyboard.insertText('STKSIZ 200');
  await boot();
  for (let i = 0; i < 60; i++) expect(await outcomeOf(i)).toBe('prompt');
});
