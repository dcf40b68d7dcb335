import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';

/** At unlimited speed a program can print faster than the screen scrolls. Older text then gives way. */
const GREATEST_BACKLOG = 64 * 1024;

export interface ScreenInput {
  onTyped(typed: string): void;
  onPasted(pasted: string): void;
}

/** The xterm.js part of a terminal. */
export class Screen {
  private readonly terminal: Terminal;
  private readonly resizes: ResizeObserver;
  private backlog = new Uint8Array();
  private backlogIsOld = true;
  /** What xterm.js is drawing. It answers some escape sequences, which must not happen twice. */
  private drawing: 'nothing' | 'new' | 'old' = 'nothing';

  constructor(
    private readonly element: HTMLElement,
    input: ScreenInput,
  ) {
    this.terminal = new Terminal({
      // A program may send any bytes, and one that is no escape sequence is no fault of ours.
      logLevel: 'off',
      fontFamily: getComputedStyle(element).getPropertyValue('--mono'),
      fontSize: Math.round(parseFloat(getComputedStyle(document.body).fontSize)),
      scrollback: 5000,
      // Students' programs often end a line with LF alone.
      convertEol: true,
      cursorInactiveStyle: 'none',
      cursorBlink: true,
    });
    const fit = new FitAddon();
    this.terminal.loadAddon(fit);
    this.terminal.open(element);
    this.terminal.onData((typed) => {
      const isAnswer = this.drawing === 'old' && typed.startsWith('\x1b');
      if (!isAnswer) input.onTyped(typed);
    });
    this.terminal.attachCustomKeyEventHandler((event) => !this.isForTheWindow(event));
    const onPaste = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.stopPropagation();
      input.onPasted(event.clipboardData?.getData('text') ?? '');
    };
    element.addEventListener('paste', onPaste, { capture: true });
    this.resizes = new ResizeObserver(() => element.clientHeight > 0 && fit.fit());
    this.resizes.observe(element);
  }

  get size(): { columns: number; rows: number } {
    return { columns: this.terminal.cols, rows: this.terminal.rows };
  }

  write(bytes: Uint8Array, isOld: boolean): void {
    const joined = new Uint8Array(this.backlog.length + bytes.length);
    joined.set(this.backlog);
    joined.set(bytes, this.backlog.length);
    this.backlog = joined.subarray(-GREATEST_BACKLOG);
    this.backlogIsOld &&= isOld;
    if (this.drawing === 'nothing') this.draw();
  }

  focus(): void {
    this.terminal.focus();
  }

  /** Through the parser, so that it comes after whatever is being drawn. */
  clear(): void {
    this.backlog = new Uint8Array();
    this.write(new TextEncoder().encode('\x1bc'), true);
  }

  /** Takes its colours from the page's theme. */
  repaint(): void {
    const style = getComputedStyle(this.element);
    const colour = (name: string): string => style.getPropertyValue(name).trim();
    this.terminal.options.theme = {
      background: colour('--screen'),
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

  private draw(): void {
    const bytes = this.backlog;
    this.drawing = bytes.length === 0 ? 'nothing' : this.backlogIsOld ? 'old' : 'new';
    this.backlog = new Uint8Array();
    this.backlogIsOld = true;
    if (bytes.length > 0) this.terminal.write(bytes, () => this.draw());
  }

  /** Shift+Tab leaves the terminal, and copying, pasting and the run controls' keys work as everywhere else. */
  private isForTheWindow({ key, code, shiftKey, ctrlKey }: KeyboardEvent): boolean {
    if (key === 'Tab') return shiftKey;
    if (/^F[4-9]$/.test(key)) return true;
    return ctrlKey && (code === 'KeyV' || (code === 'KeyC' && this.terminal.hasSelection()));
  }
}
