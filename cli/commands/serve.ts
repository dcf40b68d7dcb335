import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { verbatim } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { dataFolder } from '../../host/store/data-folder';
import { FolderLock } from '../../host/store/folder-lock';
import type { FolderOwner, HandOver } from '../../host/store/lock-socket';
import { interrupted } from '../interrupt';
import { t, tell, tr } from '../language';
import { print } from '../output';
import { examples, wholeNumber } from '../usage';

interface Options {
  readonly listen: number;
  readonly open: boolean;
  readonly card?: string;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description(tr('show the board in your web browser', 'ボードをブラウザに表示する'))
    .argument(
      '[FILE]',
      tr('a source, or a folder of them, to edit in place', 'その場で編集するソースか、そのフォルダ'),
    )
    .option(
      '--listen <PORT>',
      tr('the port on 127.0.0.1; 0 picks a free one', '127.0.0.1 のポート。0 なら空きポート'),
      wholeNumber(0, 65535),
      0,
    )
    .option(
      '--card <PATH>',
      tr('start with this image or folder in the slot', 'このイメージかフォルダをカードとして入れておく'),
    )
    .option('--no-open', tr('only print the address', 'ブラウザを開かず、アドレスだけ表示する'))
    .addHelpText('after', examples('tec7 serve', 'tec7 serve --listen 8707 --no-open'))
    .action(serveUntilInterrupted);
}

async function serveUntilInterrupted(
  file: string | undefined,
  { listen, open, card }: Options,
): Promise<void> {
  const stopped = interrupted();
  const lock = await FolderLock.acquire(dataFolder());
  if (!(lock instanceof FolderLock)) return handOverTo(lock, { file, card }, { listen, open });

  // No other command needs these, and they take a while to load.
  const [{ Host }, { serve }, { takeOver }] = await Promise.all([
    import('../../host/host'),
    import('../../host/server'),
    import('../../host/hand-over'),
  ]);
  const host = new Host(lock);
  try {
    if (file !== undefined) {
      await host.workspace.openPath(file);
      await host.settings.change({ activity: 'program' });
    }
    const oldCard =
      card === undefined
        ? undefined
        : await host.emulator.call('card.insert', { source: { kind: 'path', path: card } });
    if (oldCard) tell(t(oldCard));
    const server = await serve(host, listen);
    lock.owner = { url: server.url, handOver: (wanted) => takeOver(wanted, host) };
    await print(`${server.url}\n`);
    tell(
      tr(
        'Open that address in a browser. Ctrl+C stops.',
        'このアドレスをブラウザで開いてください。Ctrl+C で終了します。',
      ),
    );
    if (open) openInBrowser(server.url);
    await stopped;
    server.close();
  } finally {
    await host.close();
  }
}

/** Two processes would overwrite each other's work, so the one that is running gets this one's files. */
async function handOverTo(
  { url, handOver }: FolderOwner,
  { file, card }: HandOver,
  { listen, open }: Options,
): Promise<void> {
  const where = url ?? tr('the desktop app', 'デスクトップアプリ');
  const running = tr(
    `TeC7 Workbench is running already, with the same work: ${where}`,
    `同じ作業データで TeC7 Workbench がすでに動いています: ${where}`,
  );
  const suffices = url === undefined ? open && listen === 0 : [0, Number(new URL(url).port)].includes(listen);
  if (!suffices) {
    const advice = tr(
      'Close it first, or set TEC7_HOME to another folder.',
      '先にそちらを終了するか、環境変数 TEC7_HOME で別のフォルダを指定してください。',
    );
    throw new Problem(verbatim(`${running}\n${advice}`));
  }

  await handOver({ file: file && resolve(file), card: card && resolve(card) });
  if (url !== undefined) await print(`${url}\n`);
  tell(running);
  if (url !== undefined && open) openInBrowser(url);
}

function openInBrowser(url: string): void {
  const opener =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer.exe' : 'xdg-open';
  // The address has been printed, so a machine without a browser loses nothing.
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
