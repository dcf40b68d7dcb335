import { expect, test } from './fixtures';

const GREETER = `#include <stdio.hmm>
char[] name = array(20);
public int main(int argc, char[][] argv) {
  printf("Name? ");
  
  fgets(name, 20, stdin);
  printf("%s, %s", argv[1], name);
  return 3;
}
`;

test('F5 runs C-- with its arguments and the terminal, and tells the exit status', async ({
  page,
  student,
}) => {
  await student.goTo('Program');
  await student.choose('greet.cmm', GREETER);
  await page.getByRole('tab', { name: 'I/O' }).click();
  await page.getByRole('textbox', { name: "The program's arguments" }).fill('Hello');
  await page.keyboard.press('F5');
  await expect(student.terminal).toContainText('Name?');
  await expect(page.locator('.xterm-helper-textarea').first()).toBeFocused();
  await page.keyboard.type('Aki\n');
  await expect(student.terminal).toContainText('Hello, Aki');
  await expect(page.getByText('ended with exit status 3')).toBeVisible();
});
