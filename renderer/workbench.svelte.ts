import { isProcessor, type ProcessorName } from '../core/machines/names';
import { TAC_DESIGNS } from '../core/machines/tec7/tac/designs';
import type { Jumper } from '../core/parts/board/setup';
import { explain } from '../core/parts/text/problem';
import type { Args, CommandName, ResultOf } from '../core/protocol/commands';
import type { DebugView } from '../core/protocol/debugging';
import type { DocumentView } from '../core/protocol/document';
import type {
  BoardKind,
  BoardView,
  CardView,
  Events,
  HostEvent,
  MenuAction,
  Notice,
  UsbView,
} from '../core/protocol/events';
import { DEFAULT_SETTINGS, type Settings } from '../core/protocol/settings';
import { electronLink } from './link/electron-link';
import type { Link, LinkListener } from './link/link';
import { socketLink } from './link/socket-link';

type SerialListener = (heard: Events['serial' | 'serialUndone']) => void;

const MOST_NOTICES = 3;

/** What the host has told the page, and the way to ask things of it. */
class Workbench implements LinkListener {
  board = $state.raw<BoardView>();
  document = $state.raw<DocumentView>();
  debug = $state.raw<DebugView | null>(null);
  card = $state.raw<CardView | null>(null);
  usb = $state.raw<UsbView>();
  settings = $state.raw<Settings>(DEFAULT_SETTINGS);
  notices = $state.raw<readonly Notice[]>([]);
  connected = $state(true);
  handed = $state.raw<Events['handed']>();
  // Set by the parts that deal with them.
  onDocument: (document: DocumentView) => void = () => undefined;
  onMenu: (action: MenuAction) => void = () => undefined;
  onPowerOff: () => void = () => undefined;
  focusTerminal: (target: BoardKind) => void = () => undefined;
  readonly link: Link = window.tec7 ? electronLink(window.tec7, this) : socketLink(this);

  private readonly awaitingReply: Record<number, (reply: Events['reply']) => void> = {};
  private lastId = 0;
  private unconfirmedSettings = 0;
  private readonly serialBacklog: Events['serial' | 'serialUndone'][] = [];
  private onSerial: SerialListener = (heard) => void this.serialBacklog.push(heard);

  /** Whether a real board is connected, or ever has been. */
  get hasRealBoard(): boolean {
    return Boolean(this.usb?.connected ?? this.settings.boardSerialNumber);
  }

  /** The bare processor that is shown in the board's place, if any. */
  get processor(): ProcessorName | undefined {
    const machine = this.board?.machine;
    return machine && isProcessor(machine) ? machine : undefined;
  }

  get hasScreen(): boolean {
    return !this.processor && TAC_DESIGNS[(this.board?.powered ?? this.settings).revision].hasDisplay;
  }

  /** Resolves when the command has taken effect. A failure is shown as a notice, and gives `undefined`. */
  send<Name extends CommandName>(
    name: Name,
    args: Args<Name>,
  ): Promise<{ result: ResultOf<Name> } | undefined> {
    const id = ++this.lastId;
    this.link.send({ id, name, args });
    return new Promise((resolve) => {
      this.awaitingReply[id] = ({ error, result }): void =>
        resolve(error ? undefined : { result: result as ResultOf<Name> });
    });
  }

  /** Takes effect at once, so that a slider does not wait for the host. */
  change(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
    this.unconfirmedSettings++;
    void this.send('settings.change', changes).then(() => this.unconfirmedSettings--);
  }

  /** With `jumper`, moves that first. */
  powerCycle(jumper?: Jumper): void {
    if (jumper) void this.send('board.moveJumper', { jumper });
    this.setPower(false);
    this.setPower(true);
  }

  setPower(on: boolean): void {
    if (!on) this.onPowerOff();
    void this.send('board.power', { on });
  }

  notify(notice: Notice): void {
    const others = this.notices.filter(({ message }) => message.en !== notice.message.en);
    this.notices = [...others, notice].slice(-MOST_NOTICES);
  }

  /** Does something that may meet a `Problem`, which is then shown. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.notify({ severity: 'error', message: explain(error) });
    }
  }

  dismiss(notice: Notice): void {
    this.notices = this.notices.filter((other) => other !== notice);
  }

  /** The listener first gets whatever arrived before it. */
  listenToSerial(listener: SerialListener): void {
    this.onSerial = listener;
    for (const heard of this.serialBacklog.splice(0)) listener(heard);
  }

  onEvent({ name, data }: HostEvent): void {
    switch (name) {
      case 'view':
        this.board = data;
        break;
      case 'document':
        this.document = data;
        this.onDocument(data);
        break;
      case 'debug':
        this.debug = data;
        break;
      case 'menu':
        this.onMenu(data);
        break;
      case 'handed':
        this.handed = data;
        break;
      case 'card':
        this.card = data;
        break;
      case 'settings':
        if (this.unconfirmedSettings === 0) this.settings = data;
        break;
      case 'serial':
      case 'serialUndone':
        this.onSerial(data);
        break;
      case 'usb':
        this.showUsb(data);
        break;
      case 'notice':
        this.notify(data);
        break;
      case 'reply':
        if (data.error) this.notify({ severity: 'error', message: data.error });
        this.awaitingReply[data.id](data);
        delete this.awaitingReply[data.id];
        break;
    }
  }

  /** The USB tab shows how things ended. From elsewhere it takes a notice. */
  private showUsb(usb: UsbView): void {
    const isNews = this.usb && usb.outcome && usb.outcome.message.en !== this.usb.outcome?.message.en;
    if (isNews && usb.outcome && this.settings.activity !== 'usb') this.notify(usb.outcome);
    this.usb = usb;
  }

  onClosed(): void {
    this.connected = false;
  }
}

export const workbench = new Workbench();
