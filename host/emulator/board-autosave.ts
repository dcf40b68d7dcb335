import { join } from 'node:path';
import { openBoard } from '../../core/machines/tec7/saved-board';
import { StoredFormat } from '../../core/parts/text/stored-format';
import { AutosavedFile } from '../store/autosaved-file';
import type { EmulatorThread } from './thread';
import { autosaveSchema, type Autosave } from './worker/autosave';

const SAVE_EVERY_MS = 3000;

const FORMAT = new StoredFormat('tec7-desk', 1, autosaveSchema);

/** desk.json: carries the board and its card over from one start of the app to the next, even through a crash. */
export class BoardAutosave {
  /** From the file, or since. */
  latest: Autosave | undefined;
  private readonly file: AutosavedFile;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    folder: string,
    private readonly onTrouble: (error: unknown) => void,
  ) {
    this.file = new AutosavedFile(join(folder, 'desk.json'), onTrouble);
    this.latest = this.file.read((bytes) => {
      const stored = FORMAT.read(bytes);
      // Opened here only to find out, while the file can still be set aside.
      if (stored.board !== null) openBoard(new TextEncoder().encode(stored.board));
      return stored;
    });
  }

  start(emulator: EmulatorThread): void {
    this.timer = setInterval(() => {
      this.store(emulator.call('emulator.autosave')).catch(this.onTrouble);
    }, SAVE_EVERY_MS);
  }

  close(emulator: EmulatorThread): Promise<void> {
    clearInterval(this.timer);
    return this.store(emulator.call('emulator.close'));
  }

  private async store(answer: Promise<Autosave | undefined>): Promise<void> {
    const autosave = await answer;
    if (!autosave) return;
    this.latest = autosave;
    await this.file.write(FORMAT.write(autosave));
  }
}
