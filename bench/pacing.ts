import { setTimeout as sleep } from 'node:timers/promises';
import { EmulatorThread } from '../host/emulator/thread';
import { cpuSeconds, report } from './report';

const SECONDS = 60;
const GREATEST_DRIFT = 0.001;

/** The real emulator thread plays DEMO2 for a minute, and its clock is held against the wall's. */
export async function measurePacing(): Promise<void> {
  const emulator = new EmulatorThread(
    { revision: 'v2', jumper: 'demo2' },
    { onEvent: () => undefined, onSound: () => undefined },
  );
  await emulator.perform({ type: 'button', name: 'RUN', motion: 'down' });
  await sleep(1000);

  const readClocks = async (): Promise<{ board: number; wall: number; cpu: number }> => ({
    board: await emulator.perform({ type: 'releaseButtons' }),
    wall: performance.now() / 1000,
    cpu: cpuSeconds(),
  });
  const start = await readClocks();
  await sleep(1000 * SECONDS);
  const end = await readClocks();
  await emulator.close();

  const wall = end.wall - start.wall;
  const drift = Math.abs(end.board - start.board - wall) / wall;
  const load = (100 * (end.cpu - start.cpu)) / wall;
  const figure = `${(100 * drift).toFixed(4)}% off in ${SECONDS} s, using ${load.toFixed(1)}% of a core`;
  report('pacing', figure, `${100 * GREATEST_DRIFT}%`, drift <= GREATEST_DRIFT);
}
