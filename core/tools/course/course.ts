import { DEFAULT_REVISION } from '../../parts/board/setup';
import { text } from '../../parts/text/language';
import type { ExerciseSet } from '../exercises/exercise-set';
import { BITS } from './bits';
import { CMM } from './cmm';
import { FIRST_STEPS } from './first-steps';
import { INPUT_OUTPUT } from './input-output';
import { LOOPS } from './loops';
import { OTHER_MACHINES } from './other-machines';
import { SUBROUTINES } from './subroutines';
import { TABLES } from './tables';
import { TIME } from './time';

/** The built-in problems. Their model answers are kept with the tests, and are not shipped. */
export const COURSE: ExerciseSet = {
  id: 'course',
  title: text('Practice problems', '練習問題'),
  revision: DEFAULT_REVISION,
  problems: [
    ...FIRST_STEPS,
    ...LOOPS,
    ...BITS,
    ...TABLES,
    ...INPUT_OUTPUT,
    ...SUBROUTINES,
    ...TIME,
    ...OTHER_MACHINES,
    ...CMM,
  ],
};
