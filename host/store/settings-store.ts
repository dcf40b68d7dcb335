import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { explain, Problem, within } from '../../core/parts/text/problem';
import { StoredFormat } from '../../core/parts/text/stored-format';
import type { Service } from '../../core/protocol/commands';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../core/protocol/settings';
import { onFile } from '../files/errors';
import { readLimited } from '../files/read';
import { writeAtomically } from '../files/write';

const FORMAT = new StoredFormat('tec7-settings', 1, settingsSchema.partial());

/** A dragged slider is saved once, when it rests. */
const SAVE_DELAY_MS = 250;

/** settings.json. A file that is damaged, or from a later version, is reported and never overwritten. */
export class SettingsStore implements Service<'settings'> {
  current: Settings = DEFAULT_SETTINGS;
  private readonly listeners: ((changes: Partial<Settings>) => void)[] = [];
  private readonly path: string;
  private unreadable = false;
  private unsaved = false;
  private saveTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly folder: string,
    private readonly onTrouble: (error: unknown) => void,
  ) {
    this.path = join(folder, 'settings.json');
    try {
      if (existsSync(this.path)) this.current = this.read();
    } catch (error) {
      const cause = explain(error);
      this.unreadable = true;
      onTrouble(
        new Problem(
          text(
            `${cause.en}. Using the default settings; changes are not saved until that file is mended or removed.`,
            `${cause.ja}。初期設定で起動しました。このファイルを直すか消すまで、設定は保存されません。`,
          ),
        ),
      );
    }
  }

  onChange(listener: (changes: Partial<Settings>) => void): void {
    this.listeners.push(listener);
  }

  change(changes: Partial<Settings>): void {
    this.current = settingsSchema.parse({ ...this.current, ...changes });
    this.unsaved = true;
    clearTimeout(this.saveTimer);
    this.saveTimer = setTimeout(() => this.save(), SAVE_DELAY_MS);
    for (const listener of this.listeners) listener(changes);
  }

  save(): void {
    clearTimeout(this.saveTimer);
    if (!this.unsaved || this.unreadable) return;
    try {
      onFile(this.folder, () => mkdirSync(this.folder, { recursive: true }));
      writeAtomically({ path: this.path, contents: FORMAT.write(this.current, 2) });
      this.unsaved = false;
    } catch (error) {
      this.onTrouble(error);
    }
  }

  private read(): Settings {
    const bytes = readLimited(this.path, LIMITS.settingsFileBytes);
    return { ...DEFAULT_SETTINGS, ...within(this.path, () => FORMAT.read(bytes)) };
  }
}
