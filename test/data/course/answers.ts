import { BITS } from './bits';
import { FIRST_STEPS } from './first-steps';
import type { AnswerBook } from './kit';
import { LOOPS } from './loops';
import { TABLES } from './tables';

export const ANSWERS: AnswerBook = { ...FIRST_STEPS, ...LOOPS, ...BITS, ...TABLES };
