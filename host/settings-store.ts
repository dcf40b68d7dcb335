import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { text, type Text } from '../core/parts/text/language';
import { LIMITS } from '../core/parts/text/limits';
import { explain, within } from '../core/parts/text/problem';
import { StoredFormat } from '../core/parts/text/stored-format';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../core/protocol/settings';
import { onFile, readLimited, writeAtomically } from './files';

const FORMAT = new StoredFormat('tec7-settings', 1, settingsSchema.partial());

/** Where the app keeps the user's things. The desktop app and `tec7 serve` share it. */
export function dataFolder(): string {
  const { TEC7_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (TEC7_HOME) return TEC7_HOME;
  if (process.platform === 'win32' && APPDATA) return join(APPDATA, 'tec7-workbench');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', 'tec7-workbench');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'tec7-workbench');
}

/** settings.json. A file that is damaged, or from a later version, is reported and never overwritten. */
export class SettingsStore {
  current: Settings = DEFAULT_SETTINGS;
  /** Why the stored settings are not in use, if they are not. */
  readonly trouble: Text | undefined;
  private readonly path: string;
  private unsaved = false;

  constructor(private readonly folder: string) {
    this.path = join(folder, 'settings.json');
    try {
      if (existsSync(this.path)) this.current = this.read();
    } catch (error) {
      const cause = explain(error);
      this.trouble = text(
        `${cause.en}. Using the default settings; changes are not saved until that file is mended or removed.`,
        `${cause.ja}。初期設定で起動しました。このファイルを直すか消すまで、設定は保存されません。`,
      );
    }
  }

  change(changes: Partial<Settings>): void {
    this.current = settingsSchema.parse({ ...this.current, ...changes });
    this.unsaved = true;
  }

  save(): void {
    if (!this.unsaved || this.trouble) return;
    onFile(this.folder, () => mkdirSync(this.folder, { recursive: true }));
    writeAtomically({ path: this.path, contents: FORMAT.write(this.current, 2) });
    this.unsaved = false;
  }

  private read(): Settings {
    const bytes = readLimited(this.path, LIMITS.settingsFileBytes);
    return { ...DEFAULT_SETTINGS, ...within(this.path, () => FORMAT.read(bytes)) };
  }
}
