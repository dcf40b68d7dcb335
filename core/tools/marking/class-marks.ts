import { text, type Text } from '../../parts/text/language';
import { explain } from '../../parts/text/problem';
import type { ExerciseSet } from '../exercises/exercise-set';
import { markAnswer, type Marking } from '../exercises/marking';
import type { Answer, Remark, Student } from './gather';

export type Mark = Answer & Marking;

export interface StudentMarks {
  readonly name: string;
  /** In the order of the set's problems; `null` where there is no answer. */
  readonly marks: readonly (Mark | null)[];
}

export interface ClassMarks {
  readonly students: readonly StudentMarks[];
  readonly remarks: readonly Remark[];
}

export const NO_ANSWER = text('no answer', '未提出');

/** Whatever goes wrong with an answer, even a bug of ours, fails that one alone. */
export function markStudent({ problems, revision }: ExerciseSet, { name, answers }: Student): StudentMarks {
  const marks = answers.map((answer, i): Mark | null => {
    try {
      return answer && { ...answer, ...markAnswer(problems[i], answer.source, revision) };
    } catch (error) {
      return answer && { ...answer, error: explain(error), verdicts: [] };
    }
  });
  return { name, marks };
}

export function isSolved(mark: Mark | null): boolean {
  return mark?.score !== undefined;
}

export function casesPassed(mark: Mark | null): number {
  return mark?.verdicts.filter(({ failure }) => !failure).length ?? 0;
}

export function totalsOf({ marks }: StudentMarks): { readonly solved: number; readonly cases: number } {
  return {
    solved: marks.filter(isSolved).length,
    cases: marks.reduce((sum, mark) => sum + casesPassed(mark), 0),
  };
}

export interface Failure {
  /** There is none if the answer could not be run. */
  readonly caseIndex?: number;
  readonly reason: Text;
}

export function firstFailureOf({ error, verdicts }: Mark): Failure | undefined {
  if (error) return { reason: error };
  const caseIndex = verdicts.findIndex(({ failure }) => failure);
  const reason = caseIndex < 0 ? undefined : verdicts[caseIndex].failure;
  return reason && { caseIndex, reason };
}
