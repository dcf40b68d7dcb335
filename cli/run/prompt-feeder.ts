/** Silence that is taken for a prompt, and the longest wait for one. In seconds of board time. */
const PROMPT_SILENCE = 0.3;
const LONGEST_WAIT = 10;
const LINE_ENDS = [0x0a, 0x0d];

/**
 * Types piped input to an operating system as a person would: a line, and the next when the board has
 * gone quiet. TacOS throws away what arrives while it starts, and what it has no room to echo.
 */
export class PromptFeeder {
  private waiting: Uint8Array = new Uint8Array();
  private lastActive = 0;
  private lineEndedAt: number | undefined = 0;

  get hungry(): boolean {
    return this.waiting.length === 0;
  }

  give(bytes: Uint8Array): void {
    this.waiting = bytes;
  }

  /** What to type now, given whether the board is doing anything. */
  next(seconds: number, boardActive: boolean): Uint8Array {
    if (boardActive) this.lastActive = seconds;
    if (this.lineEndedAt !== undefined) {
      if (seconds - this.lastActive < PROMPT_SILENCE && seconds - this.lineEndedAt < LONGEST_WAIT)
        return new Uint8Array();
      this.lineEndedAt = undefined;
    }

    const end = this.waiting.findIndex((byte) => LINE_ENDS.includes(byte));
    const typed = this.waiting.subarray(0, end < 0 ? undefined : end + 1);
    this.waiting = this.waiting.subarray(typed.length);
    if (end >= 0) this.lineEndedAt = this.lastActive = seconds;
    return typed;
  }
}
