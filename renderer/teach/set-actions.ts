import { machineOfFile } from '../../core/machines/languages';
import { decodeText, splitLines } from '../../core/parts/text/decode';
import { text, type Text, verbatim } from '../../core/parts/text/language';
import type { Notice } from '../../core/protocol/events';
import {
  type Exercise,
  type ExerciseSet,
  SET_EXTENSION,
  SET_FORMAT,
  studentsCopyOf,
} from '../../core/tools/exercises/exercise-set';
import { isLitter } from '../../core/tools/grading/case-files';
import { readingsOf } from '../../core/tools/grading/expectation';
import { readScript } from '../../core/tools/grading/judge';
import { bytesOf, download, pickFiles } from '../files/browser-files';
import { t, tr } from '../language';
import { fileNameOf } from '../problems/set-files';
import { readCaseFolder } from '../program/case-folder';
import { workbench } from '../workbench.svelte';
import { teaching } from './teaching.svelte';

let refusal: Notice | undefined;

/** An error stays until it is dismissed, so the last refusal would outlive the fault that it names. */
async function tryAfresh<Result>(
  answer: Promise<{ result: Result } | undefined>,
): Promise<Result | undefined> {
  if (refusal) workbench.dismiss(refusal);
  const earlier = workbench.notices;
  const reply = await answer;
  refusal = reply ? undefined : workbench.notices.findLast((notice) => !earlier.includes(notice));
  return reply?.result;
}

/** Saves nothing unless every model passes its cases. */
export async function saveSet(draft: ExerciseSet, copy: 'students' | 'teacher'): Promise<void> {
  const set = await tryAfresh(workbench.send('exercises.finish', { set: draft }));
  if (!set) return;
  // An empty model marks the file as a teacher's, to be edited when it is opened again.
  const teachers = {
    ...set,
    problems: set.problems.map((exercise) => ({ ...exercise, model: exercise.model ?? [] })),
  };
  const suffix = copy === 'teacher' ? tr(' (teacher)', '（先生用）') : '';
  download(fileNameOf(t(set.title) + suffix, SET_EXTENSION), [
    SET_FORMAT.write(copy === 'teacher' ? teachers : studentsCopyOf(set), 2),
  ]);
}

export async function fillInOutputs({ id, revision }: ExerciseSet, exercise: Exercise): Promise<void> {
  const outputs = await tryAfresh(workbench.send('exercises.modelOutputs', { exercise, revision }));
  // It may have been edited meanwhile.
  const latest = workbench.sets.value.own
    .find((set) => set.id === id)
    ?.problems.find((other) => other.id === exercise.id);
  if (!outputs || latest?.cases.length !== outputs.length) return;
  teaching.edit({
    id,
    put: { ...latest, cases: latest.cases.map((test, i) => ({ ...test, expect: outputs[i] })) },
  });
}

/** A folder of the college judge's NAME.in and NAME.out becomes a problem. A lone source in it becomes the model. */
export async function importCases(set: ExerciseSet): Promise<void> {
  const files = await pickFiles({ webkitdirectory: true });
  const { folder, cases, warnings } = await readCaseFolder(files);
  const inform = (message: Text): void => workbench.notify({ severity: 'info', message });
  warnings.forEach(inform);
  const imported = cases.map(({ name, script, output }) => {
    readScript({ name: `${name}.in`, bytes: script });
    return {
      name,
      script: splitLines(decodeText(script).trimEnd()),
      expect: readingsOf(output).at(-1) ?? '',
    };
  });

  const sources = files.filter(({ name }) => machineOfFile(name) && !isLitter(name));
  const [source] = sources;
  const model = sources.length === 1 ? splitLines(decodeText(await bytesOf(source, source.name))) : [];
  if (sources.length > 1) inform(SEVERAL_SOURCES);
  const machine = (source && machineOfFile(source.name)) ?? 'tec';
  if (set.revision !== JUDGE_REVISION && machine === 'tec') inform(JUDGE_IS_V3);
  teaching.addProblem({
    title: verbatim(folder),
    cases: imported,
    model,
    machine,
    seconds: IMPORTED_SECONDS,
  });
}

const JUDGE_REVISION = 'v3';
/** The judge's cases were written with no limit in mind. */
const IMPORTED_SECONDS = 10;
const SEVERAL_SOURCES = text(
  'The folder has several programs, so none was taken as the model answer.',
  'フォルダにプログラムが複数あるため、模範解答には取り込みませんでした。',
);
const JUDGE_IS_V3 = text(
  "The college's judge follows revision v3. If these cases were made with it, choose v3 for this set.",
  '高専のジャッジはリビジョン v3 の動作です。それで作ったケースなら、この問題集も v3 にしてください。',
);
