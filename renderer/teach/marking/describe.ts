import type { Exercise } from '../../../core/tools/exercises/exercise-set';
import { casesPassed, firstFailureOf, NO_ANSWER, type Mark } from '../../../core/tools/marking/class-marks';
import { t, tr } from '../../language';

/** What a cell of the table says in short, in words. */
export function describeMark({ cases }: Exercise, mark: Mark | null): string {
  if (!mark) return t(NO_ANSWER);
  const [failure, passed] = [firstFailureOf(mark), casesPassed(mark)];
  if (!failure) {
    const { bytes = 0, states = 0 } = mark.score ?? {};
    return tr(
      `solved, in ${bytes} bytes and ${states} states`,
      `正解（${bytes} バイト、${states} ステート）`,
    );
  }
  const reason = t(failure.reason);
  if (failure.caseIndex === undefined) return tr(`cannot be run: ${reason}`, `実行できません: ${reason}`);
  const first = `${cases[failure.caseIndex].name}: ${reason}`;
  return tr(
    `${passed} of ${cases.length} cases passed. ${first}`,
    `${cases.length} ケース中 ${passed} ケース合格。${first}`,
  );
}
