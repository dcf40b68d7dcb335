import { setTimeout as sleep } from 'node:timers/promises';
import type { Jumper } from '../core/parts/board/setup';
import { DEFAULT_SETTINGS } from '../core/protocol/defaults';
import { EmulatorThread } from '../host/emulator/thread';
import { cpuSeconds, report } from './report';

const GREATEST_DRIFT = 0.001;
const GREATEST_IDLE_LOAD = 5;
/** Until then the JavaScript compiler is still at work on the boot, which is no part of idling. */
const WARM_UP_MS = 15_000;

type Preparation = (emulator: EmulatorThread) => Promise<void>;

/** Runs the real emulator thread at real speed. The load is the whole process's, in percent of a core. */
async function observe(
  jumper: Jumper,
  prepare: Preparation | undefined,
  seconds: number,
): Promise<{ drift: number; load: number }> {
  const emulator = new EmulatorThread(() => ({ hardware: DEFAULT_SETTINGS }), {
    onEvent: () => undefined,
    onSound: () => undefined,
  });
  await emulator.call('board.power', { on: false });
  await emulator.call('board.moveJumper', { jumper });
  await emulator.call('board.power', { on: true });
  await prepare?.(emulator);
  await sleep(WARM_UP_MS);

  const readClocks = async (): Promise<{ board: number; wall: number; cpu: number }> => ({
    board: await emulator.call('board.seconds'),
    wall: performance.now() / 1000,
    cpu: cpuSeconds(),
  });
  const start = await readClocks();
  await sleep(1000 * seconds);
  const end = await readClocks();
  await emulator.close();

  const wall = end.wall - start.wall;
  return {
    drift: Math.abs(end.board - start.board - wall) / wall,
    load: (100 * (end.cpu - start.cpu)) / wall,
  };
}

/** DEMO2 plays for a minute, and the board's clock is held against the wall's. */
export async function measurePacing(): Promise<void> {
  const { drift } = await observe(
    'demo2',
    (emulator) => emulator.call('board.button', { name: 'RUN', motion: 'down' }),
    60,
  );
  report(
    'pacing',
    `${(100 * drift).toFixed(4)}% off in 60 s`,
    `${100 * GREATEST_DRIFT}%`,
    drift <= GREATEST_DRIFT,
  );
}

/** TacOS is measured if TEC7_TACOS names its uSD folder. */
export async function measureIdling(): Promise<void> {
  const path = process.env.TEC7_TACOS;
  const cases: [string, Jumper, Preparation?][] = [
    ['idle-relay', 'tec'],
    ['idle-demo-card', 'tac'],
  ];
  if (path) {
    const boot: Preparation = async (emulator) => {
      await emulator.call('card.insert', { source: { kind: 'path', path } });
      await emulator.call('board.button', { name: 'RESET', motion: 'down' });
    };
    cases.push(['idle-tacos', 'tac', boot]);
  } else {
    console.log('idle-tacos        skipped: TEC7_TACOS is not set');
  }
  for (const [name, jumper, prepare] of cases) {
    const { load } = await observe(jumper, prepare, 10);
    report(name, `${load.toFixed(1)}% of a core`, `${GREATEST_IDLE_LOAD}%`, load < GREATEST_IDLE_LOAD);
  }
}
