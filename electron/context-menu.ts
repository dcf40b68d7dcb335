import { Menu, type BrowserWindow, type ContextMenuParams, type WebContents } from 'electron';
import type { Host } from '../host/host';
import { translatorFor } from './language';
import { contextMenuTemplate, type ContextPlace } from './menu-template';

/** xterm.js puts a text field with its selection under the pointer, so only the page can tell it from one. */
const IS_IN_TERMINAL = `Boolean(document.activeElement?.closest('[data-terminal]'))`;

/** The menu of a right click, which a browser has and Electron does not. */
export function installContextMenu(window: BrowserWindow, host: Host): void {
  const show = async (params: ContextMenuParams): Promise<void> => {
    const place = await placeOf(params, window.webContents);
    if (place === undefined) return;
    const template = contextMenuTemplate(translatorFor(host.settings.current), place, params.editFlags);
    // The Menu key opens it at the caret, wherever the pointer is.
    const position = params.menuSourceType === 'keyboard' ? { x: params.x, y: params.y } : {};
    Menu.buildFromTemplate(template).popup({ window, ...position });
  };
  window.webContents.on('context-menu', (_event, params) => {
    // The page or the window may go while it is being asked.
    show(params).catch(() => undefined);
  });
}

async function placeOf(
  { isEditable, selectionText }: ContextMenuParams,
  page: WebContents,
): Promise<ContextPlace | undefined> {
  if (!isEditable) return selectionText === '' ? undefined : 'selection';
  return (await page.executeJavaScript(IS_IN_TERMINAL)) === true ? 'terminal' : 'field';
}
