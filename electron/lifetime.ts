// What the app says when it cannot start, or cannot save as it ends.
import { app, dialog, shell } from 'electron';
import { explain } from '../core/parts/text/problem';
import { DEFAULT_SETTINGS } from '../core/protocol/defaults';
import type { Host } from '../host/host';
import type { FolderOwner } from '../host/store/lock-socket';
import { translatorFor } from './language';

/** `tec7 serve` has the user's work, so it gets the file, and the user is shown the way there. */
export async function yieldTo({ url, handOver }: FolderOwner, file: string | undefined): Promise<void> {
  await handOver({ file });
  const tr = translatorFor(DEFAULT_SETTINGS);
  if (url !== undefined) {
    const { response } = await dialog.showMessageBox({
      message: tr(
        'TeC7 Workbench is already open in a browser.',
        'TeC7 Workbench はすでにブラウザで開かれています。',
      ),
      detail: tr(
        '"tec7 serve" is running with your work. Go on there, or end it with Ctrl+C and start this app again.',
        '"tec7 serve" が作業データを使っています。そちらで続けるか、Ctrl+C で終了してから、このアプリを起動し直してください。',
      ),
      buttons: [tr('Open in the browser', 'ブラウザで開く'), tr('Quit', '終了')],
      cancelId: 1,
    });
    if (response === 0 && url.startsWith('http://127.0.0.1:')) await shell.openExternal(url);
  }
  app.exit();
}

export async function refuseToStart(error: unknown): Promise<void> {
  const { en, ja } = explain(error);
  await dialog.showMessageBox({ type: 'error', message: translatorFor(DEFAULT_SETTINGS)(en, ja) });
  app.exit(1);
}

export function saveBeforeQuitting(host: Host): void {
  app.once('will-quit', (event) => {
    event.preventDefault();
    void saveOrGiveUp(host)
      .then(() => host.close())
      .catch(() => undefined)
      .finally(() => app.quit());
  });
}

async function saveOrGiveUp(host: Host): Promise<void> {
  // The window has gone, so whoever starts the app now must wait for this one to end.
  host.lock.owner = undefined;
  const tr = translatorFor(host.settings.current);
  for (;;) {
    try {
      return await host.save();
    } catch (error) {
      const { en, ja } = explain(error);
      const { response } = await dialog.showMessageBox({
        type: 'error',
        message: tr('Your latest work could not be saved.', '最新の作業内容を保存できませんでした。'),
        detail: tr(en, ja),
        buttons: [tr('Try again', 'もう一度試す'), tr('Quit without it', '保存せずに終了')],
      });
      if (response === 1) return;
    }
  }
}
