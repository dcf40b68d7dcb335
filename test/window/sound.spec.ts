import { LONDON_BRIDGE, mistuning, notesIn } from '../support/pitch';
import { listen } from './ear';
import { expect, test } from './fixtures';

const BUZZER = 'LD G0,#1 | OUT G0,0 | L: JMP L';

function loudness(samples: number[]) {
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}

test('DEMO2 plays its tune through the worklet, in tune @electron @alone @sound', async ({
  page,
  student,
}) => {
  const ear = await listen(page);
  await student.restartAs('demo2');
  await student.press('RESET');
  await page.waitForTimeout(500);
  await ear.forget();
  await student.press('RUN');
  expect(mistuning(notesIn(await ear.record(5)), LONDON_BRIDGE)).toBeLessThan(0.01);
  expect((await ear.stats()).longestDelayMs).toBeLessThan(80);
});

test("sound does not pass through the page's thread, and goes on in a hidden window @electron @alone @sound", async ({
  page,
  student,
  app,
}) => {
  const ear = await listen(page);
  await student.load(BUZZER);
  await student.press('RUN');
  await app.electron?.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
  await page.waitForTimeout(500);

  expect(await ear.receivedDuringStall(2000)).toBeGreaterThan(10_000);
  await ear.forget();
  expect(mistuning(notesIn(await ear.record(1)), [2400])).toBeLessThan(0.01);
});

test('volume and mute @alone @sound', async ({ page, student }) => {
  const ear = await listen(page);
  const level = async () => {
    await ear.forget();
    return loudness(await ear.record(0.3));
  };
  await student.load(BUZZER);
  await student.press('RUN');
  await page.getByRole('slider', { name: 'Volume' }).fill('1');
  await expect.poll(level).toBeGreaterThan(0.2);
  await page.getByRole('slider', { name: 'Volume' }).fill('0.3');
  await expect.poll(level).toBeLessThan(0.05);
  expect(await level()).toBeGreaterThan(0.01);
  await page.getByRole('button', { name: 'Mute' }).click();
  await expect.poll(level).toBeLessThan(1e-4);
});

test('STOP+RESET, played with one mouse, turns the beep of the keys into a tick @alone @sound', async ({
  page,
  student,
}) => {
  const ear = await listen(page);
  const beeps = async () => {
    await page.waitForTimeout(800);
    await ear.forget();
    await student.press('RIGHT');
    await expect.poll(async () => loudness(await ear.samples())).toBeGreaterThan(0.02);
    return notesIn(await ear.record(1), 48_000, 0.005).some((hertz) => Math.abs(hertz - 2400) < 50);
  };
  await student.press('RESET');
  expect(await beeps()).toBe(true);
  await student.button('STOP').click({ button: 'right' });
  await student.press('RESET');
  await expect(student.button('STOP')).toHaveAttribute('data-down', 'false');
  expect(await beeps()).toBe(false);
});

test('with no audio device the board runs on and says so', async ({ page, student }) => {
  await page.addInitScript(() => {
    navigator.mediaDevices.enumerateDevices = async () =>
      sessionStorage.broken ? [] : [{ kind: 'audiooutput' }];
    if (sessionStorage.broken === 'context') window.AudioContext = undefined;
  });
  for (const broken of ['', 'list', 'context']) {
    await page.evaluate((broken) => (sessionStorage.broken = broken), broken);
    await page.reload();
    await student.toggle('D0').click();
    await student.press('WRITE');
    await student.sees('D', broken === 'list' ? 0 : 1);
    await expect(page.getByText('No audio device')).toHaveCount(broken ? 1 : 0);
  }
});
