// Each test runs on `tec7 serve` in Chromium; those tagged @electron also run in the app, under Xvfb.
// One that fakes the page's clock is tagged @clock, since that cannot be undone for its context.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, test as base, chromium, expect } from '@playwright/test';
import { fakeUdev } from '../support/cable';
import { startServer } from '../support/cli';
import { findDesktopApp, startDisplay } from '../support/desktop';
import { findChromium, findProgram, lacking, scratchFolder } from '../support/system';
import { Student } from './student';

/** A new context costs Chromium a second. Each server is an origin of its own, so tests can share one. */
const sharedContexts = {};

async function launchChromium(home: string, language: string, browser, fakesClock: boolean) {
  base.skip(lacking('chromium', browser), 'chromium is not installed');
  const server = await startServer(home, fakeUdev(home, []));
  const newContext = async () => {
    const viewport = { width: 1280, height: 720 };
    const created = await browser.newContext({ locale: language, viewport, hasTouch: true });
    // Its window would close with its last page.
    if (!fakesClock) await created.newPage();
    return created;
  };
  const context = await (fakesClock ? newContext() : (sharedContexts[language] ??= newContext()));
  const page = await context.newPage();
  await page.goto(server.url);
  // The page goes first: it would report a server that vanished under it as an error.
  return {
    page,
    electron: undefined,
    close: () => (fakesClock ? context : page).close().finally(server.stop),
  };
}

/** It starts in `home`, and `dataFolder` may be relative to that. */
export async function launchElectron(
  home: string,
  language: string,
  files: Record<string, string>,
  dataFolder = home,
) {
  const runtime = findDesktopApp();
  const needsXvfb = process.platform === 'linux';
  base.skip(
    lacking('Electron', runtime),
    'no Electron binary: run "npm start" once, or scripts/fetch-test-electron.sh',
  );
  base.skip(needsXvfb && lacking('xvfb', findProgram('Xvfb')), 'xvfb is not installed');

  const display = await startDisplay();
  const { executablePath } = runtime;
  const args = [...runtime.args, `--lang=${language}`, '--disable-gpu'];
  const env = {
    ...process.env,
    ...display.env,
    ...fakeUdev(home, []),
    TEC7_HOME: dataFolder,
    LANGUAGE: language,
  };
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(home, name), contents);
  const paths = Object.keys(files).map((name) => join(home, name));
  const electron = await _electron.launch({ executablePath, args: [...args, ...paths], env, cwd: home });
  /** Starts the app a second time, from `home`. */
  const startAgain = (...more: string[]) =>
    spawn(executablePath, [...args, '--no-sandbox', ...more], { env, cwd: home, stdio: 'ignore' });
  const launchAgain = async (...more: string[]) => (await once(startAgain(...more), 'exit'))[0];
  const close = () => electron.close().finally(display.stop);
  return { page: await electron.firstWindow(), electron, startAgain, launchAgain, close };
}

export function chooseFromMenu(electron, label: string) {
  return electron.evaluate(({ Menu, BrowserWindow }, label) => {
    const [window] = BrowserWindow.getAllWindows();
    Menu.getApplicationMenu()
      .items.flatMap(({ submenu }) => submenu.items)
      .find((item) => item.label === label)
      .click(undefined, window, window.webContents);
  }, label);
}

export const test = base.extend({
  language: ['en', { option: true }],
  /** Files, by name, that the desktop app is started with. */
  launchFiles: [{}, { option: true }],
  systemChromium: [
    async ({ headless }, use, { project }) => {
      const executablePath = findChromium();
      const browser =
        project.name.startsWith('chromium') &&
        executablePath &&
        (await chromium.launch({ executablePath, headless, args: ['--disable-gpu'] }));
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
  app: async ({ home, language, launchFiles, systemChromium }, use, { project, tags }) => {
    const app = await (project.name.startsWith('electron')
      ? launchElectron(home, language, launchFiles)
      : launchChromium(home, language, systemChromium, tags.includes('@clock')));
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
