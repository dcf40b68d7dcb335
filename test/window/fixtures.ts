// Each test runs on `tec7 serve` in Chromium; those tagged @electron also run in the app, under Xvfb.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, test as base, chromium, expect } from '@playwright/test';
import { fakeUdev } from '../support/cable';
import { startServer } from '../support/cli';
import { findProgram, lacking, ROOT, scratchFolder } from '../support/system';
import { Student } from './student';

/** The project's own Electron if its binary has been downloaded, or else the test runtime. */
function findElectron() {
  const pointer = join(ROOT, 'node_modules/electron/path.txt');
  if (existsSync(pointer))
    return { executablePath: join(pointer, '../dist', readFileSync(pointer, 'utf8')), args: [ROOT] };
  const runtime = join(ROOT, '.cache/electron/electron');
  return existsSync(runtime) ? { executablePath: runtime, args: [] } : undefined;
}

async function launchChromium(home: string, language: string, browser) {
  base.skip(lacking('chromium', browser), 'chromium is not installed');
  const server = await startServer(home, fakeUdev(home, []));
  const context = await browser.newContext({
    locale: language,
    viewport: { width: 1280, height: 720 },
    hasTouch: true,
  });
  const page = await context.newPage();
  await page.goto(server.url);
  // The page goes first: it would report a server that vanished under it as an error.
  return { page, electron: undefined, close: () => context.close().finally(server.stop) };
}

async function launchElectron(home: string, language: string) {
  const runtime = findElectron();
  const needsXvfb = process.platform === 'linux';
  base.skip(
    lacking('Electron', runtime),
    'no Electron binary: run "npm start" once, or scripts/fetch-test-electron.sh',
  );
  base.skip(needsXvfb && lacking('xvfb', findProgram('Xvfb')), 'xvfb is not installed');

  const xvfb =
    needsXvfb && spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1920x1080x24']);
  const display = xvfb ? { DISPLAY: `:${String((await once(xvfb.stdout, 'data'))[0]).trim()}` } : {};
  const electron = await _electron.launch({
    executablePath: runtime.executablePath,
    args: [...runtime.args, `--lang=${language}`, '--disable-gpu'],
    env: { ...process.env, ...display, ...fakeUdev(home, []), TEC7_HOME: home, LANGUAGE: language },
  });
  const close = () => electron.close().finally(() => xvfb && xvfb.kill());
  return { page: await electron.firstWindow(), electron, close };
}

export const test = base.extend({
  language: ['en', { option: true }],
  systemChromium: [
    async ({ headless }, use, { project }) => {
      const executablePath =
        process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
      const browser =
        project.name === 'chromium' &&
        executablePath &&
        (await chromium.launch({ executablePath, headless }));
      await use(browser);
      if (browser) await browser.close();
    },
    { scope: 'worker' },
  ],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  home: async ({}, use) => {
    const folder = scratchFolder();
    await use(folder.path);
    folder.remove();
  },
  app: async ({ home, language, systemChromium }, use, { project }) => {
    const app = await (project.name === 'electron'
      ? launchElectron(home, language)
      : launchChromium(home, language, systemChromium));
    const faults = [];
    app.page.on('pageerror', (error) => faults.push(error.message));
    app.page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await app.page.waitForSelector('[data-panel]');
    await use(app);
    await app.close();
    expect(faults).toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
  student: ({ app }, use) => use(new Student(app.page)),
});

export { expect };
