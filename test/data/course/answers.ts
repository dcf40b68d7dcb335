import { BITS } from './bits';
import { CMM } from './cmm';
import { FIRST_STEPS } from './first-steps';
import { INPUT_OUTPUT } from './input-output';
import type { AnswerBook } from './kit';
import { LOOPS } from './loops';
import { OTHER_MACHINES } from './other-machines';
import { SUBROUTINES } from './subroutines';
import { TABLES } from './tables';
import { TIME } from './time';

export const ANSWERS: AnswerBook = {
  ...FIRST_STEPS,
  ...LOOPS,
  ...BITS,
  ...TABLES,
  ...INPUT_OUTPUT,
  ...SUBROUTINES,
  ...TIME,
  ...OTHER_MACHINES,
  ...CMM,
};
