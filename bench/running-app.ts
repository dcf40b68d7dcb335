import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { startDisplay, type DesktopApp } from '../test/support/desktop';

/** Nothing attaches to the app until then, since a debugger would slow its start. */
const UNDISTURBED_MS = 4000;

export interface Running {
  readonly pid: number;
  readonly startedAt: number;
  readonly home: string;
}

/** Starts the app as on its first day, with no settings and no caches, but for `files` in its folder. */
export async function withApp<T>(
  app: DesktopApp,
  observe: (running: Running) => Promise<T>,
  files: Record<string, string> = {},
): Promise<T> {
  const home = mkdtempSync(join(tmpdir(), 'tec7-'));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(home, name), contents);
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

export async function withPage<T>({ home }: Running, use: (page: Page) => Promise<T>): Promise<T> {
  await sleep(UNDISTURBED_MS);
  const [port] = readFileSync(join(home, 'electron/DevToolsActivePort'), 'utf8').split('\n');
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true });
  return use(browser.contexts()[0].pages()[0]).finally(() => browser.close());
}
