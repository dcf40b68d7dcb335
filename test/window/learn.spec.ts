import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';

const click = (page, name: string | RegExp) => page.getByRole('button', { name }).first().click();
const taskOf = (page) => page.getByRole('region', { name: 'What to do' });

async function keyIn(student, ...bytes: number[]) {
  for (const byte of bytes) {
    await student.setData(byte);
    await student.press('WRITE');
  }
}

async function openLesson(page, student, title: string) {
  await student.goTo('Learn');
  await click(page, title);
  await expect(page.getByRole('heading', { name: title, level: 2 })).toBeVisible();
  await expect(taskOf(page)).toBeVisible();
}

test('the first lesson is done on the board, with a hint and a prediction, and stays done', async ({
  page,
  student,
}) => {
  const task = taskOf(page);
  const make = async (byte: number) => {
    await student.setData(byte);
    await click(page, /^Next step$/);
  };
  await click(page, 'Learn the panel');
  await expect(page.locator('[data-marked]')).toHaveAttribute('data-marked', 'D0');
  await make(1);
  await click(page, /^Hint$/);
  await expect(task).toContainText('5 is 4 + 1');
  await student.setData(0xa0);
  await expect(page.getByText('128 + 32 = 160')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('back to front');
  await make(5);
  await click(page, /^12$/);
  await student.setData(10);
  await expect(task).toContainText('A surprise!');
  await click(page, /^Next step$/);
  await make(100);
  await click(page, /^255$/);
  await make(255);
  await student.press('RUN');
  await click(page, /^Next step$/);
  await make(24);
  await expect(page.getByText('Lesson complete')).toBeVisible();
  await expect(page.getByText('In the textbook: 2.1, 2.2')).toBeVisible();
  await click(page, 'All lessons');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Start lesson 2' })).toBeVisible();
  await expect(page.getByText('1 / 4')).toBeVisible();
});

test('the marked controls finish a step after a slip, a demonstration does not, and a step can be set up again', async ({
  page,
  student,
}) => {
  const [task, marked] = [taskOf(page), page.locator('[data-marked]')];
  await openLesson(page, student, 'Memory');
  await click(page, 'Show me');
  await student.seesLamp('MM');
  await expect(page.getByRole('button', { name: 'Show me' })).toBeVisible();
  await student.seesLamp('G0');
  await student.press(...Array(5).fill('RIGHT'));
  await click(page, /^Next step$/);

  await student.setData(0x10);
  await student.press('WRITE');
  await expect(page.getByRole('alert')).toContainText('the button is SETA');
  await click(page, 'Go back to just before');
  await student.sees('A', 0);
  await student.sees('D', 0);
  await click(page, /^Hint$/);
  await click(page, 'what to touch next');
  await expect(task).toContainText('Press SETA, to go to 10H');
  await expect(marked).toHaveAttribute('data-marked', 'SETA');
  await student.press('SETA');
  await click(page, /^Next step$/);

  await page.getByRole('switch', { name: 'Power' }).click();
  await click(page, 'Set it up for this step');
  await student.seesLamp('MM');
  await student.sees('A', 0x10);
});

test('an instruction is assembled from its fields, and a wrong answer is tried again', async ({
  page,
  student,
}) => {
  await openLesson(page, student, 'Assembling by hand');
  await click(page, /^LD$/);
  await expect(taskOf(page)).toContainText('Try again');
  for (const name of [/^ST$/, /^Next step$/, 'LD 0001', 'G1 01', 'address 00']) await click(page, name);
  await expect(taskOf(page)).toContainText('That would be LD G1,12H');
  await click(page, 'ST 0010');
  await expect(taskOf(page)).toContainText('= 24H 12H');
  await expect(page.getByRole('button', { name: /^Next step$/ })).toBeFocused();
});

test("a teacher's lesson opens, and its text stays text", async ({ page, student }) => {
  const steps = [{ say: '<img src=x>', when: 'SWITCHES == 1' }];
  await student.choose(
    'a.lesson',
    JSON.stringify({ format: 'tec7-lesson', version: 1, id: 'a', title: 'Mine', intro: '', steps }),
  );
  await expect(page.getByText('<img src=x>')).toBeVisible();
  await student.setData(1);
  await expect(page.getByText('Lesson complete')).toBeVisible();
});

test('the coach marks each control, catches a slip, and prints its worksheet', async ({ page, student }) => {
  const marked = page.locator('[data-marked]');
  await student.load('LD G0,#6 | HALT');
  await page.getByRole('tab', { name: 'Learn' }).click();
  await page.getByRole('tab', { name: 'Key-in coach' }).click();
  await page.getByRole('button', { name: /guide me/ }).click();
  await expect(marked).toHaveAttribute('data-marked', 'RIGHT');
  await student.press(...Array(5).fill('RIGHT'));
  await expect(marked).toHaveCount(3);
  await student.setData(0x12);
  await student.press('WRITE');
  await expect(page.getByText('00H is wrong: it should have D0=1')).toBeVisible();
  await page.getByRole('button', { name: 'Check memory' }).click();
  await expect(page.getByText('01H: it should have D2=1, D1=1')).toBeVisible();
  await student.press('DECA');
  await keyIn(student, 0x13, 6, 0xff);
  await expect(page.getByText('Memory matches')).toBeVisible();

  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('[data-panel]')).toBeHidden();
  await expect(page.getByRole('row', { name: '00 0001 0011 13 LD G0,#6' })).toBeVisible();
});

test("the coach goes on after a change of tab, and leaves a program's result alone", async ({
  page,
  student,
}) => {
  await student.load('ST G0,X | HALT | X: DS 1');
  await student.goTo('Learn');
  await page.getByRole('tab', { name: 'Key-in coach' }).click();
  await click(page, 'Clear memory and guide me');
  await student.press(...Array(5).fill('RIGHT'));
  await keyIn(student, 0x20);
  await student.goTo('Program');
  await student.goTo('Learn');
  await expect(page.getByText('01H should hold 03H')).toBeVisible();
  await click(page, 'Clear memory and start again');
  await click(page, 'Cancel');
  await keyIn(student, 0x03, 0xff);
  await student.press('RESET', ...Array(5).fill('LEFT'), 'WRITE', 'RUN');
  await expect(page.getByText('The program has run')).toBeVisible();
  await expect(page.getByRole('row', { name: '✓ 03 0000 0000 00 → FF' })).toBeVisible();
  await expect(page.locator('[data-marked]')).toHaveCount(0);
});

test('practice ends with its figures beside the best', async ({ page, student }) => {
  const result = page.getByLabel('Your practice');
  await student.load('EI | HALT');
  await student.goTo('Learn');
  await page.getByRole('tab', { name: 'Key-in coach' }).click();
  await click(page, 'Practise alone');
  await expect(page.getByText('Key it in by yourself')).toBeVisible();
  await student.press(...Array(5).fill('RIGHT'));
  await keyIn(student, 0x07);
  await expect(page.locator('[data-marked], [data-slip]')).toHaveCount(0);
  await student.press('DECA');
  await keyIn(student, 0xe0, 0xff);
  await expect(result).toContainText(/Presses 23\s*Slips 1/);
  await click(page, 'Practise alone');
  await expect(page.getByText('Key it in by yourself')).toBeVisible();
  await student.press(...Array(5).fill('RIGHT'));
  await keyIn(student, 0xe0, 0xff);
  await expect(result).toContainText(/Presses 15 New best! Before:\s+23\s*Slips 0/);
});

test("a program's slip is shown at its line, and the setting turns that off", async ({ page, student }) => {
  await student.load('LD SP,#0DCH | CALL A | HALT | A: PUSH G0 | RET');
  await page.keyboard.press('F5');
  await expect(page.locator('[data-slip]')).toContainText('Line 5:');
  await click(page, 'Go back to just before');
  await expect(page.locator('.cm-next')).toContainText('RET');
  await click(page, 'Settings');
  await page.getByRole('checkbox', { name: 'Point out slips' }).uncheck();
  await expect(page.locator('[data-slip]')).toHaveCount(0);
});

test('a drill brings back what was missed, after a reload too', async ({ page, student }) => {
  const question = page.getByRole('status', { name: 'Question' });
  await student.goTo('Learn');
  await page.getByRole('tab', { name: 'Drills' }).click();
  const missed = await question.textContent();
  await click(page, 'Show the answer');
  await expect(page.getByText('1 that you missed will come back')).toBeVisible();
  await page.reload();
  await expect(page.getByText('Once more')).toBeVisible();
  await expect(question).toHaveText(missed);
});

test('a timed drill counts right answers, and ends @clock', async ({ page }) => {
  await page.clock.install();
  await page.getByRole('tab', { name: 'Learn' }).click();
  await page.getByRole('tab', { name: 'Drills' }).click();
  await page.getByRole('combobox', { name: 'Drill' }).selectOption('lamps');
  await page.getByRole('button', { name: 'One-minute trial' }).click();
  for (const error of [0, 1, 0]) {
    const lamps = await page.getByRole('img', { name: /^[01]{4} [01]{4}$/ }).getAttribute('aria-label');
    await page
      .getByRole('textbox', { name: 'Your answer' })
      .fill(String(parseInt(lamps.replace(' ', ''), 2) + error));
    await page.keyboard.press('Enter');
  }
  await page.clock.runFor(61_000);
  await expect(page.getByText('Time! 2 right.')).toBeVisible();
});

test('a failing case is found, and opened in the debugger with its past', async ({ page, student, home }) => {
  const folder = join(home, '課題');
  mkdirSync(folder);
  for (const n of [2, 5]) {
    writeFileSync(join(folder, `n${n}.in`), `$SERIAL-MODE UDEC\n$DATA-SW 1\n$SERIAL 9, ${n}\n$RUN\n`);
    writeFileSync(join(folder, `n${n}.out`), `${2 * n}\n`);
  }
  await student.load('LD SP,#0DCH | CALL 0F6H | CALL 0F6H | ADD G0,#2 | OUT G0,2 | HALT');
  await page.getByRole('tab', { name: 'Tests' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /folder of cases/ }).click();
  await (await chooser).setFiles(folder);
  await expect(page.getByText('1 of 2 passed')).toBeVisible();
  await expect(page.getByText('expected "10\\n", got "7\\n"')).toBeVisible();

  await page.getByRole('button', { name: 'Debug n5' }).click();
  await student.sees('D', 7);
  await expect(student.toggle('D0')).toBeChecked();
  for (let i = 0; i < 3; i++) await page.keyboard.press('Shift+F7');
  await expect(page.locator('.cm-next')).toContainText('ADD');
  await student.sees('D', 5);
});

test('the Tests view runs the cases of subfolders, and leaves no file unexplained', async ({
  page,
  student,
}, info) => {
  const folder = info.outputPath('cases');
  mkdirSync(join(folder, 'more'), { recursive: true });
  const script = '$RUN\n$WAIT STOP\n$PRINT G0\n';
  const files = {
    'a.in': script,
    'a.out': '1\n',
    'more/b.in.txt': script,
    'more/b.out': '2\n',
    'notes.md': 'Hello',
  };
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const choose = async () => {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: /folder of cases/ }).click();
    await (await chooser).setFiles(folder);
  };
  await student.load('LD G0,#1 | HALT');
  await page.getByRole('tab', { name: 'Tests' }).click();
  await choose();
  await expect(page.getByText('1 of 2 passed')).toBeVisible();
  await expect(page.getByText('cases/notes.md: warning: not used')).toBeVisible();

  writeFileSync(join(folder, 'c.txt'), script);
  await choose();
  await expect(page.getByText('cases/c.txt: this is a test script')).toBeVisible();
  await expect(page.getByText('1 of 2 passed')).toBeHidden();
});
