import { untrack } from 'svelte';
import { isProcessor, type ProcessorName } from '../core/machines/names';
import { TAC_DESIGNS } from '../core/machines/tec7/tac/designs';
import type { Jumper } from '../core/parts/board/setup';
import { explain } from '../core/parts/text/problem';
import type { Args, CommandName, Request, ResultOf } from '../core/protocol/commands';
import type { DebugView } from '../core/protocol/debugging';
import {
  DEFAULT_SETTINGS,
  NO_ANSWERS,
  NO_PROGRESS,
  NO_SETS,
  NO_STOPS,
  NO_TUNES,
} from '../core/protocol/defaults';
import {
  type BoardView,
  type CardView,
  type Events,
  type HostEvent,
  type MenuAction,
  type Notice,
  supersedes,
  type UsbView,
} from '../core/protocol/events';
import type { Settings } from '../core/protocol/settings';
import type { LoadedProgram, ProjectView } from '../core/protocol/workspace';
import { Backlog } from './link/backlog';
import { electronLink } from './link/electron-link';
import type { Link, LinkListener } from './link/link';
import { Optimistic } from './link/optimistic.svelte';
import { socketLink } from './link/socket-link';

type Answer<Name extends CommandName> = Promise<{ result: ResultOf<Name> } | undefined>;

interface Pending {
  readonly request: Request;
  /** Sent again if the connection is lost before the reply comes. */
  readonly mustArrive: boolean;
  readonly settle: (answer: { result: unknown } | undefined) => void;
}

const MOST_NOTICES = 3;

/** What the host has told the page, and the way to ask things of it. */
class Workbench implements LinkListener {
  board = $state.raw<BoardView>();
  loaded = $state.raw<LoadedProgram | null>(null);
  project = $state.raw<ProjectView | null>(null);
  debug = $state.raw<DebugView | null>(null);
  card = $state.raw<CardView | null>(null);
  usb = $state.raw<UsbView>();
  readonly progress = new Optimistic(NO_PROGRESS);
  readonly tunes = new Optimistic(NO_TUNES);
  answers = $state.raw(NO_ANSWERS);
  readonly sets = new Optimistic(NO_SETS);
  readonly stops = new Optimistic(NO_STOPS);
  notices = $state.raw<readonly Notice[]>([]);
  connected = $state(true);
  handed = $state.raw<Events['handed']>();
  marking = $state.raw<Events['marking']>();
  readonly workspaceEvents = new Backlog<Extract<HostEvent, { name: 'document' | 'workspace' }>>();
  readonly menuActions = new Backlog<MenuAction>();
  readonly serial = new Backlog<Events['serial' | 'serialUndone']>();
  readonly link: Link = window.tec7 ? electronLink(window.tec7, this) : socketLink(this);

  private readonly hostSettings = new Optimistic(DEFAULT_SETTINGS);
  private readonly power = new Optimistic(true);
  private pending: readonly Pending[] = [];
  private lastId = 0;
  private readonly reconnectListeners: (() => void)[] = [];

  get settings(): Settings {
    return this.hostSettings.value;
  }

  /** Whether any of the user's work is still on its way to the host. */
  get hasUndelivered(): boolean {
    return this.pending.some(({ mustArrive, request }) => mustArrive && request.name !== 'settings.change');
  }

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

  get hasSystemView(): boolean {
    return (
      this.board?.machine === 'tac' && TAC_DESIGNS[(this.board.powered ?? this.settings).revision].hasPaging
    );
  }

  /** Resolves when the command has taken effect. A failure is shown as a notice, and gives `undefined`. */
  send<Name extends CommandName>(name: Name, args: Args<Name>): Answer<Name> {
    return this.request(name, args, false);
  }

  /** Like `send`, but waits for a host that has gone to come back. */
  deliver<Name extends CommandName>(name: Name, args: Args<Name>): Answer<Name> {
    return this.request(name, args, true);
  }

  onReconnect(listener: () => void): void {
    this.reconnectListeners.push(listener);
  }

  change(changes: Partial<Settings>): void {
    this.hostSettings.change(
      (settings) => ({ ...settings, ...changes }),
      this.deliver('settings.change', changes),
    );
  }

  /** With `jumper`, moves that first. */
  powerCycle(jumper?: Jumper): void {
    if (jumper) void this.send('board.moveJumper', { jumper });
    this.setPower(false);
    this.setPower(true);
  }

  setPower(on: boolean): void {
    this.power.change(() => on, this.send('board.power', { on }));
  }

  /** From where the last click left it, which the host may not have shown yet. */
  togglePower(): void {
    this.setPower(!this.power.value);
  }

  notify(notice: Notice): void {
    const others = this.notices.filter((old) => !supersedes(notice, old));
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

  onEvent(event: HostEvent): void {
    const { name, data } = event;
    switch (name) {
      case 'view':
        this.board = data;
        this.power.receive(data.powered !== null);
        break;
      case 'document':
      case 'workspace':
        this.workspaceEvents.push(event);
        break;
      case 'loaded':
        this.loaded = data;
        break;
      case 'project':
        this.project = data;
        break;
      case 'progress':
        this.progress.receive(data);
        break;
      case 'tunes':
        this.tunes.receive(data);
        break;
      case 'answers':
        this.answers = data;
        break;
      case 'sets':
        this.sets.receive(data);
        break;
      case 'stops':
        this.stops.receive(data);
        break;
      case 'debug':
        this.debug = data;
        break;
      case 'menu':
        this.menuActions.push(data);
        break;
      case 'handed':
        this.handed = data;
        break;
      case 'marking':
        this.marking = data;
        break;
      case 'card':
        this.card = data;
        break;
      case 'settings':
        this.hostSettings.receive(data);
        break;
      case 'serial':
      case 'serialUndone':
        this.serial.push(data);
        break;
      case 'usb':
        this.showUsb(data);
        break;
      case 'notice':
        this.notify(data);
        break;
      case 'reply':
        if (data.error) this.notify({ severity: 'error', message: data.error });
        this.settle(
          ({ request }) => request.id === data.id,
          data.error ? undefined : { result: data.result },
        );
        break;
    }
  }

  onConnection(connected: boolean): void {
    if (connected === this.connected) return;
    this.connected = connected;
    if (!connected) return this.settle(({ mustArrive }) => !mustArrive, undefined);
    for (const { request } of this.pending) this.link.send(request);
    for (const listener of this.reconnectListeners) listener();
  }

  private request<Name extends CommandName>(name: Name, args: Args<Name>, mustArrive: boolean): Answer<Name> {
    // Not a reactive read: an effect that sends must not run again because the connection has changed.
    const connected = untrack(() => this.connected);
    if (!connected && !mustArrive) return Promise.resolve(undefined);
    const request = { id: ++this.lastId, name, args };
    if (connected) this.link.send(request);
    return new Promise((settle) => {
      this.pending = [...this.pending, { request, mustArrive, settle: settle as Pending['settle'] }];
    });
  }

  private settle(isDone: (pending: Pending) => boolean, answer: { result: unknown } | undefined): void {
    const done = this.pending.filter(isDone);
    this.pending = this.pending.filter((pending) => !isDone(pending));
    for (const { settle } of done) settle(answer);
  }

  /** The USB tab shows how things ended. From elsewhere it takes a notice. */
  private showUsb(usb: UsbView): void {
    const isNews = this.usb && usb.outcome && usb.outcome.message.en !== this.usb.outcome?.message.en;
    if (isNews && usb.outcome && this.settings.activity !== 'usb') this.notify(usb.outcome);
    this.usb = usb;
  }
}

export const workbench = new Workbench();
