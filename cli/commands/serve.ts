import { spawn } from 'node:child_process';
import type { Command } from 'commander';
import { Host } from '../../host/host';
import { serve } from '../../host/server';
import { interrupted } from '../interrupt';
import { tell, tr } from '../language';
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
    .argument('[FILE]', tr('a source to edit in place', 'その場で編集するソース'))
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
  const host = new Host();
  try {
    if (card !== undefined) await host.emulator.call('card.insert', { source: { kind: 'path', path: card } });
    if (file !== undefined) host.workspace.openPath(file);
    const server = await serve(host, listen);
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

function openInBrowser(url: string): void {
  const opener =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer.exe' : 'xdg-open';
  // The address has been printed, so a machine without a browser loses nothing.
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
