import type { NamedFile } from '../../core/parts/asm/assembly';
import { text, type Text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { StoredFormat } from '../../core/parts/text/stored-format';
import type { Args, PageId, Service } from '../../core/protocol/commands';
import { NO_SETS } from '../../core/protocol/defaults';
import { type SetEdit, type Sets, setsSchema, withEntry, withSetEdit } from '../../core/protocol/exercises';
import { type ExerciseSet, readExerciseSet } from '../../core/tools/exercises/exercise-set';
import { AutosavedFile, type Storage } from './autosaved-file';
import { Store } from './store';

const FORMAT = new StoredFormat('tec7-problem-sets', 1, setsSchema);

const TOO_MUCH = text(
  'There are too many problem sets, or they are too large. Remove one first.',
  '問題集が多すぎるか、大きすぎます。先にどれかを削除してください。',
);

/** problem-sets.json: the sets that the student has opened, and those that the teacher is making. */
export class SetStore extends Store<Sets> implements Service<'sets'> {
  constructor(
    storage: Storage,
    private readonly warn: (message: Text, page: PageId) => void,
  ) {
    const file = new AutosavedFile(storage, 'problem-sets.json');
    super(file, file.read((bytes) => FORMAT.read(bytes)) ?? NO_SETS, (sets) => FORMAT.write(sets));
  }

  read(file: NamedFile, page: PageId): ExerciseSet {
    return readExerciseSet(file, (message) => this.warn(message, page));
  }

  /** A newer edition takes the older's place. */
  add({ set, list }: Args<'sets.add'>): Promise<boolean> {
    return this.setWithinLimits({ ...this.current, [list]: withEntry(this.current[list], set) });
  }

  edit(edit: SetEdit): Promise<boolean> {
    return this.setWithinLimits(withSetEdit(this.current, edit));
  }

  remove({ id, list }: Args<'sets.remove'>): Promise<boolean> {
    return this.set({ ...this.current, [list]: this.current[list].filter((set) => set.id !== id) });
  }

  /** So that the file never grows past what can be read again. */
  private setWithinLimits(sets: Sets): Promise<boolean> {
    const all = [...sets.received, ...sets.own];
    const hasTooMany =
      all.length > LIMITS.problemSets || all.some(({ problems }) => problems.length > LIMITS.problemsInSet);
    if (hasTooMany || JSON.stringify(sets).length > 2 * LIMITS.problemFileBytes) throw new Problem(TOO_MUCH);
    return this.set(sets);
  }
}
