// From what was handed over to each student's answers. Whatever is not used gets a remark.
import { languageOfFile, machineOfFile, titleOfLanguage } from '../../machines/languages';
import { MACHINE_TITLES } from '../../machines/names';
import type { Source } from '../../parts/asm/assembly';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { excerpt, Problem } from '../../parts/text/problem';
import { answerFileName, answerLanguage, type ExerciseSet } from '../exercises/exercise-set';
import type { HandIn } from '../exercises/hand-in';
import { inNaturalOrder } from '../grading/case-files';
import { readClassFiles, stemOf, type ClassFile } from './class-files';
import { attemptOfFolder, isWorkingFolder } from './export-names';
import { isZip, withoutAddedTxt, type HandedFile } from './handed-files';
import { findOwners, type OwnedFile, type Owner } from './owners';
import { ProblemNames } from './problem-names';

export interface Answer {
  /** Of the file that it came from. */
  readonly path: string;
  readonly source: Source;
}

export interface Student {
  /** No other student of the class has the same. */
  readonly name: string;
  /** In the order of the set's problems. */
  readonly answers: readonly (Answer | null)[];
}

/** Something that was not graded, or that the teacher should check. */
export interface Remark {
  readonly path: string;
  readonly student?: string;
  readonly reason: Text;
}

export interface Gathered {
  readonly students: readonly Student[];
  readonly remarks: readonly Remark[];
}

/** One of perhaps several answers of a student to a problem. */
interface Attempt extends Answer {
  readonly problem: number;
  /** The first number that differs decides, and the greater wins. */
  readonly rank: readonly number[];
}

type AddRemark = (path: string, reason: Text) => void;

const NO_NAME = '?';
const TOO_MANY = text(
  `more than ${LIMITS.markedStudents} students`,
  `学生が ${LIMITS.markedStudents} 人を超えています`,
);
const FITS_NONE = text(
  'its name has no id, title or number of a problem',
  'ファイル名に、問題の id も題名も番号もありません',
);
const NO_ANSWERS = text('there are no answers in this hand-in', 'この提出ファイルには解答がありません');
const NOTHING_GRADABLE = text(
  'this student has nothing that can be graded',
  'この学生には、採点できるものがありません',
);

export function gatherClass(set: ExerciseSet, handed: readonly HandedFile[]): Gathered {
  const remarks: Remark[] = [];
  const groups = new Map<string, { owner: Owner; files: OwnedFile[] }>();
  for (const owned of findOwners(readClassFiles(handed), new ProblemNames(set))) {
    const { owner, file } = owned;
    if (owner && groups.has(owner.key)) groups.get(owner.key)?.files.push(owned);
    else if (owner) groups.set(owner.key, { owner, files: [owned] });
    else if ('reason' in file.contents) remarks.push({ path: file.path, reason: file.contents.reason });
  }
  if (groups.size > LIMITS.markedStudents) throw new Problem(TOO_MANY);

  const sorted = [...groups.values()].sort((a, b) => inNaturalOrder(a.owner.name, b.owner.name));
  const places = new Map<string, string>();
  const students = sorted.map(({ owner, files }): Student => {
    const ownName = owner.name || NO_NAME;
    let name = ownName;
    for (let n = 2; places.has(name); n++) name = `${ownName} (${n})`;
    const remark: AddRemark = (path, reason) => remarks.push({ path, student: name, reason });
    const namesake = places.get(ownName);
    if (namesake !== undefined) remark(owner.place, sameName(namesake, name));
    places.set(name, owner.place);

    const attempts = files.flatMap((file) => attemptsIn(file, set, remark));
    if (attempts.length === 0) remark(owner.place, NOTHING_GRADABLE);
    return { name, answers: latestOf(attempts, set, remark) };
  });
  return { students, remarks };
}

function attemptsIn(owned: OwnedFile, set: ExerciseSet, remark: AddRemark): Attempt[] {
  const { file } = owned;
  const { path, contents } = file;
  if (contents.kind === 'handIn') {
    for (const warning of contents.warnings) remark(path, warning);
    return attemptsInHandIn(file, contents.handIn, set, remark);
  }
  if (contents.kind !== 'source') {
    remark(path, contents.reason);
    return [];
  }
  const name = withoutAddedTxt(file.names[file.names.length - 1]);
  const problem = problemOf(owned, name, set);
  if (typeof problem !== 'number') {
    remark(path, problem);
    return [];
  }
  return [
    { path, source: { name, text: contents.text }, problem, rank: rankOf(file, owned.problems.length > 0) },
  ];
}

/** Its index, or why there is none. */
function problemOf({ problems, folderProblem }: OwnedFile, name: string, set: ExerciseSet): number | Text {
  if (problems.length > 1) {
    const ids = problems.map((problem) => set.problems[problem].id).join(', ');
    return text(`its name fits several problems: ${ids}`, `ファイル名が複数の問題（${ids}）に当てはまります`);
  }
  const problem = problems.at(0) ?? folderProblem ?? (set.problems.length === 1 ? 0 : undefined);
  if (problem === undefined) return FITS_NONE;
  const { id, machine } = set.problems[problem];
  const language = answerLanguage(set.problems[problem]);
  if (languageOfFile(name) === language) return problem;
  if (machineOfFile(name) === machine) {
    const wanted = titleOfLanguage(language);
    return text(
      `${id} wants a ${wanted} program, and this source is in another language`,
      `${id} は ${wanted} のプログラムを書く問題ですが、これは別の言語のソースです`,
    );
  }
  const title = MACHINE_TITLES[machine];
  return text(
    `${id} is a problem for ${title}, and this is a source for another machine`,
    `${id} は ${title} の問題ですが、これは別のマシンのソースです`,
  );
}

function attemptsInHandIn(file: ClassFile, handIn: HandIn, set: ExerciseSet, remark: AddRemark): Attempt[] {
  const { path } = file;
  if (handIn.set !== set.id) {
    const other = excerpt(handIn.set);
    remark(
      path,
      text(`it is a hand-in for another set, ${other}`, `別の問題集（${other}）の提出ファイルです`),
    );
    return [];
  }
  if (handIn.answers.length === 0) remark(path, NO_ANSWERS);
  return handIn.answers.flatMap(({ problem: id, source }) => {
    const problem = set.problems.findIndex((exercise) => exercise.id === id);
    if (problem < 0) {
      remark(
        path,
        text(`the set has no problem ${excerpt(id)}`, `問題 ${excerpt(id)} は、この問題集にありません`),
      );
      return [];
    }
    const name = answerFileName(set.problems[problem]);
    return { path, source: { name, text: source }, problem, rank: rankOf(file, true) };
  });
}

function rankOf({ names, modified }: ClassFile, namesItsProblem: boolean): number[] {
  const folders = names.slice(0, -1);
  const attempts = folders.map((name) => attemptOfFolder(name) ?? (isZip(name) ? stemOf(name).version : 0));
  const { version } = stemOf(names[names.length - 1]);
  const isSubmitted = !folders.some(isWorkingFolder);
  return [
    Number(isSubmitted),
    Math.max(0, ...attempts),
    Number(namesItsProblem),
    version,
    modified,
    -names.length,
  ];
}

function latestOf(attempts: readonly Attempt[], set: ExerciseSet, remark: AddRemark): (Answer | null)[] {
  const byRank = (a: Attempt, b: Attempt): number =>
    a.rank.map((number, i) => number - b.rank[i]).find((difference) => difference !== 0) ?? 0;
  return set.problems.map(({ id }, index) => {
    const earlier = attempts.filter(({ problem }) => problem === index).sort(byRank);
    const latest = earlier.pop();
    if (!latest) return null;
    for (const { path } of earlier) remark(path, superseded(id, latest.path));
    return { path: latest.path, source: latest.source };
  });
}

function superseded(id: string, used: string): Text {
  return text(
    `there is more than one answer to ${id}, and the latest was used: ${used}`,
    `${id} の解答が複数あるため、最新の ${used} を採点しました`,
  );
}

function sameName(other: string, row: string): Text {
  return text(
    `${other} has the same student's name, so this one is graded apart, as ${row}`,
    `${other} と学生の名前が同じです。こちらは別の行（${row}）で採点しました`,
  );
}
