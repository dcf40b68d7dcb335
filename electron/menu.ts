import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuAction } from '../core/protocol/events';
import type { Host } from '../host/host';
import { translatorFor, type Translate } from './language';

/** The native menu, which follows the language setting. The page carries its choices out, so it can ask first. */
export function installMenu(host: Host): void {
  const choose = (action: MenuAction) => (): void => host.audience.tell({ name: 'menu', data: action });
  let shown: string | undefined;
  host.onSettings = (): void => {
    if (host.settings.language === shown) return;
    shown = host.settings.language;
    Menu.setApplicationMenu(Menu.buildFromTemplate(template(translatorFor(host.settings), choose)));
  };
  host.onSettings();
}

function template(tr: Translate, choose: (action: MenuAction) => () => void): MenuItemConstructorOptions[] {
  return [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' as const }] : []),
    {
      label: tr('File', 'ファイル'),
      submenu: [
        // The page has these keys itself, since it must also have them in a browser.
        {
          label: tr('Open Program…', 'プログラムを開く…'),
          accelerator: 'CmdOrCtrl+O',
          registerAccelerator: false,
          click: choose('open'),
        },
        {
          label: tr('Save', '保存'),
          accelerator: 'CmdOrCtrl+S',
          registerAccelerator: false,
          click: choose('save'),
        },
        { label: tr('Save As…', '名前を付けて保存…'), click: choose('saveAs') },
        { label: tr("Save the Board's State…", 'ボードの状態を保存…'), click: choose('saveBoard') },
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
