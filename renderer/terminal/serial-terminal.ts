import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import { SizeQuery } from '../../core/board/size-query';

/** At unlimited speed a program can print faster than the screen scrolls. Older text then gives way. */
const GREATEST_BACKLOG = 64 * 1024;

/** An xterm.js terminal on a serial line. */
export class SerialTerminal {
  private readonly terminal: Terminal;
  private readonly resizes: ResizeObserver;
  private backlog = new Uint8Array();
  private writing = false;
  private replaying = false;
  private readonly sizeQuery = new SizeQuery(() => ({
    columns: this.terminal.cols,
    rows: this.terminal.rows,
  }));

  constructor(
    private readonly element: HTMLElement,
    private readonly send: (bytes: Uint8Array) => void,
  ) {
    const style = getComputedStyle(element);
    this.terminal = new Terminal({
      fontFamily: style.getPropertyValue('--mono'),
      fontSize: 14,
      scrollback: 5000,
      // Students' programs often end a line with LF alone.
      convertEol: true,
      cursorInactiveStyle: 'none',
      cursorBlink: true,
    });
    const fit = new FitAddon();
    this.terminal.loadAddon(fit);
    this.terminal.open(element);
    this.terminal.onData((typed) => this.replaying || send(new TextEncoder().encode(typed)));
    this.terminal.attachCustomKeyEventHandler((event) => !this.isForTheWindow(event));
    this.resizes = new ResizeObserver(() => fit.fit());
    this.resizes.observe(element);
  }

  /** Shows earlier output again, without answering the queries in it a second time. */
  replay(bytes: Uint8Array): void {
    this.replaying = true;
    this.terminal.write(bytes, () => (this.replaying = false));
  }

  write(bytes: Uint8Array): void {
    const answer = this.sizeQuery.answer(bytes);
    if (answer) this.send(answer);
    const joined = new Uint8Array(this.backlog.length + bytes.length);
    joined.set(this.backlog);
    joined.set(bytes, this.backlog.length);
    this.backlog = joined.subarray(-GREATEST_BACKLOG);
    if (!this.writing) this.drain();
  }

  focus(): void {
    this.terminal.focus();
  }

  clear(): void {
    this.terminal.reset();
  }

  /** Takes its colours from the page's theme. */
  repaint(): void {
    const style = getComputedStyle(this.element);
    const colour = (name: string): string => style.getPropertyValue(name).trim();
    this.terminal.options.theme = {
      background: colour('--sunken'),
      foreground: colour('--ink'),
      cursor: colour('--accent'),
      selectionBackground: `${colour('--accent')}55`,
    };
  }

  setLabel(label: string): void {
    this.terminal.textarea?.setAttribute('aria-label', label);
  }

  dispose(): void {
    this.resizes.disconnect();
    this.terminal.dispose();
  }

  private drain(): void {
    const bytes = this.backlog;
    this.backlog = new Uint8Array();
    this.writing = bytes.length > 0;
    if (this.writing) this.terminal.write(bytes, () => this.drain());
  }

  /** Shift+Tab leaves the terminal, and copying and pasting work as everywhere else. */
  private isForTheWindow({ key, code, shiftKey, ctrlKey }: KeyboardEvent): boolean {
    if (key === 'Tab') return shiftKey;
    return ctrlKey && (code === 'KeyV' || (code === 'KeyC' && this.terminal.hasSelection()));
  }
}
