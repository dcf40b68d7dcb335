import type { CommandArguments, CommandName } from '../core/protocol/commands';
import type { BoardView, HostEvent, Notice, ProgramView } from '../core/protocol/events';
import { DEFAULT_SETTINGS, type Settings } from '../core/protocol/settings';
import { electronLink } from './link/electron-link';
import type { Link, LinkListener } from './link/link';
import { socketLink } from './link/socket-link';

const MOST_NOTICES = 3;

/** What the host has told the page, and the way to ask things of it. */
class Workbench implements LinkListener {
  board = $state.raw<BoardView>();
  program = $state.raw<ProgramView>();
  settings = $state.raw<Settings>(DEFAULT_SETTINGS);
  notices = $state.raw<readonly Notice[]>([]);
  connected = $state(true);
  readonly link: Link = window.tec7 ? electronLink(window.tec7, this) : socketLink(this);

  private readonly awaitingReply: Record<number, (succeeded: boolean) => void> = {};
  private lastId = 0;
  private unconfirmedSettings = 0;
  private readonly serialBacklog: Uint8Array[] = [];
  private onSerial = (bytes: Uint8Array): void => void this.serialBacklog.push(bytes);

  /** Resolves when the command has taken effect. A failure is shown as a notice, and gives false. */
  send<Name extends CommandName>(name: Name, args: CommandArguments[Name]): Promise<boolean> {
    const id = ++this.lastId;
    this.link.send({ id, name, args });
    return new Promise((resolve) => (this.awaitingReply[id] = resolve));
  }

  /** Takes effect at once, so that a slider does not wait for the host. */
  change(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
    this.unconfirmedSettings++;
    void this.send('settings', changes).then(() => this.unconfirmedSettings--);
  }

  powerCycle(): void {
    void this.send('power', { on: false });
    void this.send('power', { on: true });
  }

  notify(notice: Notice): void {
    const others = this.notices.filter(({ message }) => message.en !== notice.message.en);
    this.notices = [...others, notice].slice(-MOST_NOTICES);
  }

  dismiss(notice: Notice): void {
    this.notices = this.notices.filter((other) => other !== notice);
  }

  /** The listener first gets whatever arrived before it. */
  listenToSerial(listener: (bytes: Uint8Array) => void): void {
    this.onSerial = listener;
    for (const bytes of this.serialBacklog.splice(0)) listener(bytes);
  }

  onEvent({ name, data }: HostEvent): void {
    switch (name) {
      case 'view':
        this.board = data;
        break;
      case 'program':
        this.program = data;
        break;
      case 'settings':
        if (this.unconfirmedSettings === 0) this.settings = data;
        break;
      case 'serial':
        this.onSerial(data);
        break;
      case 'notice':
        this.notify(data);
        break;
      case 'reply':
        if (data.error) this.notify({ severity: 'error', message: data.error });
        this.awaitingReply[data.id](!data.error);
        delete this.awaitingReply[data.id];
        break;
    }
  }

  onClosed(): void {
    this.connected = false;
  }
}

export const workbench = new Workbench();
