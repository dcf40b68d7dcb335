import { BrowserWindow, nativeImage, nativeTheme, shell } from 'electron';
import iconUrl from '../assets/icon.png?inline';
import { builtPath } from '../host/files/build-layout';
import { PAGE_URL } from './page-protocol';

/** X11 drops a much larger one. */
const ICON_PIXELS = 128;

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1280,
    height: 800,
    minWidth: 640,
    minHeight: 420,
    // Windows and macOS take it from the executable.
    ...(process.platform === 'linux' && {
      icon: nativeImage.createFromDataURL(iconUrl).resize({ width: ICON_PIXELS }),
    }),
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
  webContents.setWindowOpenHandler(({ url }) => {
    // The manual's outside links. Any other scheme could start a program on this computer.
    if (url.startsWith('https://')) shell.openExternal(url).catch(console.error);
    return { action: 'deny' };
  });
  webContents.on('will-navigate', (event, url) => {
    if (url !== PAGE_URL) event.preventDefault();
  });
  webContents.session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  // Most web APIs check first, and ask only if that says no.
  webContents.session.setPermissionCheckHandler(() => false);
  void window.loadURL(PAGE_URL);
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}
