import { join } from 'node:path';
import { app } from 'electron';
import { Host } from '../host/host';
import { dataFolder } from '../host/settings-store';
import { NativeDialogs } from './dialogs';
import { connectPage } from './ipc';
import { installMenu } from './menu';
import { declarePageScheme, servePage } from './page-protocol';
import { createWindow } from './window';

// Electron 25's Node lacks this, and test drivers need it to reach the main process.
if (!('getBuiltinModule' in process)) Object.assign(process, { getBuiltinModule: require });

app.setPath('userData', join(dataFolder(), 'electron'));
declarePageScheme();

void app.whenReady().then(() => {
  servePage();
  const window = createWindow();
  const dialogs = new NativeDialogs(window, () => host.settings);
  const host: Host = new Host(dialogs);
  connectPage(window, host, dialogs);
  installMenu(host);

  app.once('will-quit', (event) => {
    event.preventDefault();
    void host.close().finally(() => app.quit());
  });
});

app.on('window-all-closed', () => app.quit());
