import { expect, onTestFinished, test, vi } from 'vitest';
import { Board } from '../../core/machines/tec7/board';
import { writePaced } from '../../host/usb/byte-stream';

const WINDOWS_TIMER_MS = 15.625;
const clock = vi.hoisted(() => ({ now: 0, sleep: undefined }));
vi.mock('node:timers/promises', () => ({ setTimeout: (ms) => clock.sleep(ms) }));

clock.sleep = async (ms) => {
  clock.now = Math.ceil((clock.now + Math.max(1, ms)) / WINDOWS_TIMER_MS) * WINDOWS_TIMER_MS;
};

test.each([
  ['at once', async () => undefined],
  ['at the next tick', () => clock.sleep(1)],
])("with Windows' coarse timers, bytes go 1.2 ms apart on a port that answers %s", async (_, write) => {
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  onTestFinished(() => spy.mockRestore());
  const { signal } = new AbortController();
  const began = clock.now;
  await writePaced({ write, lost: signal }, new Uint8Array(1000), signal);
  expect((clock.now - began) / 1000).toBeCloseTo(1.2, 1);
});

// The longest stall is a whole number of states, so its target lies within a rounding error of one.
test.each(['tec', 'tac'])(
  'a %s that is asked to advance by a stall gets there, wherever it starts',
  (jumper) => {
    const board = new Board({ revision: 'v2', jumper });
    for (let i = 0; i < 200; i++) {
      board.passTime(board.front.clock.now + 7);
      const target = board.seconds + 0.1;
      board.advanceTo(target);
      expect(board.seconds).toBeGreaterThanOrEqual(target);
    }
  },
);
