import { join } from 'node:path';
import { explain } from '../core/parts/text/problem';
import { invoke, serviceOf } from '../core/protocol/call';
import {
  isRequest,
  parseCall,
  type PageId,
  type Request,
  type Service,
  type ServiceName,
} from '../core/protocol/commands';
import type { HostEvent } from '../core/protocol/events';
import { readLesson } from '../core/tools/learn/goal';
import { recordTune } from '../core/tools/organ/record';
import { BoardAutosave } from './emulator/board-autosave';
import { CardFiles } from './emulator/card-files';
import { EmulatorThread } from './emulator/thread';
import type { EmulatorServices } from './emulator/worker/emulator';
import type { Dialogs } from './files/dialogs';
import { sweepTemporaries } from './files/write';
import { Clients, type Client } from './pages/clients';
import { dataFolder } from './store/data-folder';
import { SettingsStore } from './store/settings-store';
import { UsbService } from './usb/usb-service';
import { DocumentService } from './workspace/document-service';

export interface Connection {
  /** Takes anything: this is where messages are validated. */
  receive(message: unknown): void;
  close(): void;
}

/** Every service that is not in the emulator thread. */
type MainServices = { readonly [Name in Exclude<ServiceName, keyof EmulatorServices>]: Service<Name> };

/** Everything behind the page. Electron's main process and `tec7 serve` each own one. It only wires services together. */
export class Host {
  readonly clients = new Clients();
  readonly settings: SettingsStore;
  readonly workspace: DocumentService;
  readonly emulator: EmulatorThread;
  private readonly autosave: BoardAutosave;
  private readonly usb: UsbService;
  private readonly services: MainServices;
  private lastPage: PageId = 0;

  /** Without `dialogs`, as under `tec7 serve`, a page gets at no file on this computer. */
  constructor(dialogs?: Dialogs) {
    const { clients } = this;
    const folder = dataFolder();
    const emit = (event: HostEvent): void => clients.tell(event);
    const onTrouble = (error: unknown): void => clients.reportError(error);
    sweepTemporaries(folder);

    const settings = new SettingsStore(folder, onTrouble);
    const autosave = new BoardAutosave(folder, onTrouble);
    const emulator = new EmulatorThread(
      (withBoard) => ({
        hardware: settings.current,
        rescuePath: join(folder, 'unsaved-card.img'),
        autosave: autosave.latest && { ...autosave.latest, board: withBoard ? autosave.latest.board : null },
      }),
      {
        onEvent: (event): void => {
          if (event.name === 'serial') usb.emulated.receive(event.data.bytes);
          emit(event);
        },
        onSound: (samples) => clients.play(samples),
      },
    );
    const usb = new UsbService(emulator, settings, emit);
    const workspace: DocumentService = new DocumentService({
      folder,
      dialogs,
      design: () => settings.current,
      onChange: () => emit({ name: 'document', data: workspace.view }),
      onTrouble,
    });

    autosave.start(emulator);
    emit({ name: 'settings', data: settings.current });
    settings.onChange((changes) => {
      emit({ name: 'settings', data: settings.current });
      if ('revision' in changes || 'rom' in changes || 'comet' in changes)
        emulator.call('emulator.configure', settings.current).catch(onTrouble);
    });

    this.settings = settings;
    this.workspace = workspace;
    this.emulator = emulator;
    this.autosave = autosave;
    this.usb = usb;
    this.services = {
      settings,
      workspace,
      usb,
      cardFiles: new CardFiles(emulator, dialogs),
      lessons: { read: readLesson },
      tunes: { record: ({ table }) => recordTune(Uint8Array.from(table), settings.current.revision) },
    };
  }

  connect(client: Client): Connection {
    const page = ++this.lastPage;
    // The draft changes without an event, since it comes from the page.
    client.onEvent({ name: 'document', data: this.workspace.view });
    this.clients.add(client);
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
        this.clients.remove(client);
        // A page that vanishes in mid-press must not leave the button down.
        this.emulator.call('board.releaseButtons').catch((error: unknown) => this.clients.reportError(error));
      },
    };
  }

  async close(): Promise<void> {
    this.settings.save();
    await Promise.all([this.usb.close(), this.workspace.close()]);
    await this.autosave.close(this.emulator).finally(() => this.emulator.close());
  }

  private async perform(request: Request, page: PageId): Promise<unknown> {
    const call = parseCall(request, page);
    return await (serviceOf(call) in this.services
      ? invoke(this.services, call)
      : this.emulator.forward(call));
  }
}
