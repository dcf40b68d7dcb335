import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { report } from './report';
import { PAGING } from './workloads';

const SECONDS = 5;
/** Timers are coarse, and a count of frames is out by one either way. */
const FEWEST_FRAMES = 59;

/** Runs in the page, whose types are not in view here. */
const COUNT_FRAMES = `new Promise((resolve) => {
  const times = [];
  const frame = (time) => times.push(time) && time - times[0] < ${1000 * SECONDS}
    ? requestAnimationFrame(frame)
    : resolve((1000 * (times.length - 1)) / (time - times[0]));
  requestAnimationFrame(frame);
})`;

async function measureViews(page: Page): Promise<void> {
  await page.getByRole('tab', { name: 'Program' }).click();
  for (const [example, docks] of [
    ['counter.t7', ['Terminal', 'I/O']],
    ['spi.s', ['Terminal', 'I/O', 'TaC']],
  ] as const) {
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('menuitem', { name: example }).click();
    await page.getByRole('heading', { name: example }).waitFor();
    await page.keyboard.press('F5');
    await page.getByRole('tab', { name: 'Code' }).click();
    let slowest = Infinity;
    for (const name of docks) {
      await page.getByRole('tab', { name }).click();
      slowest = Math.min(slowest, await page.evaluate<number>(COUNT_FRAMES));
    }
    report(`frames-${example}`, `${slowest.toFixed(1)} a second`, '60', slowest >= FEWEST_FRAMES);
  }
}

async function measureSystemView(page: Page): Promise<void> {
  await page
    .locator('#program-file')
    .setInputFiles({ name: 'paging.cmm', mimeType: 'text/plain', buffer: Buffer.from(PAGING) });
  await page.getByRole('heading', { name: 'paging.cmm' }).waitFor();
  await page.keyboard.press('F5');
  await page.getByRole('tab', { name: 'System' }).click();
  await page.getByRole('cell', { name: 'paging.exe' }).waitFor();
  await page.getByRole('region', { name: 'Dock' }).getByRole('button', { name: 'Maximise' }).click();
  const frames = await page.evaluate<number>(COUNT_FRAMES);
  report('frames-system', `${frames.toFixed(1)} a second`, '60', frames >= FEWEST_FRAMES);
}

/** A program runs beside the editor, the registers and the code, with each of the dock's views in turn. */
export async function measureWindow(): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), 'tec7-'));
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  const server = spawn(process.execPath, ['bin/tec7.js', 'serve', '--listen', '0', '--no-open'], {
    env: { ...process.env, TEC7_HOME: home },
  });
  try {
    const url = String(await once(server.stdout, 'data')).trim();
    const page = await browser.newPage({ locale: 'en', viewport: { width: 1280, height: 720 } });
    await page.goto(url);
    await measureViews(page);
    await measureSystemView(page);
  } finally {
    server.kill();
    await Promise.all([browser.close(), once(server, 'close')]);
    rmSync(home, { recursive: true });
  }
}
