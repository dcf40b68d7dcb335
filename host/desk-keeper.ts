import { join } from 'node:path';
import { z } from 'zod';
import { openBoard } from '../core/machines/tec7/saved-board';
import { StoredFormat } from '../core/parts/text/stored-format';
import { AutosavedFile } from './autosaved-file';
import type { EmulatorThread } from './emulator/thread';

const SAVE_EVERY_MS = 3000;

const deskSchema = z.object({
  /** A saved board; `null` with the power off. */
  board: z.string().nullable(),
  /** `kept` is a card that exists nowhere but in the rescue image. */
  card: z.object({
    from: z.enum(['none', 'demo', 'path', 'kept']),
    name: z.string(),
    path: z.string(),
    unsaved: z.boolean(),
    writeProtected: z.boolean(),
  }),
});
export type KeptDesk = z.output<typeof deskSchema>;

const FORMAT = new StoredFormat('tec7-desk', 1, deskSchema);

/** Carries the board and its card over from one start of the app to the next, even through a crash. */
export class DeskKeeper {
  /** The latest, from the file or since. */
  kept: KeptDesk | undefined;
  private readonly file: AutosavedFile;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    folder: string,
    private readonly onTrouble: (error: unknown) => void,
  ) {
    this.file = new AutosavedFile(join(folder, 'desk.json'), onTrouble);
    this.kept = this.file.read((bytes) => {
      const desk = FORMAT.read(bytes);
      // Opened here only to find out, while the file can still be set aside.
      if (desk.board !== null) openBoard(new TextEncoder().encode(desk.board));
      return desk;
    });
  }

  start(emulator: EmulatorThread): void {
    this.timer = setInterval(() => void this.save(emulator, false).catch(this.onTrouble), SAVE_EVERY_MS);
  }

  async save(emulator: EmulatorThread, closing: boolean): Promise<void> {
    if (closing) clearInterval(this.timer);
    const desk = (await emulator.perform({ type: 'keep', closing })) as KeptDesk | undefined;
    if (desk) await this.file.write(FORMAT.write((this.kept = desk)));
  }
}
