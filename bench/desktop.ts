import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { findDesktopApp } from '../test/support/desktop';
import { makeEmptyApp } from './empty-app';
import { treeCpuSeconds } from './process-tree';
import { report } from './report';
import { withApp, withPage, type Running } from './running-app';

const LAUNCHES = 7;
/** In times an empty window's. */
const LONGEST_LAUNCH = 1.3;
/** In its first minute each of the engine's heaps is collected a few times, and then left alone. */
const IDLE = { warmUpMs: 75_000, readings: 5, readingMs: 10_000, greatestLoad: 1 };

const PAINTED_AT = `new Promise((resolve) => new PerformanceObserver((list) => {
  const [paint] = list.getEntriesByName('first-contentful-paint');
  if (paint) resolve(performance.timeOrigin + paint.startTime);
}).observe({ type: 'paint', buffered: true }))`;

async function secondsToPaint(page: Page, { startedAt }: Running): Promise<number> {
  return ((await page.evaluate<number>(PAINTED_AT)) - startedAt) / 1000;
}

function secondsToWindow(running: Running): Promise<number> {
  return withPage(running, (page) => secondsToPaint(page, running));
}

/** The page is blank until the emulator's first view has come, so its first paint is of a working panel. */
function secondsToPanel(running: Running): Promise<number> {
  return withPage(running, async (page) => {
    await page.getByRole('switch', { name: /^D0/ }).check();
    return secondsToPaint(page, running);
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

function median(readings: number[]): number {
  return readings.toSorted((a, b) => a - b)[readings.length >> 1];
}

function describe(readings: number[], unit: string): string {
  const [least, most] = [Math.min(...readings), Math.max(...readings)];
  return `${median(readings).toFixed(2)}${unit} (${least.toFixed(2)} to ${most.toFixed(2)})`;
}

function reportMedian(name: string, readings: number[], unit: string, target: number): void {
  report(name, describe(readings, unit), `${target}${unit}`, median(readings) < target);
}

/** Each launch is held against an empty window's just before it, which met the same load on the computer. */
export async function measureLaunch(): Promise<void> {
  const app = findDesktopApp();
  if (!app) return console.log('launch            skipped: there is no Electron binary');
  if (process.platform === 'darwin' && app.args.length === 0)
    return console.log('launch            skipped: an empty window cannot be made from a signed bundle');
  const folder = mkdtempSync(join(tmpdir(), 'tec7-'));
  const [windows, panels]: number[][] = [[], []];
  try {
    const empty = makeEmptyApp(app, folder);
    while (panels.length < LAUNCHES) {
      windows.push(await withApp(empty, secondsToWindow));
      panels.push(await withApp(app, secondsToPanel));
    }
  } finally {
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
  const ratios = panels.map((seconds, i) => seconds / windows[i]);
  reportMedian('launch', ratios, ' times an empty window', LONGEST_LAUNCH);
  console.log(`${''.padEnd(20)}${describe(panels, ' s')} against ${describe(windows, ' s')}`);
}

/** Every process of the app, left as it starts: a powered TeC, with only the TaC's relay running. */
export async function measureIdleApp(): Promise<void> {
  const app = findDesktopApp();
  if (!app || process.platform !== 'linux')
    return console.log('idle-app          skipped: it needs Linux and an Electron binary');
  reportMedian('idle-app', await withApp(app, idleLoads), '% of a core', IDLE.greatestLoad);
}
