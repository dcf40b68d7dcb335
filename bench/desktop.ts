import { setTimeout as sleep } from 'node:timers/promises';
import { findDesktopApp } from '../test/support/desktop';
import { treeCpuSeconds } from './process-tree';
import { report } from './report';
import { withApp, withPage, type Running } from './running-app';

const LAUNCHES = 7;
const LONGEST_LAUNCH_SECONDS = 1.5;
const IDLE = { warmUpMs: 15_000, readings: 5, readingMs: 10_000, greatestLoad: 3 };

/** The page is blank until the emulator's first view has come, so its first paint is of a working panel. */
const PANEL_PAINTED_AT = `performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0].startTime`;

function secondsToPanel(running: Running): Promise<number> {
  return withPage(running, async (page) => {
    await page.getByRole('switch', { name: /^D0/ }).check();
    return ((await page.evaluate<number>(PANEL_PAINTED_AT)) - running.startedAt) / 1000;
  });
}

/** In percent of a core. */
async function idleLoads({ pid }: Running): Promise<number[]> {
  await sleep(IDLE.warmUpMs);
  const loads: number[] = [];
  while (loads.length < IDLE.readings) {
    const [cpu, wall] = [treeCpuSeconds(pid), performance.now()];
    await sleep(IDLE.readingMs);
    loads.push((100_000 * (treeCpuSeconds(pid) - cpu)) / (performance.now() - wall));
  }
  return loads;
}

function reportMedian(name: string, readings: number[], unit: string, target: number): void {
  const sorted = readings.toSorted((a, b) => a - b);
  const [least, median, most] = [0, sorted.length >> 1, sorted.length - 1].map((i) => sorted[i]);
  const figure = `${median.toFixed(2)}${unit} (${least.toFixed(2)} to ${most.toFixed(2)})`;
  report(name, figure, `${target}${unit}`, median < target);
}

export async function measureLaunch(): Promise<void> {
  const app = findDesktopApp();
  if (!app) return console.log('launch            skipped: there is no Electron binary');
  const times: number[] = [];
  while (times.length < LAUNCHES) times.push(await withApp(app, secondsToPanel));
  reportMedian('launch', times, ' s', LONGEST_LAUNCH_SECONDS);
}

/** Every process of the app, left as it starts: a powered TeC, with only the TaC's relay running. */
export async function measureIdleApp(): Promise<void> {
  const app = findDesktopApp();
  if (!app || process.platform !== 'linux')
    return console.log('idle-app          skipped: it needs Linux and an Electron binary');
  reportMedian('idle-app', await withApp(app, idleLoads), '% of a core', IDLE.greatestLoad);
}
