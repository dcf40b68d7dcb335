import { basename } from 'node:path';
import { Menu, type MenuItemConstructorOptions } from 'electron';
import { readProgram } from '../host/files';
import type { Host } from '../host/host';
import type { NativeDialogs } from './dialogs';
import { translatorFor, type Translate } from './language';

/** The native menu, which follows the language setting. */
export function installMenu(host: Host, dialogs: NativeDialogs): void {
  const openProgram = async (): Promise<void> => {
    const path = await dialogs.chooseProgram();
    if (path !== undefined) await host.open({ ...readProgram(path), name: basename(path) });
  };
  const open = (): void => void openProgram().catch((error: unknown) => host.reportError(error));

  let shown: string | undefined;
  host.onSettings = (): void => {
    if (host.settings.language === shown) return;
    shown = host.settings.language;
    Menu.setApplicationMenu(Menu.buildFromTemplate(template(translatorFor(host.settings), open)));
  };
  host.onSettings();
}

function template(tr: Translate, open: () => void): MenuItemConstructorOptions[] {
  return [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' as const }] : []),
    {
      label: tr('File', 'ファイル'),
      submenu: [
        { label: tr('Open Program…', 'プログラムを開く…'), accelerator: 'CmdOrCtrl+O', click: open },
        { type: 'separator' },
        { label: tr('Quit', '終了'), role: 'quit' },
      ],
    },
    {
      label: tr('Edit', '編集'),
      submenu: [
        { label: tr('Cut', '切り取り'), role: 'cut' },
        { label: tr('Copy', 'コピー'), role: 'copy' },
        { label: tr('Paste', '貼り付け'), role: 'paste' },
        { label: tr('Select All', 'すべて選択'), role: 'selectAll' },
      ],
    },
    {
      label: tr('View', '表示'),
      submenu: [
        { label: tr('Zoom In', '拡大'), role: 'zoomIn' },
        { label: tr('Zoom Out', '縮小'), role: 'zoomOut' },
        { label: tr('Actual Size', '実際のサイズ'), role: 'resetZoom' },
        { type: 'separator' },
        { label: tr('Full Screen', '全画面表示'), role: 'togglefullscreen' },
      ],
    },
  ];
}
