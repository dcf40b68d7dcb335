import { join } from 'node:path';
import { app, Menu } from 'electron';
import { Host } from '../host/host';
import { dataFolder } from '../host/settings-store';
import { NativeDialogs } from './dialogs';
import { handOver } from './hand-over';
import { onSummons } from './instance';
import { connectPage } from './ipc';
import { installMenu } from './menu';
import { declarePageScheme, servePage } from './page-protocol';
import { reviveOnCrash } from './recovery';
import { bringForward, createWindow } from './window';

// Electron 25's Node lacks this, and test drivers need it to reach the main process.
if (!('getBuiltinModule' in process)) Object.assign(process, { getBuiltinModule: require });

function start(): void {
  declarePageScheme();
  // Or Electron would build a menu of its own first.
  Menu.setApplicationMenu(null);
  const opened = app.whenReady().then(() => {
    servePage();
    const window = createWindow();
    connectPage(window, host, dialogs);
    installMenu(window, host);
    reviveOnCrash(window, host);
    return window;
  });

  const dialogs: NativeDialogs = new NativeDialogs(opened, () => host.settings);
  // The emulator's thread starts up while Chromium does.
  const host: Host = new Host(dialogs);
  onSummons((path) => {
    void opened.then(bringForward);
    if (path !== undefined) handOver(path, host, dialogs);
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void host.close().finally(() => app.quit());
  });
}

// The lock lives here, so there is one app for each data folder.
app.setPath('userData', join(dataFolder(), 'electron'));
if (app.requestSingleInstanceLock()) start();
else app.exit();
