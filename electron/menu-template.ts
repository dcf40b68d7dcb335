import type { EditFlags, MenuItemConstructorOptions as Item } from 'electron';
import type { MenuAction } from '../core/protocol/events';
import { productName } from '../package.json';
import type { Translate } from './language';
import type { ZoomWay } from './zoom';

export interface MenuHandlers {
  readonly choose: (action: MenuAction) => void;
  readonly zoom: (way: ZoomWay) => void;
}

type PageItem = (label: string, action: MenuAction, accelerator?: string) => Item;

/** What was clicked: the editor or a text field, a terminal, or other text that is selected. */
export type ContextPlace = 'field' | 'terminal' | 'selection';

const SEPARATOR: Item = { type: 'separator' };
const CONTEXT_ROLES: Readonly<Record<ContextPlace, readonly Item['role'][]>> = {
  field: ['cut', 'copy', 'paste', 'selectAll'],
  terminal: ['copy', 'paste'],
  selection: ['copy'],
};

/** Every item has a label of ours, since a role's own is always in English. */
export function menuTemplate(tr: Translate, handlers: MenuHandlers, isMac: boolean): Item[] {
  // The page has these keys itself, since it must also have them in a browser.
  const pageItem: PageItem = (label, action, accelerator) => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => handlers.choose(action),
  });
  const about: Item = { label: tr(`About ${productName}`, `${productName} について`), role: 'about' };
  const exit: Item[] = isMac ? [] : [SEPARATOR, { label: tr('Quit', '終了'), role: 'quit' }];
  const common: Item[] = [
    { label: tr('File', 'ファイル'), submenu: [...fileItems(tr, pageItem), ...exit] },
    { label: tr('Edit', '編集'), submenu: editItems(tr, pageItem, isMac) },
    {
      label: tr('View', '表示'),
      submenu: [
        pageItem(tr('Projector Mode', 'プロジェクタ表示'), 'projector', 'Shift+F2'),
        pageItem(tr('Settings…', '設定…'), 'settings', 'CmdOrCtrl+,'),
        SEPARATOR,
        ...viewItems(tr, handlers),
      ],
    },
  ];
  const help = [
    pageItem(tr('Help for This Screen', 'この画面の使い方'), 'help', 'F1'),
    pageItem(tr('Instruction Reference', '命令表'), 'reference'),
  ];
  if (!isMac) return [...common, { label: tr('Help', 'ヘルプ'), submenu: [...help, SEPARATOR, about] }];
  return [
    { label: productName, submenu: [about, SEPARATOR, ...macAppItems(tr)] },
    ...common,
    { label: tr('Window', 'ウィンドウ'), role: 'window', submenu: macWindowItems(tr) },
    { label: tr('Help', 'ヘルプ'), role: 'help', submenu: help },
  ];
}

export function contextMenuTemplate(tr: Translate, place: ContextPlace, flags: EditFlags): Item[] {
  return clipboardItems(tr, flags).filter(({ role }) => CONTEXT_ROLES[place].includes(role));
}

function fileItems(tr: Translate, item: PageItem): Item[] {
  return [
    item(tr('Open Program…', 'プログラムを開く…'), 'open', 'CmdOrCtrl+O'),
    item(tr('Open Folder…', 'フォルダを開く…'), 'openFolder'),
    item(tr('Close File', 'ファイルを閉じる'), 'close'),
    item(tr('Save', '保存'), 'save', 'CmdOrCtrl+S'),
    item(tr('Save As…', '名前を付けて保存…'), 'saveAs', 'CmdOrCtrl+Shift+S'),
    item(tr("Save the Board's State…", 'ボードの状態を保存…'), 'saveBoard'),
  ];
}

function editItems(tr: Translate, item: PageItem, isMac: boolean): Item[] {
  return [
    item(tr('Undo', '元に戻す'), 'undo', 'CmdOrCtrl+Z'),
    item(tr('Redo', 'やり直す'), 'redo', isMac ? 'Shift+Cmd+Z' : 'Ctrl+Y'),
    SEPARATOR,
    ...clipboardItems(tr),
  ];
}

function clipboardItems(tr: Translate, flags?: EditFlags): Item[] {
  return [
    { label: tr('Cut', '切り取り'), role: 'cut', enabled: flags?.canCut ?? true },
    { label: tr('Copy', 'コピー'), role: 'copy', enabled: flags?.canCopy ?? true },
    { label: tr('Paste', '貼り付け'), role: 'paste', enabled: flags?.canPaste ?? true },
    { label: tr('Select All', 'すべて選択'), role: 'selectAll', enabled: flags?.canSelectAll ?? true },
  ];
}

function viewItems(tr: Translate, { zoom }: MenuHandlers): Item[] {
  const zoomIn: Item = { label: tr('Zoom In', '拡大'), click: () => zoom('in') };
  return [
    { ...zoomIn, accelerator: 'CmdOrCtrl+Plus' },
    // The same key without Shift.
    { ...zoomIn, accelerator: 'CmdOrCtrl+=', visible: false },
    { label: tr('Zoom Out', '縮小'), accelerator: 'CmdOrCtrl+-', click: () => zoom('out') },
    { label: tr('Actual Size', '実際のサイズ'), accelerator: 'CmdOrCtrl+0', click: () => zoom('reset') },
    SEPARATOR,
    { label: tr('Full Screen', '全画面表示'), role: 'togglefullscreen' },
  ];
}

function macAppItems(tr: Translate): Item[] {
  return [
    { label: tr('Services', 'サービス'), role: 'services' },
    SEPARATOR,
    { label: tr(`Hide ${productName}`, `${productName} を非表示`), role: 'hide' },
    { label: tr('Hide Others', 'ほかを非表示'), role: 'hideOthers' },
    { label: tr('Show All', 'すべてを表示'), role: 'unhide' },
    SEPARATOR,
    { label: tr(`Quit ${productName}`, `${productName} を終了`), role: 'quit' },
  ];
}

function macWindowItems(tr: Translate): Item[] {
  return [
    { label: tr('Minimize', 'しまう'), role: 'minimize' },
    { label: tr('Zoom', '拡大／縮小'), role: 'zoom' },
    { label: tr('Close', '閉じる'), role: 'close' },
    SEPARATOR,
    { label: tr('Bring All to Front', 'すべてを手前に移動'), role: 'front' },
  ];
}
