import { mistuning, notesIn } from '../support/pitch';
import { listen } from './ear';
import { expect, test } from './fixtures';

test('the output rests in silence, and a sound wakes it with nothing touched @alone @sound @clock', async ({
  page,
  student,
}) => {
  await page.clock.install();
  const ear = await listen(page);
  const state = () => page.evaluate(() => window.speaker.context.state);
  // Three seconds of counting, and then the buzzer.
  await student.load(
    'A: SUB G0,#1 | JNZ A | SUB G1,#1 | JNZ A | ADD G2,#1 | CMP G2,#12 | JNZ A | LD G0,#1 | OUT G0,0 | L: JMP L',
  );
  await student.press('RUN');
  await page.waitForTimeout(700);
  await page.clock.fastForward(11_000);
  await expect.poll(state).toBe('suspended');

  await expect.poll(state).toBe('running');
  await ear.record(0.5);
  await ear.forget();
  expect(mistuning(notesIn(await ear.record(0.6)), [2400])).toBeLessThan(0.01);
});
