import { text } from '../text/language';
import { LIMITS } from '../text/limits';
import { IGNORE_WARNINGS, type Warn } from '../text/warning';
import type { TextPort } from './text-port';

const LF = 0x0a;
const CR = 0x0d;
/** Ctrl+D. */
export const END_OF_INPUT = 0x04;
const WORD_GAPS = [0x20, 0x09, 0x2c, CR, LF];
const SHOWN_BYTES = 4096;
const TOO_LONG = text(
  `an entry of the input is longer than ${LIMITS.consoleEntryBytes} bytes, and the rest of it is dropped`,
  `入力の 1 件が ${LIMITS.consoleEntryBytes} バイトを超えたため、残りを捨てました`,
);

/**
 * A bare processor's text input and output, in UTF-8. It takes no time. Input is read an entry at a time:
 * a line, or a word where blanks and commas separate them too.
 */
export class Console implements TextPort {
  readonly state = {
    /** Each whole entry ends in LF. */
    queue: [] as number[],
    taken: 0,
    entries: 0,
    unfinishedBytes: 0,
    afterCr: false,
    ended: false,
    heard: 0,
    latest: new Uint8Array(SHOWN_BYTES),
  };
  onByte: (byte: number) => void = () => undefined;
  onLoss: Warn = IGNORE_WARNINGS;
  readonly receiving = false;

  constructor(private readonly entry: 'line' | 'word') {}

  get backlog(): number {
    const { queue, taken, unfinishedBytes } = this.state;
    return queue.length - taken - unfinishedBytes;
  }

  get allRead(): boolean {
    return this.state.entries === 0;
  }

  /** Whether `read` has an answer. */
  get ready(): boolean {
    return this.state.entries > 0 || this.state.ended;
  }

  get unread(): Uint8Array {
    return Uint8Array.from(this.state.queue.slice(this.state.taken));
  }

  /** The end of the output, and the start of the input that is still waiting. */
  get shown(): { output: string; input: string } {
    const { heard, latest, queue, taken } = this.state;
    const count = Math.min(heard, SHOWN_BYTES);
    const output = new Uint8Array(count).map((_, i) => latest[(heard - count + i) % SHOWN_BYTES]);
    return { output: decode(output), input: decode(queue.slice(taken, taken + SHOWN_BYTES)) };
  }

  send(bytes: Uint8Array): void {
    this.feed(bytes);
  }

  feed(bytes: Uint8Array): void {
    const { state } = this;
    for (const byte of bytes) {
      state.ended = false;
      if (byte === END_OF_INPUT) this.finish(true);
      else if (this.entry === 'word' && WORD_GAPS.includes(byte)) this.finish(false);
      else if (byte === CR || (byte === LF && !state.afterCr)) this.endEntry();
      else if (byte !== LF) this.extendEntry(byte);
      state.afterCr = byte === CR;
    }
  }

  finish(forGood: boolean): void {
    if (this.state.unfinishedBytes > 0) this.endEntry();
    this.state.ended ||= forGood;
  }

  /** Nothing at the end of the input. */
  read(): string | undefined {
    const { state } = this;
    if (state.entries === 0) return undefined;
    const end = state.queue.indexOf(LF, state.taken);
    const entry = decode(state.queue.slice(state.taken, end));
    state.entries--;
    state.taken = end + 1;
    // Dropping the taken part only when it is the larger keeps a long queue linear in time.
    if (2 * state.taken > state.queue.length) {
      state.queue = state.queue.slice(state.taken);
      state.taken = 0;
    }
    return entry;
  }

  writeLine(line: string): void {
    const { state } = this;
    for (const byte of ENCODER.encode(`${line}\n`)) {
      state.latest[state.heard++ % SHOWN_BYTES] = byte;
      this.onByte(byte);
    }
  }

  private extendEntry(byte: number): void {
    const { state } = this;
    if (state.unfinishedBytes === LIMITS.consoleEntryBytes) return this.onLoss(TOO_LONG);
    state.queue.push(byte);
    state.unfinishedBytes++;
  }

  private endEntry(): void {
    const { state } = this;
    state.queue.push(LF);
    state.entries++;
    state.unfinishedBytes = 0;
  }
}

const ENCODER = new TextEncoder();

function decode(bytes: ArrayLike<number>): string {
  return new TextDecoder('utf-8').decode(Uint8Array.from(bytes));
}
