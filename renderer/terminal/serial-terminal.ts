import type { Settings } from '../../core/protocol/settings';
import { SizeQuery } from '../../core/tools/usb/size-query';
import { HexDump, withNewline } from '../../core/tools/usb/terminal-text';
import { Screen } from './screen';

const LOG_BYTES = 4 << 20;
/** What is drawn again after a change between text and hexadecimal, or going back. */
const REDRAWN_BYTES = 16 << 10;
/** A paste goes a line at a time, or this much of a long one, so that a program has time to take it in. */
const PASTE_PIECE = /[^\r]{1,32}\r?|\r/gu;
const PASTE_PAUSE_MS = { piece: 50, line: 200 };

/** A terminal on one serial line: what it has received, and how typing and pasting are sent. */
export class SerialTerminal {
  readonly screen: Screen;
  private readonly sizeQuery = new SizeQuery(() => this.screen.size);
  private log: Uint8Array[] = [];
  private logBytes = 0;
  private dump: HexDump | undefined;
  private pasting: string[] = [];

  constructor(
    element: HTMLElement,
    private readonly settings: () => Settings,
    /** Resolves to whether the bytes went. */
    private readonly send: (bytes: Uint8Array) => Promise<boolean>,
  ) {
    this.screen = new Screen(element, {
      onTyped: (typed) => {
        // Any key ends a paste.
        this.pasting = [];
        void this.type(typed);
      },
      onPasted: (pasted) => void this.paste(pasted),
    });
  }

  /** The last 4 MiB received, byte for byte. */
  get received(): readonly Uint8Array[] {
    return this.log;
  }

  /** Queries in old output were answered when it was new. */
  receive(bytes: Uint8Array, isOld: boolean): void {
    this.log.push(bytes);
    this.logBytes += bytes.length;
    while (this.logBytes > LOG_BYTES) this.logBytes -= this.log.shift()?.length ?? 0;
    const answer = isOld ? undefined : this.sizeQuery.answer(bytes);
    if (answer) void this.send(answer);
    this.show(bytes, isOld);
  }

  setHex(on: boolean): void {
    if (on === (this.dump !== undefined)) return;
    this.redraw(on);
  }

  /** Takes back the latest bytes, when the board has gone back to before it sent them. */
  undo(count: number): void {
    for (let left = count, last; left > 0 && (last = this.log.pop()); left -= last.length) {
      if (last.length > left) this.log.push(last.subarray(0, -left));
      this.logBytes -= Math.min(left, last.length);
    }
    this.redraw(this.dump !== undefined);
  }

  private redraw(asHex: boolean): void {
    this.dump = asHex ? new HexDump() : undefined;
    this.screen.clear();
    let start = this.log.length;
    for (let total = 0; start > 0 && total < REDRAWN_BYTES;) total += this.log[--start].length;
    for (const bytes of this.log.slice(start)) this.show(bytes, true);
  }

  clear(): void {
    this.log = [];
    this.logBytes = 0;
    this.dump &&= new HexDump();
    this.screen.clear();
  }

  private show(bytes: Uint8Array, isOld: boolean): void {
    this.screen.write(this.dump ? new TextEncoder().encode(this.dump.format(bytes)) : bytes, isOld);
  }

  private type(typed: string): Promise<boolean> {
    const { newline, localEcho } = this.settings();
    const encode = (end: Settings['newline']): Uint8Array =>
      new TextEncoder().encode(withNewline(typed, end));
    if (localEcho) this.show(encode(this.dump ? newline : 'crlf'), true);
    return this.send(encode(newline));
  }

  private async paste(pasted: string): Promise<void> {
    const pieces = (this.pasting = pasted.replace(/\r?\n/g, '\r').match(PASTE_PIECE) ?? []);
    for (const piece of pieces) {
      if (this.pasting !== pieces || !(await this.type(piece))) return;
      await new Promise((resolve) =>
        setTimeout(resolve, piece.endsWith('\r') ? PASTE_PAUSE_MS.line : PASTE_PAUSE_MS.piece),
      );
    }
  }
}
