import { join } from 'node:path';
import type { NamedFile } from '../core/asm/assembly';
import {
  isRequest,
  parseArguments,
  parseCommandName,
  type CommandArguments,
  type CommandName,
} from '../core/protocol/commands';
import { TARGETS, type EventName, type HostEvent, type Target } from '../core/protocol/events';
import type { Settings } from '../core/protocol/settings';
import { hexToBytes } from '../core/text/hex';
import { explain } from '../core/text/problem';
import { CardCommands, type CardDialogs } from './card/commands';
import { EmulatorThread, type EmulatorListener } from './emulator/thread';
import { openProgram } from './open-program';
import { dataFolder, SettingsStore } from './settings-store';
import { UsbService } from './usb/usb-service';

/** Serial output kept for a page that reloads. */
const SCROLLBACK_BYTES = 64 * 1024;
/** A dragged slider is saved once, when it rests. */
const SAVE_DELAY_MS = 250;
/** Events that describe a state, of which a new page needs the latest. */
const STATE_EVENTS: readonly EventName[] = ['settings', 'view', 'program', 'card', 'usb'];

/** A page, by whichever transport. */
export type Client = EmulatorListener;

export interface Connection {
  /** Takes anything: this is where messages are validated. */
  receive(message: unknown): void;
  close(): void;
}

type Handlers = { [Name in CommandName]: (args: CommandArguments[Name]) => unknown };

/** Everything behind the page. Electron's main process and `tec7 serve` each own one. */
export class Host {
  /** For the native menu, which follows the language. */
  onSettings: () => void = () => undefined;
  readonly cards: CardCommands;
  private readonly store = new SettingsStore(dataFolder());
  private readonly emulator: EmulatorThread;
  private readonly clients = new Set<Client>();
  private readonly latest = new Map<EventName, HostEvent>();
  /** Notices from before any page was there to show them. */
  private readonly unheard: HostEvent[] = [];
  private readonly usb: UsbService;
  private readonly scrollback: Record<Target, Uint8Array> = {
    emulator: new Uint8Array(),
    board: new Uint8Array(),
  };
  private saveTimer: NodeJS.Timeout | undefined;

  private readonly handlers: Handlers = {
    toggle: (args) => this.emulator.perform({ type: 'toggle', ...args }),
    button: (args) => this.emulator.perform({ type: 'button', ...args }),
    power: (args) => this.emulator.perform({ type: 'power', ...args }),
    jumper: (changes) => this.emulator.perform({ type: 'setup', changes }),
    speed: (args) => this.emulator.perform({ type: 'speed', ...args }),
    serial: ({ target, bytes }) => this.usb.type(target, bytes),
    usbRefresh: () => this.usb.refresh(),
    usbConnect: ({ path }) => this.usb.connect(path),
    usbShare: ({ path }) => this.usb.share(path),
    usbAim: ({ target }) => this.usb.aim(target),
    usbSend: (args) => this.usb.send(args),
    usbCopy: (args) => this.usb.copy(args),
    usbCancel: () => this.usb.cancel(),
    open: (file) => this.open(file),
    settings: (changes) => this.changeSettings(changes),
    cardInsert: (source) => this.cards.insert(source),
    cardProtect: (args) => this.cards.perform({ type: 'protect', ...args }),
    cardBrowse: (args) => this.cards.perform({ type: 'browse', ...args }),
    cardEdit: (args) => this.cards.perform({ type: 'edit', ...args }),
    cardRead: (args) => this.cards.perform({ type: 'read', ...args }),
    cardSave: ({ what }) => this.cards.save(what),
  };

  /** Without `dialogs`, as under `tec7 serve`, a page gets at no file on this computer. */
  constructor(dialogs?: CardDialogs) {
    const { revision, rom } = this.settings;
    this.emulator = new EmulatorThread(
      {
        setup: { revision, jumper: 'tec' },
        rom: romBytes(rom),
        rescuePath: join(dataFolder(), 'unsaved-card.img'),
      },
      {
        onEvent: (event) => this.broadcast(event),
        onSound: (samples) => this.clients.forEach((client) => client.onSound(samples)),
      },
    );
    this.cards = new CardCommands(this.emulator, dialogs);
    const remembered = {
      get: (): string | null => this.settings.boardSerialNumber,
      set: (boardSerialNumber: string): void => void this.changeSettings({ boardSerialNumber }),
    };
    this.usb = new UsbService(this.emulator, remembered, (event) => this.broadcast(event));
    if (this.store.trouble)
      this.broadcast({ name: 'notice', data: { severity: 'error', message: this.store.trouble } });
    this.broadcast({ name: 'settings', data: this.settings });
  }

  get settings(): Settings {
    return this.store.current;
  }

  connect(client: Client): Connection {
    this.clients.add(client);
    for (const event of this.latest.values()) client.onEvent(event);
    for (const from of TARGETS) {
      const bytes = this.scrollback[from];
      if (bytes.length > 0) client.onEvent({ name: 'serial', data: { from, bytes, isOld: true } });
    }
    for (const notice of this.unheard.splice(0)) client.onEvent(notice);

    return {
      receive: (message) => {
        if (!isRequest(message)) return;
        const { id, name, args } = message;
        this.dispatch(name, args).then(
          (result) => client.onEvent({ name: 'reply', data: { id, result } }),
          (error: unknown) => client.onEvent({ name: 'reply', data: { id, error: explain(error) } }),
        );
      },
      close: () => {
        this.clients.delete(client);
        // A page that vanishes in mid-press must not leave the button down.
        this.emulator.perform({ type: 'releaseButtons' }).catch((error: unknown) => this.reportError(error));
      },
    };
  }

  async open(file: NamedFile): Promise<void> {
    const { view, machine, program } = openProgram(file, this.settings.revision);
    if (program) await this.emulator.perform({ type: 'load', machine, program });
    this.broadcast({ name: 'program', data: view });
  }

  reportError(error: unknown): void {
    this.broadcast({ name: 'notice', data: { severity: 'error', message: explain(error) } });
  }

  async close(): Promise<void> {
    this.saveSettings();
    await this.usb.close();
    await this.cards.perform({ type: 'close' }).finally(() => this.emulator.close());
  }

  private async dispatch(name: string, args: unknown): Promise<unknown> {
    const run = <Name extends CommandName>(known: Name): unknown =>
      this.handlers[known](parseArguments(known, args));
    return await run(parseCommandName(name));
  }

  private async changeSettings(changes: Partial<Settings>): Promise<void> {
    this.store.change(changes);
    this.onSettings();
    this.broadcast({ name: 'settings', data: this.settings });
    clearTimeout(this.saveTimer);
    this.saveTimer = setTimeout(() => this.saveSettings(), SAVE_DELAY_MS);
    if (changes.rom !== undefined) await this.emulator.perform({ type: 'rom', rom: romBytes(changes.rom) });
    if (changes.revision)
      await this.emulator.perform({ type: 'setup', changes: { revision: changes.revision } });
  }

  private saveSettings(): void {
    clearTimeout(this.saveTimer);
    try {
      this.store.save();
    } catch (error) {
      this.reportError(error);
    }
  }

  private broadcast(event: HostEvent): void {
    if (STATE_EVENTS.includes(event.name)) this.latest.set(event.name, event);
    if (event.name === 'serial') {
      const { from, bytes } = event.data;
      this.scrollback[from] = Buffer.concat([this.scrollback[from], bytes]).subarray(-SCROLLBACK_BYTES);
      if (from === 'emulator') this.usb.emulated.receive(bytes);
    }
    if (event.name === 'notice' && this.clients.size === 0) this.unheard.push(event);
    for (const client of this.clients) client.onEvent(event);
  }
}

function romBytes(rom: Settings['rom']): Uint8Array | undefined {
  return rom ? hexToBytes(rom.hex) : undefined;
}
