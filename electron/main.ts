// Imports only what it takes to open the window. The rest is loaded while the page starts.
import { join } from 'node:path';
import { app, type BrowserWindow, Menu } from 'electron';
import { startSpareThread } from '../host/emulator/spare-thread';
import { dataFolder } from '../host/store/data-folder';
import { onOpenRequest, type OpenListener } from './instance';
import { connectPage, pageStarted } from './ipc';
import { declarePageScheme, servePage } from './page-protocol';
import { createWindow } from './window';

// Electron 25's Node lacks this, and test drivers need it to reach the main process.
if (!('getBuiltinModule' in process)) Object.assign(process, { getBuiltinModule: require });

/** Returns what to do when the system asks the app to show itself, or a file. */
async function open(window: BrowserWindow, firstFile: () => string | undefined): Promise<OpenListener> {
  const serve = connectPage(window);
  const started = pageStarted(window);
  const { FolderLock } = await import('../host/store/folder-lock');
  const lock = await FolderLock.acquire(dataFolder());
  if (!(lock instanceof FolderLock)) {
    window.hide();
    const { yieldTo } = await import('./lifetime');
    await yieldTo(lock, firstFile());
    return () => undefined;
  }
  // Until then the page needs this thread. After it, each can load its code on a core of its own.
  await started;
  if (window.isDestroyed()) return () => undefined;
  const { attachHost } = await import('./attach-host');
  return attachHost(window, lock, serve);
}

async function start(): Promise<void> {
  startSpareThread();
  declarePageScheme();
  // Or Electron would build a menu of its own first.
  Menu.setApplicationMenu(null);
  app.on('window-all-closed', () => app.quit());
  const early: (string | undefined)[] = [];
  let show: OpenListener = (path) => early.push(path);
  onOpenRequest((path) => show(path));

  await app.whenReady();
  servePage();
  const window = createWindow();
  try {
    show = await open(window, () => early.at(0));
    early.forEach((path) => show(path));
  } catch (error) {
    window.hide();
    const { refuseToStart } = await import('./lifetime');
    await refuseToStart(error);
  }
}

// Electron's own lock lives here, so a second app on this data folder reaches the first as the system would.
app.setPath('userData', join(dataFolder(), 'electron'));
if (app.requestSingleInstanceLock()) void start();
else app.exit();
