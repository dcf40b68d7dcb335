import { StoredFormat } from '../../core/parts/text/stored-format';
import type { Args, Service } from '../../core/protocol/commands';
import { NO_PROGRESS } from '../../core/protocol/defaults';
import {
  type Learning,
  type LessonProgress,
  type Practice,
  progressSchema,
  withAnswer,
  withLesson,
  withPractice,
} from '../../core/protocol/progress';
import { AutosavedFile, type Storage } from './autosaved-file';
import { Store } from './store';

const FORMAT = new StoredFormat('tec7-progress', 1, progressSchema);

/** progress.json: how far each lesson has got, the best practice, and the questions that were missed. */
export class ProgressStore extends Store<Learning> implements Service<'progress'> {
  constructor(storage: Storage) {
    const file = new AutosavedFile(storage, 'progress.json');
    super(file, file.read((bytes) => FORMAT.read(bytes)) ?? NO_PROGRESS, (progress) =>
      FORMAT.write(progress, 2),
    );
  }

  reach(reached: LessonProgress): Promise<boolean> {
    return this.set(withLesson(this.current, reached));
  }

  practise(practice: Practice): Promise<boolean> {
    return this.set(withPractice(this.current, practice));
  }

  answer({ question, right }: Args<'progress.answer'>): Promise<boolean> {
    return this.set(withAnswer(this.current, question, right));
  }

  /** Takes in progress that was stored elsewhere. What is here already is the later. */
  adopt(older: readonly LessonProgress[]): Promise<boolean> {
    return this.set(this.current.lessons.reduce(withLesson, { ...this.current, lessons: [...older] }));
  }
}
