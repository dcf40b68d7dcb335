import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { errorCode } from '../files/errors';
import { removeLitter } from '../files/write';

/** libuv's flag for opening a file on Windows so that nobody else can. Node does not name it. */
const UV_FS_O_EXLOCK = 0x10000000;

const IN_USE = text(
  'this card is in use by a running TeC7 Workbench. Eject it there, or end that run, first',
  'このカードは実行中の TeC7 Workbench が使用しています。先に取り出すか、そちらを終了してください',
);

/**
 * Keeps two of our processes from writing one image. The lock names the file's identity rather than its
 * path, lies outside the user's folders, and counts for nothing once its process is gone.
 * Returns what releases it. Without a usable temporary folder there is only the check on every write.
 */
export function lockImage(descriptor: number): () => void {
  const { dev, ino } = fs.fstatSync(descriptor, { bigint: true });
  const path = join(tmpdir(), `tec7-card-${process.getuid?.() ?? 0}-${dev}-${ino}.lock`);
  return process.platform === 'win32' ? holdOpen(path) : signWithProcessId(path);
}

/** Windows soon gives a dead process's id to another, so there the lock is the open file itself. */
function holdOpen(path: string): () => void {
  try {
    const held = fs.openSync(path, fs.constants.O_CREAT | fs.constants.O_WRONLY | UV_FS_O_EXLOCK);
    return () => {
      fs.closeSync(held);
      removeLitter(path);
    };
  } catch (error) {
    if (errorCode(error) === 'EBUSY') throw new Problem(IN_USE);
    return () => undefined;
  }
}

function signWithProcessId(path: string): () => void {
  for (let attempt = 0; attempt < 2; attempt++) {
    try {
      fs.writeFileSync(path, `${process.pid} ${threadId}`, { flag: 'wx' });
      return () => removeLitter(path);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') return () => undefined;
      if (isAlive(fs.readFileSync(path, 'utf8'))) break;
      fs.rmSync(path, { force: true });
    }
  }
  throw new Problem(IN_USE);
}

function isAlive(holder: string): boolean {
  const [pid, thread] = holder.split(' ').map(Number);
  // One thread of a process has the card, so another of ours is an emulator thread that has died.
  if (pid === process.pid) return thread === threadId;
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}
