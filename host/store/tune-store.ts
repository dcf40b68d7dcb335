import type { Revision } from '../../core/parts/board/setup';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { StoredFormat } from '../../core/parts/text/stored-format';
import type { Args, Service } from '../../core/protocol/commands';
import { NO_TUNES } from '../../core/protocol/defaults';
import { isSameTune, type Tunes, tunesSchema, withTune } from '../../core/protocol/tunes';
import { recordTune } from '../../core/tools/organ/record';
import { AutosavedFile, type Storage } from './autosaved-file';
import { Store } from './store';

const FORMAT = new StoredFormat('tec7-tunes', 1, tunesSchema);

const TOO_MANY = text(
  `There are ${LIMITS.tunesKept} earlier tunes, which is the limit. Delete one first.`,
  `前の曲が上限の ${LIMITS.tunesKept} 曲になりました。先にどれかを削除してください。`,
);

/** tunes.json: the tune in the editor, and the user's earlier ones. */
export class TuneStore extends Store<Tunes> implements Service<'tunes'> {
  constructor(
    storage: Storage,
    private readonly revision: () => Revision,
  ) {
    const file = new AutosavedFile(storage, 'tunes.json');
    super(file, file.read((bytes) => FORMAT.read(bytes)) ?? NO_TUNES, (tunes) => FORMAT.write(tunes, 2));
  }

  edit({ tune, replaces }: Args<'tunes.edit'>): Promise<boolean> {
    const tunes = withTune(this.current, tune, replaces);
    if (tunes.earlier.length > LIMITS.tunesKept) throw new Problem(TOO_MANY);
    return this.set(tunes);
  }

  remove({ tune }: Args<'tunes.remove'>): Promise<boolean> {
    return this.set({
      ...this.current,
      earlier: this.current.earlier.filter((other) => !isSameTune(other, tune)),
    });
  }

  record({ table }: Args<'tunes.record'>): Uint8Array {
    return recordTune(Uint8Array.from(table), this.revision());
  }

  /** Takes in a tune that was stored elsewhere. One that is in the editor already stays there. */
  adopt(tune = NO_TUNES.current): Promise<boolean> {
    const { current } = this.current;
    const adopted = withTune(this.current, tune, null);
    const { earlier } = current.notes === '' ? adopted : withTune(adopted, current, null);
    return this.set({
      current: current.notes === '' ? tune : current,
      earlier: earlier.slice(0, LIMITS.tunesKept),
    });
  }
}
