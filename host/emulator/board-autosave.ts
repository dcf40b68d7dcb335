import { openBoard } from '../../core/machines/tec7/saved-board';
import { StoredFormat } from '../../core/parts/text/stored-format';
import type { SourceProgram } from '../../core/protocol/workspace';
import { AutosavedFile, type Storage } from '../store/autosaved-file';
import type { EmulatorThread } from './thread';
import { autosaveSchema, type Autosave } from './worker/autosave';

const SAVE_EVERY_MS = 3000;

/** Version 1 had no `program`, which stays missing. */
const FORMAT = new StoredFormat('tec7-desk', 2, autosaveSchema, [(stored): unknown => stored]);

/** desk.json: carries the board and its card over from one start of the app to the next, even through a crash. */
export class BoardAutosave {
  private latest: Autosave | undefined;
  private readonly file: AutosavedFile;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly storage: Storage,
    /** Where the first release kept the board's program. */
    private readonly former: { formerlyLoaded: SourceProgram | undefined },
  ) {
    this.file = new AutosavedFile(storage, 'desk.json');
    this.latest = this.file.read((bytes) => {
      const stored = FORMAT.read(bytes);
      // Opened here only to find out, while the file can still be set aside.
      if (stored.board !== null) openBoard(new TextEncoder().encode(stored.board));
      return { program: former.formerlyLoaded, ...stored };
    });
  }

  toResume(withBoard: boolean): Autosave | undefined {
    return withBoard || !this.latest ? this.latest : { ...this.latest, board: null };
  }

  start(emulator: EmulatorThread): void {
    this.timer = setInterval(() => {
      emulator
        .call('emulator.autosave')
        .then((autosave) => autosave && this.store(autosave), this.storage.onTrouble);
    }, SAVE_EVERY_MS);
  }

  stop(): void {
    clearInterval(this.timer);
  }

  async flush(emulator: EmulatorThread): Promise<void> {
    await this.store(await emulator.call('emulator.snapshot'));
    await Promise.all([this.file.flush(), emulator.call('card.rescue')]);
  }

  private async store(autosave: Autosave): Promise<void> {
    this.latest = autosave;
    if (await this.file.write(() => FORMAT.write(autosave))) this.former.formerlyLoaded = undefined;
  }
}
