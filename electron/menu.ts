import { basename } from 'node:path';
import { app, dialog, Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { PROGRAM_EXTENSIONS } from '../core/asm/extensions';
import { languageOf, type Language } from '../core/text/language';
import { readProgram } from '../host/files';
import type { Host } from '../host/host';

type Translate = (en: string, ja: string) => string;

/** The native menu, which follows the language setting. */
export function installMenu(window: BrowserWindow, host: Host): void {
  let shown: Language | undefined;
  host.connect({
    onSound: () => undefined,
    onEvent: ({ name, data }) => {
      if (name !== 'settings') return;
      const language = data.language === 'system' ? languageOf(app.getLocale()) : data.language;
      if (language === shown) return;
      shown = language;
      const tr: Translate = (en, ja) => ({ en, ja })[language];
      const open = (): void =>
        void chooseProgram(window, host, tr).catch((error: unknown) => host.reportError(error));
      Menu.setApplicationMenu(Menu.buildFromTemplate(template(tr, open)));
    },
  });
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

async function chooseProgram(window: BrowserWindow, host: Host, tr: Translate): Promise<void> {
  // Linux's dialogs match extensions by case.
  const extensions = PROGRAM_EXTENSIONS.flatMap((dotted) => [dotted.slice(1), dotted.slice(1).toUpperCase()]);
  const { filePaths } = await dialog.showOpenDialog(window, {
    properties: ['openFile'],
    filters: [{ name: tr('Programs', 'プログラム'), extensions }],
  });
  for (const path of filePaths) await host.open({ ...readProgram(path), name: basename(path) });
}
