import { existsSync } from 'node:fs';
import { z } from 'zod';
import { StoredFormat } from '../../core/parts/text/stored-format';
import { AutosavedFile, type Storage } from './autosaved-file';
import { Store } from './store';

const purposeSchema = z.enum(['programs', 'cards', 'downloads']);
export type DialogPurpose = z.output<typeof purposeSchema>;
type Folders = Partial<Record<DialogPurpose, string>>;

const FORMAT = new StoredFormat(
  'tec7-dialogs',
  1,
  z.object({ folders: z.partialRecord(purposeSchema, z.string()) }),
);

/** dialogs.json: where each kind of file dialog was last. Left to itself, Electron opens them all in Downloads. */
export class DialogFolders extends Store<Folders> {
  constructor(storage: Storage) {
    const file = new AutosavedFile(storage, 'dialogs.json');
    super(file, file.read((bytes) => FORMAT.read(bytes).folders) ?? {}, (folders) =>
      FORMAT.write({ folders }, 2),
    );
  }

  /** Its own last folder; or, at first and when that has gone, the programs'. */
  startFor(purpose: DialogPurpose): string | undefined {
    return [this.current[purpose], this.current.programs].find((folder) => folder && existsSync(folder));
  }

  remember(purpose: DialogPurpose, folder: string): void {
    void this.set({ ...this.current, [purpose]: folder });
  }
}
