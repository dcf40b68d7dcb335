import { setTimeout as sleep } from 'node:timers/promises';
import { SizeQuery } from '../core/tools/usb/size-query';

const CTRL_C = 0x03;
/** How long the other end of a pipe gets to produce its first bytes before the machine starts. */
const HEAD_START_MS = 200;

/** Standard input as a serial terminal: key by key, and read no faster than it is used. */
export class StandardInput {
  ended = false;
  private waiting: Buffer[] = [];
  private readonly sizeQuery = new SizeQuery(() => ({
    columns: process.stdout.columns || 80,
    rows: process.stdout.rows || 24,
  }));
  private readonly active: Promise<void>;

  /** With `lines`, a terminal keeps its own echo and editing. */
  constructor(manner: 'keys' | 'lines' = 'keys') {
    const { stdin } = process;
    if (stdin.isTTY) stdin.setRawMode(manner === 'keys');
    this.active = new Promise((resolve) => {
      stdin.on('data', (chunk: Buffer) => {
        // Raw mode turns Ctrl+C into a byte.
        if (stdin.isTTY && chunk.includes(CTRL_C)) process.emit('SIGINT');
        else this.waiting.push(chunk);
        if (!stdin.isTTY && this.waiting.length > 1) stdin.pause();
        resolve();
      });
      for (const event of ['end', 'error']) {
        stdin.on(event, () => {
          this.ended = true;
          resolve();
        });
      }
    });
  }

  get available(): boolean {
    return this.waiting.length > 0;
  }

  /** Without this wait, a run at full speed could be over before piped input arrives. */
  async settle(): Promise<void> {
    if (!process.stdin.isTTY)
      await Promise.race([this.active, sleep(HEAD_START_MS, undefined, { ref: false })]);
  }

  take(): Uint8Array {
    const bytes = Buffer.concat(this.waiting);
    this.waiting = [];
    process.stdin.resume();
    return bytes;
  }

  /** What a terminal should reply to this output. A script's input is left as it is. */
  answerTo(output: Uint8Array): Uint8Array | undefined {
    return process.stdin.isTTY ? this.sizeQuery.answer(output) : undefined;
  }

  close(): void {
    if (process.stdin.isTTY) process.stdin.setRawMode(false);
    process.stdin.destroy();
  }
}
