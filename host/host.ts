import type { Diagnostic } from '../core/parts/asm/diagnostics';
import type { Text } from '../core/parts/text/language';
import { explain } from '../core/parts/text/problem';
import { invoke, serviceOf } from '../core/protocol/call';
import {
  isRequest,
  type PageId,
  parseCall,
  type Request,
  type Service,
  type ServiceName,
} from '../core/protocol/commands';
import type { DebugSetup } from '../core/protocol/debugging';
import type { HostEvent } from '../core/protocol/events';
import type { Lesson } from '../core/tools/learn/lesson';
import { BoardAutosave } from './emulator/board-autosave';
import { CardFiles } from './emulator/card-files';
import { EmulatorThread } from './emulator/thread';
import type { EmulatorServices } from './emulator/worker/emulator';
import type { Dialogs, UserPaths } from './files/dialogs';
import { sweepTemporaries } from './files/write';
import { MarkingService } from './marking/marking-service';
import { type Client, Clients } from './pages/clients';
import { AnswerStore } from './store/answer-store';
import { DialogFolders } from './store/dialog-folders';
import type { FolderLock } from './store/folder-lock';
import { ProgressStore } from './store/progress-store';
import { SetStore } from './store/set-store';
import { SettingsStore } from './store/settings-store';
import { TuneStore } from './store/tune-store';
import { UsbService } from './usb/usb-service';
import { Workspace } from './workspace/workspace';

export interface Connection {
  /** Takes anything: this is where messages are validated. */
  receive(message: unknown): void;
  close(): void;
}

/** Every service that is not in the emulator thread. */
type MainServices = { readonly [Name in Exclude<ServiceName, keyof EmulatorServices>]: Service<Name> };

/** Everything behind the page, wired together. Electron's main process and `tec7 serve` each own one. */
export class Host {
  readonly clients = new Clients();
  readonly paths: UserPaths;
  readonly settings: SettingsStore;
  readonly dialogFolders: DialogFolders;
  readonly workspace: Workspace;
  readonly emulator: EmulatorThread;
  private readonly stores: readonly { flush(): Promise<void> }[];
  private readonly autosave: BoardAutosave;
  private readonly usb: UsbService;
  private readonly marking = new MarkingService((event, page) => this.clients.tell(event, page));
  private readonly services: MainServices;

  /** Without `dialogs`, as under `tec7 serve`, a page gets at no file but those on the command line. */
  constructor(
    readonly lock: FolderLock,
    dialogs?: Dialogs,
  ) {
    const { clients } = this;
    const emit = (event: HostEvent, page?: PageId): void => clients.tell(event, page);
    const onTrouble = (error: unknown): void => clients.reportError(error);
    const storage = { folder: lock.folder, onTrouble };
    const paths = { dialogs, offered: undefined };
    sweepTemporaries(lock.folder);

    const settings = new SettingsStore(storage);
    const progress = new ProgressStore(storage);
    const tunes = new TuneStore(storage, () => settings.current.revision);
    const inform = (message: Text, page: PageId): void =>
      emit({ name: 'notice', data: { severity: 'info', message } }, page);
    const answers = new AnswerStore(storage);
    const sets = new SetStore(storage, inform);
    const onStops = (setup: DebugSetup): void => {
      emulator.call('debugger.configure', setup).catch(() => undefined);
    };
    const workspace = new Workspace({
      storage,
      paths,
      answers,
      design: () => settings.current,
      emit,
      onStops,
      loadProject: (files, start): Promise<readonly Diagnostic[]> =>
        emulator.call('loader.loadProject', { ...files, start }),
    });
    const autosave = new BoardAutosave(storage, workspace);
    const emulator = new EmulatorThread(
      (withBoard) => ({
        hardware: settings.current,
        folder: lock.folder,
        autosave: autosave.toResume(withBoard),
      }),
      {
        onEvent: (event, page): void => {
          if (event.name === 'serial') usb.emulated.receive(event.data.bytes);
          if (event.name !== 'serial' || !usb.isProbing('emulator')) emit(event, page);
        },
        onSound: (samples) => clients.play(samples),
      },
    );
    const usb = new UsbService(emulator, settings, emit);

    void settings.moveFormer(progress, tunes);
    settings.follow((data) => emit({ name: 'settings', data }));
    settings.follow(({ revision, rom, comet }) => emulator.configure({ revision, rom, comet }));
    progress.follow((data) => emit({ name: 'progress', data }));
    tunes.follow((data) => emit({ name: 'tunes', data }));
    answers.follow((data) => emit({ name: 'answers', data }));
    sets.follow((data) => emit({ name: 'sets', data }));
    onStops(workspace.debugSetup);
    autosave.start(emulator);

    this.paths = paths;
    this.settings = settings;
    this.dialogFolders = new DialogFolders(storage);
    this.workspace = workspace;
    this.emulator = emulator;
    this.stores = [workspace, progress, tunes, answers, sets, settings, this.dialogFolders];
    this.autosave = autosave;
    this.usb = usb;
    const cardFiles = new CardFiles(emulator, paths);
    this.services = {
      settings,
      progress,
      tunes,
      answers,
      sets,
      workspace,
      stops: workspace.stops,
      usb,
      marking: this.marking,
      cardFiles,
      lessons: {
        read: async (file, page): Promise<Lesson> => {
          // It tries the lesson out on the machines, which this thread otherwise need not load.
          const { readLesson } = await import('../core/tools/learn/read-lesson');
          return readLesson(file, (message) => inform(message, page));
        },
      },
    };
  }

  connect(client: Client): Connection {
    for (const event of this.workspace.events) client.onEvent(event);
    const page = this.clients.add(client);
    return {
      receive: (message) => {
        if (!isRequest(message)) return;
        const { id } = message;
        this.perform(message, page).then(
          (result) => client.onEvent({ name: 'reply', data: { id, result } }),
          (error: unknown) => client.onEvent({ name: 'reply', data: { id, error: explain(error) } }),
        );
      },
      close: () => {
        this.clients.remove(page);
        // A page that vanishes in mid-press must not leave the button down. A thread that has died holds none.
        void Promise.allSettled([
          this.emulator.call('board.releaseButtons'),
          this.emulator.call('debugger.watch', {}, page),
          this.marking.cancel({}, page),
        ]);
      },
    };
  }

  /** Saves everything now. If anything cannot be saved, the rest is, and then that is thrown. */
  async save(): Promise<void> {
    const outcomes = await Promise.allSettled([
      ...this.stores.map((store) => store.flush()),
      this.autosave.flush(this.emulator),
    ]);
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  /** Ends even if the last save fails, and then throws why it did. */
  async close(): Promise<void> {
    this.lock.owner = undefined;
    this.workspace.stopPolling();
    this.autosave.stop();
    try {
      await Promise.all([this.usb.close(), this.marking.close(), this.save()]);
    } finally {
      await this.emulator.close();
      this.lock.release();
    }
  }

  private async perform(request: Request, page: PageId): Promise<unknown> {
    const call = parseCall(request, page);
    return await (serviceOf(call) in this.services
      ? invoke(this.services, call)
      : this.emulator.forward(call));
  }
}
