import { copyFileSync, linkSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { DesktopApp } from '../test/support/desktop';

/** The app's size of window, with one word to paint and not even Electron's menu. */
const FILES = {
  'package.json': '{ "name": "empty", "main": "main.cjs" }',
  'index.html': '<!doctype html><p>Empty',
  'main.cjs': `
    const { app, BrowserWindow, Menu } = require('electron');
    app.setPath('userData', require('node:path').join(process.env.TEC7_HOME, 'electron'));
    Menu.setApplicationMenu(null);
    app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 800 }).loadFile('index.html'));`,
};

/** Makes, in `folder`, an app that only opens a window, on the same Electron binary as `app`. */
export function makeEmptyApp({ executablePath, args }: DesktopApp, folder: string): DesktopApp {
  const appFolder = join(folder, 'resources/app');
  mkdirSync(appFolder, { recursive: true });
  for (const [name, contents] of Object.entries(FILES)) writeFileSync(join(appFolder, name), contents);
  if (args.length > 0) return { executablePath, args: [appFolder] };

  // Such a binary runs only the app that lies beside it, and sees through a symbolic link.
  mirror(dirname(executablePath), folder);
  return { executablePath: join(folder, basename(executablePath)), args: [] };
}

function mirror(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (!entry.isDirectory()) linkOrCopy(source, target);
    else if (entry.name !== 'resources') mirror(source, target);
  }
}

function linkOrCopy(source: string, target: string): void {
  try {
    linkSync(source, target);
  } catch {
    // It is on another disk, or is another user's.
    copyFileSync(source, target);
  }
}
