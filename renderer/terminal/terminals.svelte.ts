import type { BoardKind, Events } from '../../core/protocol/events';
import { GreetingFilter, IPL_GREETING } from '../../core/tools/usb/greeting';
import { layout } from '../layout/layout.svelte';
import { workbench } from '../workbench.svelte';
/** What TerminalView.svelte exports. */
interface TerminalView {
  receive(bytes: Uint8Array, isOld: boolean): void;
  undo(count: number): void;
  clear(): void;
  focus(): void;
  saveLog(): void;
}

/** Enough to tell the IPL's greeting from anything else. */
const KEPT_CHARACTERS = 100;

/** The two terminals. They outlive the layouts, and are lent to whichever dock shows them. */
class TerminalSet {
  readonly views = $state<Partial<Record<BoardKind, TerminalView>>>({});
  /** Holds both. */
  element = $state.raw<HTMLElement>();
  shown = $state<BoardKind>();
  private readonly greetings = new GreetingFilter();
  private readonly hidden = $state<Record<BoardKind, string>>({ emulator: '', board: '' });
  /** Whether text has come while it was out of sight. The greeting is no news. */
  readonly unseen = $derived({
    emulator: !IPL_GREETING.startsWith(this.hidden.emulator.replaceAll(IPL_GREETING, '').trim()),
    board: this.hidden.board !== '',
  });

  hear(heard: Events['serial' | 'serialUndone']): void {
    if (typeof heard === 'number') {
      this.greetings.forget(heard);
      return this.undo(heard);
    }
    const { from, isOld } = heard;
    const { undone, bytes } =
      from === 'emulator' ? this.greetings.filter(heard.bytes) : { undone: 0, ...heard };
    if (undone > 0) this.undo(undone);
    this.views[from]?.receive(bytes, isOld);
    if (isOld || from === this.shown || this.hidden[from].length > KEPT_CHARACTERS) return;
    this.hidden[from] += String.fromCharCode(...bytes.subarray(0, KEPT_CHARACTERS));
  }

  /** Returns what takes it back. */
  showIn(slot: HTMLElement, which: BoardKind): (() => void) | undefined {
    const { element } = this;
    const home = element?.parentElement;
    if (!element || !home) return undefined;
    slot.append(element);
    this.shown = which;
    this.hidden[which] = '';
    return () => {
      home.append(element);
      this.shown = undefined;
    };
  }

  async focus(which: BoardKind): Promise<void> {
    layout.showInDock('terminal');
    await workbench.send('usb.aim', { target: which });
    requestAnimationFrame(() => this.views[which]?.focus());
  }

  private undo(count: number): void {
    this.hidden.emulator = this.hidden.emulator.slice(0, -count);
    this.views.emulator?.undo(count);
  }
}

export const terminals = new TerminalSet();
