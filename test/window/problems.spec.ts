import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';

const click = (page, name: string | RegExp) => page.getByRole('button', { name }).first().click();
const outcomeOf = (page) => page.getByRole('status').filter({ hasText: /Solved|went wrong/ });

async function showProblems(page, student) {
  await student.goTo('Learn');
  await page.getByRole('tab', { name: 'Problems' }).click();
}

async function answer(page, source: string) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(source);
  await click(page, 'Check my answer');
}

async function downloaded(page, button: string) {
  const download = page.waitForEvent('download');
  await click(page, button);
  return readFileSync(await (await download).path(), 'utf8');
}

test('a problem is failed, debugged and solved in the editor, and keeps its text', async ({
  page,
  student,
}) => {
  await showProblems(page, student);
  await click(page, 'Try it');
  await click(page, 'Write it in the editor');
  await answer(page, ' LD G0,80H\n ST G0,2\n HALT\n');
  await expect(outcomeOf(page)).toContainText(
    /Given.*42.*Expected.*\[81H\] =\s+42.*Yours.*\[81H\] =\s+0.*Line 2:/s,
  );
  await expect(outcomeOf(page)).toContainText(/Given.*42\s+\(2AH\)/s);
  await click(page, 'Open this case in the debugger');
  await expect(page.getByText(/\[81H\] should be 42 \(2AH\), but was 0\.\s+The case.*Back/)).toBeVisible();
  await expect(page.locator('[data-address="128"]')).toHaveText('2A');
  await page.keyboard.press('Shift+F7');
  await expect(page.locator('.cm-next')).toContainText('HALT');

  await page.getByRole('tab', { name: 'Problem', exact: true }).click();
  await answer(page, ' NO\n LD G0,80H\n ST G0,81H\n HALT\n');
  await expect(page.getByRole('row', { name: 'Size, in bytes 6 6 5' })).toBeVisible();
  await page.getByRole('tab', { name: 'copy-byte.t7' }).press('Delete');
  await expect(page.locator('.cm-content')).toBeHidden();
  await page.reload();
  await showProblems(page, student);
  await click(page, 'Write it in the editor');
  await expect(page.locator('.cm-line').first()).toHaveText(' NO');
});

test('typing can begin as soon as the editor opens', async ({ page, student }) => {
  await showProblems(page, student);
  await click(page, 'Try it');
  await click(page, 'Write it in the editor');
  await expect(page.locator('.cm-content')).toBeFocused();
  await page.keyboard.insertText(' LD G0,FROM\n ST G0,TO');
  await click(page, 'Check my answer');
  await expect(outcomeOf(page)).toContainText('Solved');
});

test('a problem is solved at the panel', async ({ page, student }) => {
  await showProblems(page, student);
  await click(page, 'Try it');
  await student.press(...Array(5).fill('RIGHT'));
  for (const byte of [0x10, 0x80, 0x20, 0x81, 0xff]) {
    await student.setData(byte);
    await student.press('WRITE');
  }
  await click(page, 'Check what I keyed in');
  await expect(page.getByRole('row', { name: 'Size, in bytes ★5 ★5 5' })).toBeVisible();
  await click(page, 'All problems');
  await expect(page.getByRole('img', { name: 'solved within par' })).toHaveCount(1);
});

test("a teacher's set is made and given out, and a student opens it and hands it in", async ({
  page,
  student,
  home,
}) => {
  await showProblems(page, student);
  await click(page, 'For teachers');
  await click(page, 'New set');
  await page.getByLabel('Statement').fill('<img src=x> Double it.');
  await page.getByLabel('Model answer').fill(' LD G0,80H\n SHLA G0\n ST G0,81H\n HALT');
  await click(page, 'Add a case');
  const second = page.getByRole('group', { name: 'Case 2' });
  await second.getByLabel('Input and commands').fill('[80H] = 77\n$RUN\n$WAIT STOP\n$PRINT [81H]');
  await second.getByLabel('Held back').check();
  await click(page, "Save the students' copy");
  await expect(page.getByRole('alert')).toContainText('the model answer fails case 1');
  await click(page, 'Fill in the outputs');
  await expect(second.getByLabel('Expected output')).toHaveValue('154\n');
  await expect(page.getByRole('alert')).toHaveCount(0);

  const folder = join(home, '課題 2');
  mkdirSync(folder);
  writeFileSync(join(folder, 'a.in'), '$RUN\r\n$WAIT STOP\r\n$PRINT G0\r\n');
  writeFileSync(join(folder, 'a.out'), '0\r\n');
  const chooser = page.waitForEvent('filechooser');
  await click(page, 'Import a folder');
  await (await chooser).setFiles(folder);
  await expect(page.getByLabel("The problem's title")).toHaveValue('課題 2');

  const file = await downloaded(page, "Save the students' copy");
  expect(file).not.toMatch(/SHLA|77/);
  await click(page, 'Delete this set');
  await click(page, /^Remove$/);
  await student.choose('WEEK 1.PROBLEMS', file);
  await click(page, 'Problem 1');
  await expect(page.getByText('<img src=x> Double it.')).toBeVisible();
  await click(page, 'Write it in the editor');
  const source = ' LD G0,80H\n ADD G0,80H\n ST G0,81H\n HALT\n';
  await answer(page, source);
  await expect(outcomeOf(page)).toContainText('Solved');
  await answer(page, ' HALT\n');
  await expect(outcomeOf(page)).toContainText('went wrong');

  await click(page, 'All problems');
  await page.reload();
  await click(page, 'Hand in');
  await page.getByRole('dialog').getByRole('textbox').fill('07 山田');
  expect(JSON.parse(await downloaded(page, 'Save the file'))).toEqual({
    format: 'tec7-answers',
    version: 1,
    set: JSON.parse(file).id,
    student: '07 山田',
    answers: [{ problem: 'p1', source }],
  });
});

test.describe('by double click', () => {
  const problems = [
    { id: 'a', title: 'Stop', statement: '', cases: [{ name: '1', script: ['$RUN'], expect: '' }] },
  ];
  const set = JSON.stringify({ format: 'tec7-problems', version: 1, id: 's', title: 'Week 9', problems });
  test.use({ launchFiles: { '第 9 回.problems': set } });

  test('a set joins the list @electron', async ({ app, page }) => {
    test.skip(!app.electron, 'only the desktop app is started with a file');
    await expect(page.getByRole('region', { name: 'Week 9' })).toContainText('Stop');
  });
});
