import { z } from 'zod';
import { StoredFormat } from '../../core/parts/text/stored-format';
import type { Service } from '../../core/protocol/commands';
import { lessonProgressSchema, withProgress, type LessonProgress } from '../../core/protocol/progress';
import { AutosavedFile, type Storage } from './autosaved-file';
import { Store } from './store';

const FORMAT = new StoredFormat('tec7-progress', 1, z.object({ lessons: z.array(lessonProgressSchema) }));

/** progress.json: how far each lesson has got. */
export class ProgressStore extends Store<readonly LessonProgress[]> implements Service<'progress'> {
  constructor(storage: Storage) {
    const file = new AutosavedFile(storage, 'progress.json');
    super(file, file.read((bytes) => FORMAT.read(bytes).lessons) ?? [], (lessons) =>
      FORMAT.write({ lessons: [...lessons] }, 2),
    );
  }

  reach(reached: LessonProgress): Promise<boolean> {
    return this.set(withProgress(this.current, reached));
  }

  /** Takes in progress that was stored elsewhere. What is here already is the later. */
  adopt(older: readonly LessonProgress[]): Promise<boolean> {
    return this.set(this.current.reduce(withProgress, older));
  }
}
