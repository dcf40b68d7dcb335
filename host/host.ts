import { join } from 'node:path';
import { outputOf, readDataFile } from '../core/machines/program-file';
import { TOOLCHAINS } from '../core/machines/toolchains';
import type { Revision } from '../core/parts/board/setup';
import { hexToBytes } from '../core/parts/text/hex';
import { explain, Problem } from '../core/parts/text/problem';
import {
  isRequest,
  parseArguments,
  parseCommandName,
  type CommandArguments,
  type CommandName,
} from '../core/protocol/commands';
import type { HostEvent } from '../core/protocol/events';
import type { Settings } from '../core/protocol/settings';
import { candidateOf, readCase } from '../core/tools/grading/judge';
import { readLesson } from '../core/tools/learn/goal';
import { recordTune } from '../core/tools/organ/record';
import { Audience, type Client } from './audience';
import { CardCommands } from './card/commands';
import { DeskKeeper } from './desk-keeper';
import type { Dialogs } from './dialogs';
import { DocumentService } from './document-service';
import type { DebugOrder } from './emulator/messages';
import { EmulatorThread } from './emulator/thread';
import { sweepTemporaries } from './files';
import { dataFolder, SettingsStore } from './settings-store';
import { UsbService } from './usb/usb-service';

/** A dragged slider is saved once, when it rests. */
const SAVE_DELAY_MS = 250;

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
  readonly audience = new Audience();
  readonly cards: CardCommands;
  readonly document: DocumentService;
  private readonly store = new SettingsStore(dataFolder());
  private readonly keeper: DeskKeeper;
  private readonly emulator: EmulatorThread;
  private readonly usb: UsbService;
  private saveTimer: NodeJS.Timeout | undefined;

  private readonly handlers: Handlers = {
    toggle: (args) => this.emulator.perform({ type: 'toggle', ...args }),
    button: (args) => this.emulator.perform({ type: 'button', ...args }),
    switches: (args) => this.emulator.perform({ type: 'switches', ...args }),
    power: (args) => this.emulator.perform({ type: 'power', ...args }),
    jumper: (changes) => this.emulator.perform({ type: 'setup', changes }),
    processor: (args) => this.emulator.perform({ type: 'processor', ...args }),
    console: (args) => this.emulator.perform({ type: 'console', ...args }),
    data: (file) =>
      this.emulator.perform({
        type: 'data',
        data: file ? { name: file.name, contents: readDataFile(file, 'group22') } : undefined,
      }),
    speed: (args) => this.emulator.perform({ type: 'speed', ...args }),
    settings: (changes) => this.changeSettings(changes),
    serial: ({ target, bytes }) => this.usb.type(target, bytes),
    keys: (args) => this.emulator.perform({ type: 'keys', ...args }),
    boardSave: () => this.emulator.perform({ type: 'saveBoard' }),
    boardOpen: (file) => this.openBoard(file),
    load: (args) => this.load(args),
    documentOpen: (source) => this.document.open(source),
    documentKeep: (draft) => this.document.keep(draft),
    documentSave: (args) => this.document.save(args),
    debugWatch: (watched) => this.debug({ type: 'watch', watched }),
    debugSetup: (setup) => this.debug({ type: 'setup', setup }),
    debug: (order) => this.debug(order),
    caseRun: (args) => this.runCase(args),
    lessonRead: readLesson,
    tuneRecord: ({ table }) => recordTune(Uint8Array.from(table), this.settings.revision),
    usbRefresh: () => this.usb.refresh(),
    usbConnect: ({ path }) => this.usb.connect(path),
    usbShare: ({ path }) => this.usb.share(path),
    usbAim: ({ target }) => this.usb.aim(target),
    usbSend: (args) => this.usb.send(args),
    usbCopy: (args) => this.usb.copy(args),
    usbCancel: () => this.usb.cancel(),
    cardInsert: (source) => this.cards.insert(source),
    cardProtect: (args) => this.cards.perform({ type: 'protect', ...args }),
    cardBrowse: (args) => this.cards.perform({ type: 'browse', ...args }),
    cardEdit: (args) => this.cards.perform({ type: 'edit', ...args }),
    cardRead: (args) => this.cards.perform({ type: 'read', ...args }),
    cardSave: ({ what }) => this.cards.save(what),
  };

  /** Without `dialogs`, as under `tec7 serve`, a page gets at no file on this computer. */
  constructor(dialogs?: Dialogs) {
    const { audience } = this;
    const folder = dataFolder();
    const onTrouble = (error: unknown): void => audience.reportError(error);
    if (this.store.trouble) onTrouble(new Problem(this.store.trouble));
    audience.tell({ name: 'settings', data: this.settings });

    sweepTemporaries(folder);
    this.keeper = new DeskKeeper(folder, onTrouble);
    this.emulator = new EmulatorThread(
      (withBoard) => {
        const { revision, rom, comet } = this.settings;
        const { kept } = this.keeper;
        return {
          setup: { revision, jumper: 'tec' },
          rom: romBytes(rom),
          comet,
          rescuePath: join(folder, 'unsaved-card.img'),
          kept: kept && { ...kept, board: withBoard ? kept.board : null },
        };
      },
      { onEvent: (event) => this.hearEmulator(event), onSound: (samples) => audience.play(samples) },
    );
    this.keeper.start(this.emulator);
    this.cards = new CardCommands(this.emulator, dialogs);

    const remembered = {
      get: (): string | null => this.settings.boardSerialNumber,
      set: (boardSerialNumber: string): void => void this.changeSettings({ boardSerialNumber }),
    };
    this.usb = new UsbService(this.emulator, remembered, (event) => audience.tell(event));

    const onChange = (): void => audience.tell({ name: 'document', data: this.document.view });
    this.document = new DocumentService({
      folder,
      dialogs,
      design: () => this.settings,
      onChange,
      onTrouble,
    });
  }

  get settings(): Settings {
    return this.store.current;
  }

  connect(client: Client): Connection {
    // The draft changes without an event, since it comes from the page.
    client.onEvent({ name: 'document', data: this.document.view });
    this.audience.admit(client);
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
        this.audience.dismiss(client);
        // A page that vanishes in mid-press must not leave the button down.
        this.emulator
          .perform({ type: 'releaseButtons' })
          .catch((error: unknown) => this.audience.reportError(error));
      },
    };
  }

  async close(): Promise<void> {
    this.saveSettings();
    await Promise.all([this.usb.close(), this.document.close()]);
    await this.keeper.save(this.emulator, true).finally(() => this.emulator.close());
  }

  private async dispatch(name: string, args: unknown): Promise<unknown> {
    const run = <Name extends CommandName>(known: Name): unknown =>
      this.handlers[known](parseArguments(known, args));
    return await run(parseCommandName(name));
  }

  private hearEmulator(event: HostEvent): void {
    if (event.name === 'serial') this.usb.emulated.receive(event.data.bytes);
    this.audience.tell(event);
  }

  private debug(order: DebugOrder): Promise<unknown> {
    return this.emulator.perform({ type: 'debug', order });
  }

  private load({ machine, name, text, address, ...manner }: CommandArguments['load']): Promise<unknown> {
    const { revision, comet } = this.settings;
    const { program, lines } = outputOf(
      TOOLCHAINS[machine].assemble({ name, text }, { address, revision, comet }),
    );
    return this.emulator.perform({ type: 'load', machine, program, origin: { name, lines }, ...manner });
  }

  private runCase({ program, name, script, output, debug }: CommandArguments['caseRun']): Promise<unknown> {
    const { machine, address } = program;
    const { revision, comet } = this.settings;
    const assembly = TOOLCHAINS[machine].assemble(program, { address, revision, comet });
    const candidate = candidateOf({ kind: 'source', machine, source: program, assembly }, this.settings);
    return this.emulator.perform({
      type: 'case',
      candidate,
      test: readCase({ name, bytes: script }, output),
      debug,
    });
  }

  private async openBoard({ name, bytes }: CommandArguments['boardOpen']): Promise<void> {
    const revision = await this.emulator
      .perform({ type: 'openBoard', bytes })
      .catch((problem: Problem) => Promise.reject(problem.at(name)));
    await this.changeSettings({ revision: revision as Revision });
  }

  private async changeSettings(changes: Partial<Settings>): Promise<void> {
    this.store.change(changes);
    this.onSettings();
    this.audience.tell({ name: 'settings', data: this.settings });
    clearTimeout(this.saveTimer);
    this.saveTimer = setTimeout(() => this.saveSettings(), SAVE_DELAY_MS);
    if (changes.rom !== undefined) await this.emulator.perform({ type: 'rom', rom: romBytes(changes.rom) });
    if (changes.comet) await this.emulator.perform({ type: 'comet', comet: changes.comet });
    if (changes.revision)
      await this.emulator.perform({ type: 'setup', changes: { revision: changes.revision } });
  }

  private saveSettings(): void {
    clearTimeout(this.saveTimer);
    try {
      this.store.save();
    } catch (error) {
      this.audience.reportError(error);
    }
  }
}

function romBytes(rom: Settings['rom']): Uint8Array | undefined {
  return rom ? hexToBytes(rom.hex) : undefined;
}
