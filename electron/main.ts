import { join } from 'node:path';
import { app, Menu } from 'electron';
import { Host } from '../host/host';
import { dataFolder } from '../host/store/data-folder';
import { NativeDialogs } from './dialogs';
import { handOver } from './hand-over';
import { onOpenRequest, type OpenListener } from './instance';
import { connectPage } from './ipc';
import { installMenu } from './menu';
import { declarePageScheme, servePage } from './page-protocol';
import { reloadOnCrash } from './recovery';
import { bringForward, createWindow } from './window';

// Electron 25's Node lacks this, and test drivers need it to reach the main process.
if (!('getBuiltinModule' in process)) Object.assign(process, { getBuiltinModule: require });

/** Returns what to do when the system calls on the app. */
function open(): OpenListener {
  servePage();
  // The window comes first: the page's process takes longer to start than the emulator's thread.
  const window = createWindow();
  const dialogs = new NativeDialogs(window, () => host.settings.current);
  const host: Host = new Host(dialogs);
  connectPage(window, host, dialogs);
  installMenu(window, host);
  reloadOnCrash(window, host);

  app.once('will-quit', (event) => {
    event.preventDefault();
    void host.close().finally(() => app.quit());
  });
  return (path) => {
    bringForward(window);
    if (path !== undefined) handOver(path, host, dialogs);
  };
}

function start(): void {
  declarePageScheme();
  // Or Electron would build a menu of its own first.
  Menu.setApplicationMenu(null);
  const opened = app.whenReady().then(open);
  onOpenRequest((path) => void opened.then((show) => show(path)));
  app.on('window-all-closed', () => app.quit());
}

// The lock lives here, so there is one app for each data folder.
app.setPath('userData', join(dataFolder(), 'electron'));
if (app.requestSingleInstanceLock()) start();
else app.exit();
