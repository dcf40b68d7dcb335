import { text, type Text } from '../../../core/parts/text/language';
import type { Exercise } from '../../../core/tools/exercises/exercise-set';
import { casesPassed, firstFailureOf, NO_ANSWER, type Mark } from '../../../core/tools/marking/class-marks';

/** What a cell of the table says in short, in words. */
export function describeMark({ cases }: Exercise, mark: Mark | null): Text {
  if (!mark) return NO_ANSWER;
  const [failure, passed] = [firstFailureOf(mark), casesPassed(mark)];
  if (!failure) {
    const { bytes = 0, states = 0 } = mark.score ?? {};
    return text(
      `solved, in ${bytes} bytes and ${states} states`,
      `正解（${bytes} バイト、${states} ステート）`,
    );
  }
  const { caseIndex, reason } = failure;
  if (caseIndex === undefined) return text(`cannot be run: ${reason.en}`, `実行できません: ${reason.ja}`);
  const { name } = cases[caseIndex];
  return text(
    `${passed} of ${cases.length} cases passed. Case ${name}: ${reason.en}`,
    `${cases.length} ケース中 ${passed} ケース合格。ケース ${name}: ${reason.ja}`,
  );
}
