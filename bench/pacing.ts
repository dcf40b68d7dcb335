import { setTimeout as sleep } from 'node:timers/promises';
import type { Jumper } from '../core/parts/board/setup';
import type { Order } from '../host/emulator/messages';
import { EmulatorThread } from '../host/emulator/thread';
import { cpuSeconds, report } from './report';

const GREATEST_DRIFT = 0.001;
const GREATEST_IDLE_LOAD = 5;
/** Until then the JavaScript compiler is still at work on the boot, which is no part of idling. */
const WARM_UP_MS = 15_000;

/** Runs the real emulator thread at real speed. The load is the whole process's, in percent of a core. */
async function observe(
  jumper: Jumper,
  orders: Order[],
  seconds: number,
): Promise<{ drift: number; load: number }> {
  const emulator = new EmulatorThread(() => ({ setup: { revision: 'v2', jumper } }), {
    onEvent: () => undefined,
    onSound: () => undefined,
  });
  for (const order of orders) await emulator.perform(order);
  await sleep(WARM_UP_MS);

  const readClocks = async (): Promise<{ board: number; wall: number; cpu: number }> => ({
    board: Number(await emulator.perform({ type: 'readClock' })),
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
  const { drift } = await observe('demo2', [{ type: 'button', name: 'RUN', motion: 'down' }], 60);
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
  const cases: [string, Jumper, Order[]][] = [
    ['idle-relay', 'tec', []],
    ['idle-demo-card', 'tac', []],
  ];
  if (path) {
    const insert: Order = { type: 'card', order: { type: 'insert', source: { kind: 'path', path } } };
    cases.push(['idle-tacos', 'tac', [insert, { type: 'button', name: 'RESET', motion: 'down' }]]);
  } else {
    console.log('idle-tacos        skipped: TEC7_TACOS is not set');
  }
  for (const [name, jumper, orders] of cases) {
    const { load } = await observe(jumper, orders, 10);
    report(name, `${load.toFixed(1)}% of a core`, `${GREATEST_IDLE_LOAD}%`, load < GREATEST_IDLE_LOAD);
  }
}
