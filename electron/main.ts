import { join } from 'node:path';
import { app, Menu } from 'electron';
import { handToPage, takeOver } from '../host/hand-over';
import { Host } from '../host/host';
import { dataFolder } from '../host/store/data-folder';
import { FolderLock } from '../host/store/folder-lock';
import { installContextMenu } from './context-menu';
import { NativeDialogs } from './dialogs';
import { onOpenRequest, type OpenListener } from './instance';
import { connectPage } from './ipc';
import { refuseToStart, saveBeforeQuitting, yieldTo } from './lifetime';
import { installMenu } from './menu';
import { declarePageScheme, servePage } from './page-protocol';
import { reloadOnCrash } from './recovery';
import { bringForward, createWindow } from './window';

// Electron 25's Node lacks this, and test drivers need it to reach the main process.
if (!('getBuiltinModule' in process)) Object.assign(process, { getBuiltinModule: require });

/** Returns what to do when the system asks the app to show itself, or a file. */
function open(lock: FolderLock): OpenListener {
  servePage();
  // The window comes first: the page's process takes longer to start than the emulator's thread.
  const window = createWindow();
  const host: Host = new Host(lock, new NativeDialogs(window, () => host));
  connectPage(window, host);
  installMenu(window, host);
  installContextMenu(window, host);
  reloadOnCrash(window, host);
  saveBeforeQuitting(host);
  lock.owner = {
    handOver: (wanted): Promise<void> => {
      bringForward(window);
      return takeOver(wanted, host);
    },
  };

  return (path) => {
    bringForward(window);
    try {
      if (path !== undefined) handToPage(path, host);
    } catch (error) {
      host.clients.reportError(error);
    }
  };
}

async function start(): Promise<void> {
  declarePageScheme();
  // Or Electron would build a menu of its own first.
  Menu.setApplicationMenu(null);
  app.on('window-all-closed', () => app.quit());
  const early: (string | undefined)[] = [];
  let show: OpenListener = (path) => early.push(path);
  onOpenRequest((path) => show(path));

  try {
    const [lock] = await Promise.all([FolderLock.acquire(dataFolder()), app.whenReady()]);
    if (!(lock instanceof FolderLock)) return await yieldTo(lock, early.at(0));
    show = open(lock);
    early.forEach((path) => show(path));
  } catch (error) {
    await refuseToStart(error);
  }
}

// Electron's own lock lives here, so a second app on this data folder reaches the first as the system would.
app.setPath('userData', join(dataFolder(), 'electron'));
if (app.requestSingleInstanceLock()) void start();
else app.exit();
