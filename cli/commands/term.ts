import { closeSync, openSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { HexDump, NEWLINES, withNewline, type Newline } from '../../core/tools/usb/terminal-text';
import { onFile } from '../../host/files/errors';
import { writePaced } from '../../host/usb/byte-stream';
import type { SerialLine } from '../../host/usb/serial-line';
import { tell, tr } from '../language';
import { print } from '../output';
import { portOption, withBoard, type PortOptions } from '../port';
import { StandardInput } from '../standard-input';
import { choice, examples } from '../usage';

/** After piped input has ended, the board's answer is taken to be over when it has been silent this long. */
const LINGER_MS = 1000;
const POLL_MS = 10;

interface Options extends PortOptions {
  readonly hex?: boolean;
  readonly newline?: Newline;
  readonly echo?: boolean;
  readonly log?: string;
}

export function addTerm(program: Command): void {
  program
    .command('term')
    .description(tr('a terminal on a real board', '実機につなぐターミナル'))
    .addOption(portOption())
    .option('--hex', tr('show what arrives in hexadecimal', '受信したデータを 16進数で表示する'))
    .addOption(
      choice('--newline <END>', tr('what ends a line that you send', '送信する改行コード'), NEWLINES),
    )
    .option('--echo', tr('show what you send, too', '送信した文字も表示する'))
    .option('--log <FILE>', tr('add what arrives to this file', '受信したデータをこのファイルに追記する'))
    .addHelpText('after', examples('tec7 term', 'echo ls | tec7 term --port /dev/ttyUSB0'))
    .action((options: Options) =>
      withBoard(options, ({ line, cancelled }) => converse(line, cancelled, options)),
    );
}

async function converse(
  line: SerialLine,
  cancelled: AbortSignal,
  { hex, newline, echo, log }: Options,
): Promise<void> {
  const logFile = log === undefined ? undefined : onFile(log, () => openSync(log, 'a'));
  const input = new StandardInput();
  const dump = new HexDump();
  const show = (bytes: Uint8Array): Promise<void> => print(hex ? dump.format(bytes) : bytes);
  let lastActive = performance.now();
  let failure: unknown;

  const stopListening = line.listen((bytes) => {
    lastActive = performance.now();
    const answer = input.answerTo(bytes);
    // Reading waits for the screen, so that a flood cannot pile up in memory.
    line.setReading(false);
    Promise.all([show(bytes), answer && line.write(answer)])
      .then(() => logFile !== undefined && onFile(log ?? '', () => writeFileSync(logFile, bytes)))
      .then(
        () => line.setReading(true),
        (error: unknown) => (failure = error),
      );
  });
  if (process.stdin.isTTY)
    tell(
      tr(`Connected to ${line.path}. Ctrl+C leaves.`, `${line.path} に接続しました。Ctrl+C で終了します。`),
    );

  try {
    while (
      !cancelled.aborted &&
      (!input.ended || input.available || performance.now() - lastActive < LINGER_MS)
    ) {
      line.lost.throwIfAborted();
      if (failure instanceof Error) throw failure;
      if (input.available) {
        const typed = translate(input.take(), newline);
        if (echo) await show(hex ? typed : translate(typed, 'crlf'));
        await writePaced(line, typed, cancelled).catch(
          (error: unknown) => cancelled.aborted || Promise.reject(error as Error),
        );
        lastActive = performance.now();
      }
      await sleep(POLL_MS);
    }
  } finally {
    stopListening();
    input.close();
    if (logFile !== undefined) closeSync(logFile);
  }
}

/** Without a choice, every byte goes as it came. */
function translate(bytes: Uint8Array, newline: Newline | undefined): Uint8Array {
  if (newline === undefined) return bytes;
  return Buffer.from(
    withNewline(Buffer.from(bytes).toString('latin1').replace(/\r?\n/g, '\r'), newline),
    'latin1',
  );
}
