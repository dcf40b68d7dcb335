// Windows will not replace a file that anything has open, and a virus scanner opens each new one for a moment.
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from './errors';

/** A second and a half in all. */
const PAUSES_MS = [10, 20, 50, 100, 200, 300, 400, 420];
/** On other systems too, for a folder that Windows shares. */
const REFUSALS = ['EPERM', 'EACCES', 'EBUSY'];

/** Does something to a file that we may write, and again for as long as a passing refusal could last. */
export function withRetries(action: () => void): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return action();
    } catch (error) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(attempt, error));
    }
  }
}

export async function withRetriesInBackground(action: () => Promise<void>): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await action();
    } catch (error) {
      await sleep(pauseAfter(attempt, error));
    }
  }
}

/** Throws instead if there is no point in trying again. */
function pauseAfter(attempt: number, error: unknown): number {
  const code = errorCode(error) ?? '';
  if (!REFUSALS.includes(code)) throw error;
  if (attempt < PAUSES_MS.length) return PAUSES_MS[attempt];
  // Windows gives "permission denied" for renaming over an open file.
  const isInUse = process.platform === 'win32' && code === 'EPERM' && isFromRenaming(error);
  throw isInUse ? Object.assign(new Error('in use', { cause: error }), { code: 'EBUSY' }) : error;
}

function isFromRenaming(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error && error.syscall === 'rename';
}
