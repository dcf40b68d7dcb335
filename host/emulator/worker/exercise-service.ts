import { text } from '../../../core/parts/text/language';
import { Problem } from '../../../core/parts/text/problem';
import type { Args, Service } from '../../../core/protocol/commands';
import { answerFileName, type ExerciseSet } from '../../../core/tools/exercises/exercise-set';
import { sourceOfKeyed } from '../../../core/tools/exercises/keyed-answer';
import { type Check, checkAnswer, finishedSet, modelOutputs } from '../../../core/tools/exercises/trial';
import { BoardService } from './board-service';
import { TutorService } from './tutor-service';

const NOTHING_KEYED = text(
  'Nothing has been keyed in. Key your program in from 00H, with the board in TeC mode.',
  'まだ何も打ち込まれていません。ボードを TeC モードにして、00H 番地からプログラムを打ち込んでください。',
);
const TEC_RAM_BYTES = 0xe0;

/** Runs answers and models on machines of their own, so the window's is left as it is. */
export class ExerciseService implements Service<'exercises'> {
  constructor(
    private readonly board: BoardService,
    private readonly tutor: TutorService,
  ) {}

  check({ exercise, revision, source }: Args<'exercises.check'>): Check {
    return checkAnswer(exercise, { name: answerFileName(exercise), text: source }, revision);
  }

  keyedSource(): string {
    const setup = this.board.live?.board.setup;
    const memory = setup?.jumper === 'tec' ? this.tutor.keyedMemory : undefined;
    const source =
      setup && memory && sourceOfKeyed(Uint8Array.from(memory.subarray(0, TEC_RAM_BYTES)), setup.revision);
    if (!source) throw new Problem(NOTHING_KEYED);
    return source;
  }

  modelOutputs({ exercise, revision }: Args<'exercises.modelOutputs'>): string[] {
    return modelOutputs(exercise, revision);
  }

  finish({ set }: Args<'exercises.finish'>): ExerciseSet {
    return finishedSet(set);
  }
}
