import { handedFileOf, type SentFile } from '../../../core/protocol/marking';
import type { Text } from '../../../core/parts/text/language';
import { checkExerciseSet, type ExerciseSet } from '../../../core/tools/exercises/exercise-set';
import { markStudent, type StudentMarks } from '../../../core/tools/marking/class-marks';
import { gatherClass, type Gathered, type Student } from '../../../core/tools/marking/gather';

/** The answer to a call. A thread is given one call at a time. */
export interface Reply {
  readonly result?: unknown;
  readonly error?: Text;
}

/** What a marking thread can be asked to do. */
export class Marker {
  constructor(private readonly set: ExerciseSet) {}

  gather(files: readonly SentFile[]): Gathered {
    checkExerciseSet(this.set);
    return gatherClass(this.set, files.map(handedFileOf));
  }

  mark(student: Student): StudentMarks {
    return markStudent(this.set, student);
  }
}
