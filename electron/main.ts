// Imports only what it takes to open the window. The rest is loaded while the page starts.
import { join } from 'node:path';
import { app, Menu } from 'electron';
import { startSpareThread } from '../host/emulator/spare-thread';
import { dataFolder } from '../host/store/data-folder';
import { FolderLock } from '../host/store/folder-lock';
import { onOpenRequest, type OpenListener } from './instance';
import { connectPage } from './ipc';
import { declarePageScheme, scriptDelivered, servePage } from './page-protocol';
import { createWindow } from './window';

// Electron 25's Node lacks this, and test drivers need it to reach the main process.
if (!('getBuiltinModule' in process)) Object.assign(process, { getBuiltinModule: require });

/** Returns what to do when the system asks the app to show itself, or a file. */
async function open(lock: FolderLock): Promise<OpenListener> {
  servePage();
  const window = createWindow();
  const serve = connectPage(window);
  // Until then the page needs this thread. After it, each can load its code on a core of its own.
  await scriptDelivered(window);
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

  try {
    const [lock] = await Promise.all([FolderLock.acquire(dataFolder()), app.whenReady()]);
    if (!(lock instanceof FolderLock)) {
      const { yieldTo } = await import('./lifetime');
      return await yieldTo(lock, early.at(0));
    }
    show = await open(lock);
    early.forEach((path) => show(path));
  } catch (error) {
    const { refuseToStart } = await import('./lifetime');
    await refuseToStart(error);
  }
}

// Electron's own lock lives here, so a second app on this data folder reaches the first as the system would.
app.setPath('userData', join(dataFolder(), 'electron'));
if (app.requestSingleInstanceLock()) void start();
else app.exit();
