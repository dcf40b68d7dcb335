import { z } from 'zod';
import { LIMITS } from '../../core/parts/text/limits';
import { StoredFormat } from '../../core/parts/text/stored-format';
import { validate } from '../../core/parts/text/validate';
import type { Service } from '../../core/protocol/commands';
import { DEFAULT_SETTINGS } from '../../core/protocol/defaults';
import { lessonProgressSchema } from '../../core/protocol/progress';
import { DOCK_VIEWS, type Settings, settingsSchema } from '../../core/protocol/settings';
import { tuneSchema } from '../../core/tools/organ/tune';
import { AutosavedFile, type Storage } from './autosaved-file';
import type { ProgressStore } from './progress-store';
import { Store } from './store';
import type { TuneStore } from './tune-store';

/** The first release kept these among the settings. */
const formerSchema = z.object({ progress: z.array(lessonProgressSchema), tune: tuneSchema }).partial();
export type FormerSettings = z.output<typeof formerSchema>;

const share = z.number().min(0).max(1).optional();
const version1 = z.looseObject({
  consoleOnly: z.boolean().optional(),
  dock: z.enum(DOCK_VIEWS).optional(),
  sideShare: share,
  dockShare: share,
  screenShare: share,
  debugShare: share,
});

/** It had one layout for everything. Whatever the user had changed in it goes to the layout that is most like it. */
function fromVersion1(stored: unknown): unknown {
  const {
    consoleOnly,
    dock = 'terminal',
    sideShare,
    dockShare,
    screenShare,
    debugShare,
    ...rest
  } = validate(version1, stored);
  const moved = [
    { split: 'learn', share: sideShare, unchanged: 0.43 },
    { split: 'learn.dock', share: dockShare, unchanged: 0.3 },
    { split: 'program.screen', share: screenShare, unchanged: 0.62 },
    { split: 'program.dock', share: debugShare, unchanged: 0.38 },
  ].filter(({ share, unchanged }) => share !== undefined && share !== unchanged);
  return {
    ...rest,
    welcomed: true,
    boardSizes: consoleOnly ? { learn: 'console', organ: 'console' } : {},
    docks: dock === 'terminal' ? {} : { learn: dock, program: dock },
    splits: Object.fromEntries(moved.map(({ split, share }) => [split, share])),
  };
}

const FORMAT = new StoredFormat('tec7-settings', 2, settingsSchema.partial().extend(formerSchema.shape), [
  fromVersion1,
]);

/** settings.json. People edit it by hand, so a damaged one is left where it is. */
export class SettingsStore extends Store<Settings & FormerSettings> implements Service<'settings'> {
  constructor(storage: Storage) {
    const file = new AutosavedFile(storage, 'settings.json');
    const stored = file.read((bytes) => FORMAT.read(bytes), {
      limit: LIMITS.settingsFileBytes,
      inPlace: true,
    });
    super(file, { ...DEFAULT_SETTINGS, ...stored }, (settings) => FORMAT.write(settings, 2));
  }

  change(changes: Partial<Settings>): Promise<boolean> {
    return this.set({ ...this.current, ...settingsSchema.parse({ ...this.current, ...changes }) });
  }

  /** Progress and the tune leave this file only once their own stores have them on the disk. */
  async moveFormer(progress: ProgressStore, tunes: TuneStore): Promise<void> {
    const former = this.current;
    if (!former.progress && !former.tune) return;
    const moved = await Promise.all([progress.adopt(former.progress ?? []), tunes.adopt(former.tune)]);
    if (moved.every(Boolean)) await this.set(settingsSchema.parse(this.current));
  }
}
