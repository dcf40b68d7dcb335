import { expect, test } from './fixtures';

test('the text, the board and the debugger outlive the emulator thread, and a reload @electron-only', async ({
  page,
  app,
  student,
}) => {
  await student.startWriting();
  await page.keyboard.type('LD G0,#0ABH ; precious');
  await page.keyboard.press('F5');
  await student.sees('D', 0xab);
  // Ends the thread a second after the board is next saved.
  await app.electron.evaluate(
    () =>
      new Promise((resolve) => {
        const { prototype } = process.getBuiltinModule('worker_threads').Worker;
        const { postMessage } = prototype;
        prototype.postMessage = function (message) {
          postMessage.call(this, message);
          if (message.name !== 'emulator.autosave') return;
          prototype.postMessage = postMessage;
          setTimeout(() => resolve(this.terminate()), 1000);
        };
      }),
  );

  await expect(page.getByRole('alert')).toContainText('started again');
  await student.setData(0x12);
  await student.sees('D', 0xab);
  await student.press('WRITE');
  await expect(page.getByRole('button', { name: 'G0 = 12' })).toBeVisible();
  await page.locator('.cm-line').first().click();
  await page.keyboard.press('End');
  await page.keyboard.type('!');
  await page.reload();
  await expect(page.getByText('; precious!')).toBeVisible();
});
