import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { findDesktopApp } from '../test/support/desktop';
import { treeMegabytes } from './process-tree';
import { report } from './report';
import { withApp, withPage } from './running-app';

const MINUTES = 20;
/** History fills up, and the engines settle, within this time. */
const SETTLING_MINUTES = 5;
const GREATEST_GROWTH = 0.05;
const COMMANDS = ['ls bin', 'cp kernel.bin copy', 'hello', 'rm copy'];

/** Returns the megabytes of all the app's processes at the end of each minute. */
async function workTacos(page: Page, pid: number): Promise<number[]> {
  const terminal = page.locator('[data-terminal=emulator]');
  await page.getByRole('tab', { name: 'Card' }).click();
  await page.getByRole('button', { name: 'Boot the TaC' }).click();
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('max');
  const readings: number[] = [];
  for (const start = Date.now(); readings.length < MINUTES;) {
    // TacOS panics now and then, so each minute begins with a fresh one.
    await page.getByRole('button', { name: /^RESET/ }).click();
    await terminal.getByText('TacOS Shell').last().waitFor();
    await terminal.click();
    for (let i = 0; Date.now() - start < 60_000 * (readings.length + 1); i++) {
      await page.keyboard.type(`${COMMANDS[i % COMMANDS.length]}\n`, { delay: 20 });
      await sleep(1000);
    }
    readings.push(treeMegabytes(pid));
  }
  await page.getByRole('button', { name: 'Back', exact: true }).click();
  return readings;
}

/** TacOS in the window at unlimited speed, with the debugger's views open and its history on. */
export async function measureSoak(): Promise<void> {
  const [app, path] = [findDesktopApp(), process.env.TEC7_TACOS];
  if (!app || !path || process.platform !== 'linux')
    return console.log('soak skipped: it needs Linux, an Electron binary and TEC7_TACOS');
  const card = { from: 'path', name: 'TacOS', path, unsaved: false, writeProtected: false };
  const files = {
    'desk.json': JSON.stringify({ format: 'tec7-desk', version: 1, board: null, card }),
    'settings.json': JSON.stringify({
      format: 'tec7-settings',
      version: 1,
      language: 'en',
      activity: 'program',
    }),
  };
  const readings = await withApp(
    app,
    (running) => withPage(running, (page) => workTacos(page, running.pid)),
    files,
  );

  const median = (some: number[]): number => some.toSorted((a, b) => a - b)[some.length >> 1];
  const [early, late] = [readings.slice(SETTLING_MINUTES, SETTLING_MINUTES + 5), readings.slice(-5)].map(
    median,
  );
  console.log(`MB by minute: ${readings.map(Math.round).join(' ')}`);
  report(
    'soak',
    `${Math.round(early)} MB, then ${Math.round(late)} MB`,
    `${100 * GREATEST_GROWTH}% growth`,
    late / early - 1 < GREATEST_GROWTH,
  );
}
