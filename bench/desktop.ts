import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { findDesktopApp, startDisplay, type DesktopApp } from '../test/support/desktop';
import { treeCpuSeconds } from './process-tree';
import { report } from './report';

const LAUNCHES = 7;
const LONGEST_LAUNCH_SECONDS = 1.5;
/** Nothing attaches to the app until then, since a debugger would slow its start. */
const UNDISTURBED_MS = 4000;
const IDLE = { warmUpMs: 15_000, readings: 5, readingMs: 10_000, greatestLoad: 3 };

/** The page is blank until the emulator's first view has come, so its first paint is of a working panel. */
const PANEL_PAINTED_AT = `performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0].startTime`;

interface Running {
  readonly pid: number;
  readonly startedAt: number;
  readonly home: string;
}

/** Starts the app as on its first day, with no settings and no caches of its own. */
async function withApp<T>(app: DesktopApp, observe: (running: Running) => Promise<T>): Promise<T> {
  const home = mkdtempSync(join(tmpdir(), 'tec7-'));
  const display = await startDisplay();
  const flags = ['--no-sandbox', '--disable-gpu', '--remote-debugging-port=0'];
  const startedAt = Date.now();
  const child = spawn(app.executablePath, [...app.args, ...flags], {
    env: { ...process.env, ...display.env, TEC7_HOME: home },
    stdio: 'ignore',
  });
  const exited = once(child, 'exit');
  try {
    return await observe({ pid: child.pid ?? NaN, startedAt, home });
  } finally {
    child.kill();
    await exited.finally(display.stop);
    rmSync(home, { recursive: true, maxRetries: 5 });
  }
}

async function secondsToPanel({ startedAt, home }: Running): Promise<number> {
  await sleep(UNDISTURBED_MS);
  const [port] = readFileSync(join(home, 'electron/DevToolsActivePort'), 'utf8').split('\n');
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true });
  try {
    const [page] = browser.contexts()[0].pages();
    await page.getByRole('switch', { name: /^D0/ }).check();
    return ((await page.evaluate<number>(PANEL_PAINTED_AT)) - startedAt) / 1000;
  } finally {
    await browser.close();
  }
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
