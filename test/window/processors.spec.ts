import { expect, test } from './fixtures';

test('GR8 is the stack pointer once that is chosen', async ({ page, student }) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  await student.pick('Machine', 'COMET');
  await button('Add up a table').click();
  await page.getByText(/Loaded \d+ words/).waitFor();
  await page.locator('.cm-content').fill('A START\n PUSH 7\n LD GR1,0,GR8\n RET\n END');
  await expect(page.getByRole('list', { name: 'Errors' })).toContainText('GR8 is the stack pointer');
  await page.getByRole('button', { name: /8 × 16 bit/ }).click();
  await page.getByRole('checkbox', { name: 'GR8 is the stack pointer' }).check();
  await button('Run').click();
  await expect(page.getByRole('row', { name: /^GR1 .* 0007 7/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /^GR8 .* FEFF/ })).toBeVisible();
});

test('COMET is stepped by phases, takes input, and is redesigned', async ({ page, student }) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  await student.pick('Machine', 'COMET');
  await button('Add up a table').click();
  await page.getByText(/Loaded \d+ words/).waitFor();
  for (const name of ['Step', 'Step', 'Phase']) await button(name).click();
  const log = page.getByRole('group', { name: 'Log' });
  await expect(log).toContainText('IR takes #2001000F');
  await expect(page.locator('.cm-next')).toContainText('ADDA');
  await expect(page.locator('.cm-operand')).toContainText('TABLE');
  for (const name of ['Phase', 'Phase']) await button(name).click();
  await expect(log.getByRole('img', { name: /Column sum/ })).toBeVisible();
  await expect(page.getByRole('row', { name: 'GR0 0000 0000 0110 0100 0064 100' })).toBeVisible();
  await page.getByRole('tab', { name: 'Labels' }).click();
  await expect(button('TABLE 000FH')).toBeVisible();

  await page.getByRole('button', { name: /8 × 16 bit/ }).click();
  await page.getByRole('combobox', { name: 'Bits in a register' }).selectOption('8');
  await button('Run').click();
  await expect(page.getByRole('row', { name: 'GR0 0111 1100 7C 124' })).toBeVisible();
  await expect(page.getByText('The program has ended')).toBeVisible();
  await expect(button('As in COMET II')).toBeHidden();
  await page.getByRole('button', { name: /8 × 8 bit/ }).click();
  await button('As in COMET II').click();

  await student.openExample('hazards.simple');
  await student.openExample('reverse.cas');
  await expect(button('Labels')).toBeEnabled();
  await button('Run').click();
  await expect(page.getByText('The program is waiting for input.')).toBeVisible();
  await page.keyboard.type('stressed\n');
  await expect(page.getByRole('log')).toHaveText('desserts');
  await student.goTo('Learn');
  await student.seesLamp('G0');
});

test('Group22 shows its hazards, runs slowly, and takes a .mif in either memory', async ({
  page,
  student,
}) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  await student.openExample('hazards.simple');
  for (let clock = 0; clock < 4; clock++) await button('Clock').click();
  await expect(page.getByRole('img', { name: /EX: ADD 1,1.*R1: MA → EX/ })).toBeVisible();
  await student.setSpeed('3');
  await button('Continue').click();
  await expect(page.getByRole('img', { name: /ID: ADD 2,1 must wait/ })).toBeVisible();
  await button('Pause').click();
  await student.setSpeed('max');
  await button('Run').click();
  await expect(page.getByRole('row', { name: /LI 2,0 IF ✕/ })).toBeVisible();
  await expect(page.getByRole('log')).toHaveText('20');
  await page.getByRole('tab', { name: 'Signals' }).click();
  await expect(page.getByRole('definition')).toHaveCount(4 + 12 + 2);

  for (const [memory, words] of [
    ['Instructions', '0800 C8D0 C0F0'],
    ['Data', '004D'],
  ]) {
    await student.choose(`${memory}.mif`, `CONTENT BEGIN 0 : ${words}; END;`);
    await button(memory).click();
  }
  await button('Forget Data.mif').waitFor();
  await page.keyboard.press('F5');
  await expect(page.getByRole('log')).toHaveText('77');
});
