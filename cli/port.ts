import { Option } from 'commander';
import { text } from '../core/parts/text/language';
import { Problem } from '../core/parts/text/problem';
import { listPorts, obviousBoard } from '../host/usb/port-list';
import { SerialLine } from '../host/usb/serial-line';
import { CANCELLED, type Transfer } from '../host/usb/transfers';
import { interrupted } from './interrupt';
import { tr } from './language';

const BAR_WIDTH = 30;

export interface PortOptions {
  readonly port?: string;
}

export function portOption(): Option {
  return new Option(
    '--port <PATH>',
    tr('the serial port; not needed with just one board', 'シリアルポート。ボードが 1 台だけなら省略できる'),
  );
}

/** Opens the board's port for `work`, and drains and closes it whatever happens. */
export async function withBoard(
  { port }: PortOptions,
  work: (job: Transfer<SerialLine>) => Promise<void>,
): Promise<void> {
  const line = await SerialLine.open(port ?? (await findBoard()));
  const cancellation = new AbortController();
  void interrupted().then(() => cancellation.abort(new Problem(CANCELLED)));
  const { stderr } = process;
  let barShown = false;
  const onProgress: Transfer['onProgress'] = ({ fraction, secondsLeft }) => {
    const [bar, left] = [
      '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.'),
      Math.ceil(secondsLeft),
    ];
    if (stderr.isTTY) stderr.write(`\r[${bar}] ${tr(`${left} s left`, `残り ${left} 秒`)}\x1b[K`);
    barShown = stderr.isTTY;
  };

  try {
    await work({ line, cancelled: cancellation.signal, onProgress });
  } finally {
    if (barShown) stderr.write('\r\x1b[K');
    await line.close();
  }
}

async function findBoard(): Promise<string> {
  const ports = await listPorts();
  const board = obviousBoard(ports);
  if (board) return board.path;
  const paths = ports.flatMap(({ isBoard, path }) => (isBoard ? path : [])).join(', ');
  throw new Problem(
    paths === ''
      ? text(
          'no board was found. Plug it in, or name its port with --port',
          'ボードが見つかりません。USB でつなぐか、--port でポートを指定してください',
        )
      : text(
          `several boards are attached (${paths}). Choose one with --port`,
          `ボードが複数あります（${paths}）。--port で 1 つ選んでください`,
        ),
  );
}
