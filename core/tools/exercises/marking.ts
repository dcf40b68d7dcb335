import { outputOf } from '../../machines/program-file';
import { SourceProblem } from '../../parts/asm/source-problem';
import { assemblerFor, TOOLCHAINS } from '../../machines/toolchains';
import type { PlacedLine, Source } from '../../parts/asm/assembly';
import type { Revision } from '../../parts/board/setup';
import { bytesPerCell } from '../../parts/machine/cells';
import { splitLines } from '../../parts/text/decode';
import { text, type Text } from '../../parts/text/language';
import { Problem } from '../../parts/text/problem';
import { candidateFrom, judge, type Verdict } from '../grading/judge';
import type { Candidate } from '../grading/script-run';
import { answerLanguage, caseOf, type Exercise, type Score } from './exercise-set';

/** How one answer did. */
export interface Marking {
  /** Why it could not be run at all, if it could not. */
  readonly error?: Text;
  /** In the order of the exercise's cases. */
  readonly verdicts: readonly Verdict[];
  /** Only a pass has one. */
  readonly score?: Score;
}

const EMPTY = text('the program is empty', 'プログラムが空です');

/** Throws a `Problem` if it does not assemble. */
export function answerCandidate(exercise: Exercise, source: Source, revision: Revision): Candidate {
  const output = outputOf(TOOLCHAINS[answerLanguage(exercise)].assemble([source], { revision }));
  if (output.program.bytes.length === 0) throw new Problem(EMPTY);
  return candidateFrom(exercise.machine, output, { revision });
}

/** With `stopsAtFailure`, the cases after the first that fails get no verdict. */
export function markAnswer(
  exercise: Exercise,
  source: Source,
  revision: Revision,
  stopsAtFailure = false,
): Marking {
  let candidate: Candidate;
  try {
    candidate = answerCandidate(exercise, source, revision);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const first = error instanceof SourceProblem ? new SourceProblem(error.diagnostics.slice(0, 1)) : error;
    return { error: first.text, verdicts: [] };
  }

  const verdicts: Verdict[] = [];
  for (const test of exercise.cases) {
    const { states, failure } = judge(candidate, caseOf(test), exercise.seconds);
    verdicts.push({ states, failure });
    if (failure && stopsAtFailure) break;
  }
  if (verdicts.some(({ failure }) => failure)) return { verdicts };
  const states = verdicts.reduce(
    (sum, verdict, i) => sum + (exercise.cases[i].heldBack ? 0 : verdict.states),
    0,
  );
  return { verdicts, score: { bytes: sizeOfAnswer(candidate, source), states } };
}

/** What would have to be keyed in: neither the gaps that ORG leaves nor the room that DS reserves. */
function sizeOfAnswer({ machine, lines = [], revision }: Candidate, { text: source }: Source): number {
  const sourceLines = splitLines(source);
  const cellBytes = bytesPerCell(assemblerFor(machine).code({ revision }).bits);
  const isReserved = ({ line }: PlacedLine): boolean => /^[^\s;]*\s+DS\s/i.test(sourceLines[line - 1]);
  return lines.reduce((sum, placed) => sum + (isReserved(placed) ? 0 : placed.cells.length * cellBytes), 0);
}
