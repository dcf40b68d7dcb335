import { outputOf } from '../../machines/program-file';
import { buildCmm } from '../../machines/tec7/tac/cmm/build';
import { isTac } from '../../machines/tec7/tac/tac';
import { lineAt, type Source } from '../../parts/asm/assembly';
import type { Revision } from '../../parts/board/setup';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { Problem, within } from '../../parts/text/problem';
import { candidateFrom } from '../grading/judge';
import { ScriptRun } from '../grading/script-run';
import { checkUnderOurKernel } from '../slips/cmm/cmm-check';
import { ProgramCheck } from '../slips/program/program-check';
import {
  answerFileName,
  caseOf,
  checkExercise,
  checkExerciseSet,
  type Exercise,
  type ExerciseCase,
  type ExerciseSet,
} from './exercise-set';
import { answerCandidate, markAnswer, type Marking } from './marking';

/** What a program did with one case, right or wrong. */
export interface Trial {
  /** One character is one byte. */
  readonly output: string;
  /** Why the case could not be played to its end, if it could not. */
  readonly trouble?: Text;
  readonly slips: readonly { readonly line: number | undefined; readonly message: Text }[];
}

/** A student's own check of an answer. It ends at the first case that fails. */
export interface Check extends Marking {
  readonly trial?: Trial;
}

const TOO_MUCH_OUTPUT = text('the output goes on and on', '出力が多すぎます');

export function checkAnswer(exercise: Exercise, source: Source, revision: Revision): Check {
  const marking = markAnswer(exercise, source, revision, true);
  const failed = exercise.cases.find((_, i) => marking.verdicts.at(i)?.failure);
  if (!failed) return marking;
  const most = failed.expect.length + LIMITS.shownOutputBytes;
  const trial = tryCase(exercise, failed, source, revision, most);
  const slips = exercise.language === 'cmm' ? cmmSlips(exercise, failed, source, revision) : trial.slips;
  return { ...marking, trial: { ...trial, slips } };
}

/** The model's output for each case. Throws a `Problem` if it cannot finish one. */
export function modelOutputs(exercise: Exercise, revision: Revision): string[] {
  return exercise.cases.map((test) => {
    const { output, trouble } = tryCase(exercise, test, modelOf(exercise), revision, LIMITS.programFileBytes);
    if (trouble) throw new Problem(trouble).at(test.name);
    return output;
  });
}

/** The set as it may be given out: sound, with each model seen to pass, and its score as par. */
export function finishedSet(set: ExerciseSet): ExerciseSet {
  const problems = set.problems.map((exercise, i) =>
    within(`${i + 1}. ${exercise.title.ja}`, () => {
      checkExercise({ ...exercise, cases: exercise.cases.filter(({ heldBack }) => !heldBack) });
      checkExercise(exercise);
      if (!exercise.model?.join('').trim()) return { ...exercise, model: undefined };
      const { error, verdicts, score } = markAnswer(exercise, modelOf(exercise), set.revision, true);
      const failure = verdicts.at(-1)?.failure;
      if (error) throw new Problem(error);
      if (failure) throw modelFails(exercise.cases[verdicts.length - 1].name, failure);
      return { ...exercise, par: score };
    }),
  );
  checkExerciseSet(set);
  return { ...set, problems };
}

/** C-- is marked optimised, and the checks know only plain code, so this is a run of its own. */
export function cmmSlips(
  exercise: Exercise,
  test: ExerciseCase,
  source: Source,
  revision: Revision,
): Trial['slips'] {
  const slips: Trial['slips'][number][] = [];
  try {
    const assembly = buildCmm([source], { plain: true });
    const info = assembly.debugInfo?.();
    new ScriptRun(candidateFrom('tac', outputOf(assembly), { revision }), {
      seconds: exercise.seconds,
      observe: (machine) =>
        info && isTac(machine)
          ? checkUnderOurKernel(machine, info, ({ at, message }) => slips.push({ line: at.line, message }))
          : undefined,
    }).play(caseOf(test).script);
  } catch (error) {
    // The run that was marked has told of its own trouble.
    if (!(error instanceof Problem)) throw error;
  }
  return slips;
}

function modelOf(exercise: Exercise): Source {
  return { name: answerFileName({ ...exercise, id: 'model' }), text: exercise.model?.join('\n') ?? '' };
}

function modelFails(name: string, failure: Text): Problem {
  return new Problem(
    text(
      `the model answer fails case ${name} (${failure.en}). Fill the outputs in again, or mend the model.`,
      `模範解答がケース ${name} に合格しません（${failure.ja}）。期待する出力を入れ直すか、模範解答を直してください。`,
    ),
  );
}

function tryCase(
  exercise: Exercise,
  test: ExerciseCase,
  source: Source,
  revision: Revision,
  mostBytes: number,
): Trial {
  const candidate = answerCandidate(exercise, source, revision);
  const { lines = [], names } = candidate;
  const { script } = caseOf(test);
  const slips: Trial['slips'][number][] = [];
  let output = '';
  const run = new ScriptRun(candidate, {
    seconds: exercise.seconds,
    observe: (machine) =>
      !candidate.exe && ProgramCheck.appliesTo(machine)
        ? new ProgramCheck(machine, { lines, sources: [source], symbols: names }, ({ address, message }) =>
            slips.push({ line: lineAt(lines, address)?.line, message }),
          )
        : undefined,
    onOutput: (piece): void => {
      output += piece;
      if (output.length > mostBytes) throw new Problem(TOO_MUCH_OUTPUT);
    },
  });
  try {
    run.play(script);
    return { output, slips };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return { output: output.slice(0, mostBytes), trouble: error.text, slips };
  }
}
