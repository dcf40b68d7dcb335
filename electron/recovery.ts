import { dialog, type BrowserWindow } from 'electron';
import { text } from '../core/parts/text/language';
import type { Host } from '../host/host';
import { translatorFor } from './language';

/** A page that dies so often would go on dying, so the user decides. */
const PATIENCE = { crashes: 3, withinMs: 60_000 };

const RELOADED = text(
  'The window stopped unexpectedly and was reloaded. The board kept running.',
  '画面が急に止まったため、表示し直しました。ボードは動き続けています。',
);

/** Reloads the page when its process dies. The board and the editor's text are the host's, and live on. */
export function reloadOnCrash(window: BrowserWindow, host: Host): void {
  let crashes: number[] = [];

  const reload = async (): Promise<void> => {
    if (window.isDestroyed()) return;
    const now = performance.now();
    crashes = [...crashes.filter((time) => now - time < PATIENCE.withinMs), now];
    if (crashes.length >= PATIENCE.crashes && !(await wantsAnotherTry(window, host))) return window.close();
    if (window.isDestroyed()) return;
    host.clients.tell({ name: 'notice', data: { severity: 'info', message: RELOADED } });
    window.webContents.reload();
  };

  window.webContents.on('render-process-gone', (_event, { reason }) => {
    // Navigating from inside this event can bring the main process down too.
    if (reason !== 'clean-exit') setImmediate(() => void reload());
  });
  // The page starts before the host.
  if (window.webContents.isCrashed()) void reload();
}

async function wantsAnotherTry(window: BrowserWindow, host: Host): Promise<boolean> {
  const tr = translatorFor(host.settings.current);
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: tr('The window keeps stopping.', '画面が何度も止まってしまいます。'),
    detail: tr(
      'The computer may be short of memory. If you quit, the board and your text come back at the next start.',
      'パソコンのメモリが足りないのかもしれません。終了しても、ボードと編集中の内容は次の起動で元に戻ります。',
    ),
    buttons: [tr('Reload', '表示し直す'), tr('Quit', '終了')],
    cancelId: 1,
  });
  return response === 0;
}
