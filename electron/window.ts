import { BrowserWindow, nativeTheme } from 'electron';
import { builtPath } from '../host/build-layout';
import { PAGE_URL } from './page-protocol';

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1280,
    height: 800,
    minWidth: 640,
    minHeight: 420,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181b' : '#f3f4f1',
    webPreferences: {
      preload: builtPath('preload'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      // The board is heard from its first click, and goes on being heard when the window is hidden.
      autoplayPolicy: 'no-user-gesture-required',
      backgroundThrottling: false,
    },
  });

  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event, url) => {
    if (url !== PAGE_URL) event.preventDefault();
  });
  webContents.session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  void window.loadURL(PAGE_URL);
  return window;
}
