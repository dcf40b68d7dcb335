import { app, Menu, type BrowserWindow } from 'electron';
import type { Host } from '../host/host';
import { translatorFor } from './language';
import { menuTemplate, type MenuHandlers } from './menu-template';
import { nextZoom } from './zoom';

/** The native menu, which follows the language setting. The page carries its choices out, so it can ask first. */
export function installMenu({ webContents }: BrowserWindow, host: Host): void {
  const handlers: MenuHandlers = {
    choose: (action) => host.clients.tell({ name: 'menu', data: action }),
    zoom: (way) => webContents.setZoomFactor(nextZoom(webContents.getZoomFactor(), way)),
  };
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });

  let shown: string | undefined;
  host.settings.follow((settings) => {
    if (settings.language === shown) return;
    shown = settings.language;
    const template = menuTemplate(translatorFor(settings), handlers, process.platform === 'darwin');
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  });
}
