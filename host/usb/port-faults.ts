import { text, type Text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';

const MISSING = text(
  'there is no such port. Plug the board in, and check the name with "tec7 ports" or the USB tab',
  'このポートはありません。ボードをつなぎ、"tec7 ports" か USB タブで名前を確かめてください',
);
const BUSY = text(
  'another program is using this port. Close any terminal program or other Workbench that has it, and try again',
  'ほかのプログラムがこのポートを使用中です。ターミナルソフトや別の Workbench を閉じて、やり直してください',
);
const NO_PERMISSION = text(
  'you may not use this port. Join the dialout group with "sudo usermod -aG dialout $USER", then log out and in again',
  'このポートを使う権限がありません。"sudo usermod -aG dialout $USER" で dialout グループに入り、ログインし直してください',
);
export const NOT_A_PORT = text('this is not a serial port', 'シリアルポートではありません');
export const UNPLUGGED = text(
  'the connection was lost. Check the USB cable and connect again; if a transfer was under way, cycle the power of the board first',
  '接続が切れました。USB ケーブルを確かめて、つなぎ直してください。転送中だった場合は、先にボードの電源を入れ直してください',
);
export const STUCK = text(
  'the port has stopped taking data. Unplug the board, plug it in, and connect again',
  'ポートがデータを受け付けなくなりました。ボードを挿し直して、つなぎ直してください',
);

/** The binding has no error codes, only these phrases. On Windows "Access denied" means busy. */
const PHRASES: readonly [RegExp, Text][] = [
  [/No such (file|device)|File not found/i, MISSING],
  [/Cannot lock port|busy|Access denied/i, BUSY],
  [/Permission denied|not permitted/i, NO_PERMISSION],
  [/Inappropriate ioctl|Is a directory/i, NOT_A_PORT],
];

export function cannotOpen(path: string, { message }: Error): Problem {
  const known = PHRASES.find(([phrase]) => phrase.test(message))?.[1];
  return new Problem(known ?? text(`cannot be opened (${message})`, `開けません（${message}）`)).at(path);
}
