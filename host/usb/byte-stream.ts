import { setTimeout as sleep } from 'node:timers/promises';

/** A frame lasts 1.04 ms. The college's own tools leave this gap, after overruns were seen without it. */
const MS_PER_BYTE = 1.2;
/** Timers can be this many bytes late, as on Windows, without the pace falling. */
const LARGEST_BURST = 16;

/** A serial line to a board, real or emulated. */
export interface ByteStream {
  write(bytes: Uint8Array): Promise<void>;
  /** Resolves when all that was written has left. */
  drain(): Promise<void>;
  /** Returns what stops the listening. */
  listen(listener: (bytes: Uint8Array) => void): () => void;
  /** Aborted, with a `Problem` as its reason, when the line is lost. */
  readonly lost: AbortSignal;
}

export class Listeners {
  private readonly listeners = new Set<(bytes: Uint8Array) => void>();

  add(listener: (bytes: Uint8Array) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  tell(bytes: Uint8Array): void {
    for (const listener of this.listeners) listener(bytes);
  }
}

/** A short wait, after which the reason of any aborted signal is thrown. */
export async function pause(milliseconds: number, ...signals: AbortSignal[]): Promise<void> {
  await sleep(milliseconds);
  for (const signal of signals) signal.throwIfAborted();
}

/** Sends a little slower than the line could, and never bursts to make up for a stall. */
export async function writePaced(
  line: ByteStream,
  bytes: Uint8Array,
  cancelled: AbortSignal,
  onProgress?: (sent: number) => void,
): Promise<void> {
  let dueAt = performance.now();
  for (let sent = 0; sent < bytes.length;) {
    // Even the shortest sleep lasts 15.6 ms on Windows, so there is none when a byte is due already.
    if (dueAt > performance.now()) await sleep(Math.max(1, dueAt - performance.now()));
    line.lost.throwIfAborted();
    cancelled.throwIfAborted();
    const now = performance.now();
    dueAt = Math.max(dueAt, now - (LARGEST_BURST - 1) * MS_PER_BYTE);
    const burst = bytes.subarray(sent, sent + Math.max(0, 1 + Math.floor((now - dueAt) / MS_PER_BYTE)));
    if (burst.length === 0) continue;
    await line.write(burst);
    dueAt += burst.length * MS_PER_BYTE;
    sent += burst.length;
    onProgress?.(sent);
  }
}
