import * as fs from 'node:fs';
import {
  extensionOf,
  PROGRAM_EXTENSIONS,
  SOURCE_EXTENSIONS,
  withExtension,
} from '../core/machines/languages';
import { readProgramFile, SourceProblem, type ReadOptions } from '../core/machines/program-file';
import type { NamedFile } from '../core/parts/asm/assembly';
import type { Revision } from '../core/parts/board/setup';
import { text, type Text } from '../core/parts/text/language';
import { LIMITS } from '../core/parts/text/limits';
import { Problem } from '../core/parts/text/problem';
import { warningAt, type Warn } from '../core/parts/text/warning';
import {
  BY_PRODUCTS,
  checkStray,
  findCases,
  inNaturalOrder,
  isHidden,
  isLitter,
} from '../core/tools/grading/case-files';
import { candidateOf, judge, readCase, type Case } from '../core/tools/grading/judge';
import type { Grade } from '../core/tools/grading/reports';
import { onFile } from './files/errors';
import { entriesOf, identityOf, type Entry, type Location } from './files/locations';
import { readProgram } from './files/read';

export type NamedCase = Case & { readonly name: string };

export interface GradeOptions extends ReadOptions {
  readonly revision: Revision;
  readonly seconds?: number;
}

/** An entry somewhere in a folder, and the way to it from there, with `/` between the names. */
type Found = Entry & { readonly path: string };

/** Expected beside submissions, and so not worth a mention. */
const COMPANIONS = [...BY_PRODUCTS, '.in', '.out'];

const EMPTY = text('the program is empty', 'プログラムが空です');
const NO_PROGRAMS = text(
  `no submissions here: their names end in ${PROGRAM_EXTENSIONS.join(', ')}`,
  `提出物（${PROGRAM_EXTENSIONS.join('、')}）がありません`,
);
const TOO_MANY = text(
  `more than ${LIMITS.gradedFiles} files`,
  `ファイルが ${LIMITS.gradedFiles} 個を超えています`,
);
const HOLDS_SUBMISSIONS = text(
  'not searched for cases, since it holds submissions',
  '提出物のフォルダなので、この中のテストケースは使いません',
);
const BECAUSE = {
  extension: text('of its extension', '拡張子が違うため'),
  hidden: text('it is hidden', '隠しファイルか隠しフォルダなので'),
  link: text('it is a link to a folder', 'フォルダへのリンクなので'),
  device: text('it is no ordinary file', '通常のファイルではないため'),
  empty: text('there is no program in it', 'フォルダにプログラムがないため'),
};

/** A folder of `submissions` that lies inside it is not searched: students have cases of their own. */
export function readCases(folder: Location, submissions: readonly Location[], warn: Warn): NamedCase[] {
  const avoided = new Set(submissions.map(identityOf));
  // Links may lead in a circle.
  const entered = new Set([identityOf(folder)]);
  const mayEnter = (entry: Entry): boolean => {
    const identity = identityOf(entry);
    if (entered.has(identity)) return false;
    entered.add(identity);
    if (avoided.has(identity)) warn(warningAt(entry.name, HOLDS_SUBMISSIONS));
    return !avoided.has(identity);
  };
  const found = search(folder, mayEnter).filter(({ path, kind }) => kind !== 'folder' || isHidden(path));
  const entries = new Map(found.map((entry) => [entry.path, entry]));
  const entryAt = (path: string): Found => entries.get(path) as Found;
  const { cases, strays } = findCases(
    folder.name,
    found.map(({ path }) => path),
  );
  for (const path of strays) checkStray(readStray(entryAt(path)), warn);
  return cases.map(({ name, script, output }) => ({
    name,
    ...readCase(readProgram(entryAt(script)), readProgram(entryAt(output)).bytes),
  }));
}

/** Without its contents if they cannot be had, since it is then no script. */
function readStray(entry: Entry): NamedFile {
  try {
    if (entry.kind === 'file') return readProgram(entry);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
  return { name: entry.name, bytes: new Uint8Array() };
}

/** A file itself, or the programs anywhere in a folder. What else a student may have meant to hand in is named. */
export function findSubmissions(given: Location, warn: Warn): Location[] {
  if (!onFile(given.name, () => fs.statSync(given.raw).isDirectory())) return [given];
  const found = search(given, ({ isLink }) => !isLink).sort((a, b) => inNaturalOrder(a.name, b.name));
  const programs: Found[] = [];
  for (const entry of found) {
    const extension = extensionOf(entry.ownName);
    if (isHidden(entry.ownName)) warn(notGraded(entry, BECAUSE.hidden));
    else if (entry.kind === 'device') warn(notGraded(entry, BECAUSE.device));
    else if (entry.kind === 'folder' && entry.isLink) warn(notGraded(entry, BECAUSE.link));
    else if (entry.kind === 'folder') continue;
    else if (PROGRAM_EXTENSIONS.includes(extension)) programs.push(entry);
    else if (!COMPANIONS.includes(extension)) warn(notGraded(entry, BECAUSE.extension));
  }
  if (programs.length === 0) throw new Problem(NO_PROGRAMS).at(given.name);

  // Each student may have a folder, and one with nothing to grade would get no row.
  const withPrograms = new Set(programs.map(({ path }) => path.split('/')[0]));
  for (const entry of found) {
    const isOwnFolder = entry.kind === 'folder' && entry.path === entry.ownName;
    if (isOwnFolder && !entry.isLink && !isHidden(entry.path) && !withPrograms.has(entry.path))
      warn(notGraded(entry, BECAUSE.empty));
  }

  // A .bin beside its source is the same submission.
  const isSource = ({ name }: Location): boolean => SOURCE_EXTENSIONS.includes(extensionOf(name));
  const sources = new Set(programs.filter(isSource).map(({ name }) => withExtension(name, '')));
  return programs.filter((file) => isSource(file) || !sources.has(withExtension(file.name, '')));
}

function notGraded({ name }: Location, reason: Text): Text {
  const quoted = JSON.stringify(name);
  return text(`Not graded, because ${reason.en}: ${quoted}`, `${reason.ja}採点しません: ${quoted}`);
}

/** All that is in a folder but litter. Hidden folders are listed, but never entered. */
function search(root: Location, mayEnter: (folder: Entry) => boolean): Found[] {
  const found: Found[] = [];
  const folders = [{ folder: root, prefix: '' }];
  // The list grows as subfolders are found.
  for (const { folder, prefix } of folders) {
    for (const entry of entriesOf(folder).filter(({ ownName }) => !isLitter(ownName))) {
      const path = prefix + entry.ownName;
      if (found.push({ ...entry, path }) > LIMITS.gradedFiles) throw new Problem(TOO_MANY).at(root.name);
      if (entry.kind === 'folder' && !isHidden(entry.ownName) && mayEnter(entry))
        folders.push({ folder: entry, prefix: `${path}/` });
    }
  }
  return found;
}

/** Whatever is wrong with a submission fails that one alone. */
export function grade(file: Location, cases: readonly NamedCase[], options: GradeOptions, warn: Warn): Grade {
  try {
    const candidate = candidateOf(readProgramFile(readProgram(file), options, warn), options);
    if (candidate.program.bytes.length === 0) throw new Problem(EMPTY);
    const verdicts = cases.map((test) => {
      const { states, failure } = judge(candidate, test, options.seconds, warn);
      return { name: test.name, states, failure };
    });
    return {
      name: file.name,
      machine: candidate.machine,
      bytes: candidate.program.bytes.length,
      cases: verdicts,
    };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const first = error instanceof SourceProblem ? new SourceProblem(error.diagnostics.slice(0, 1)) : error;
    return { name: file.name, cases: cases.map(({ name }) => ({ name, states: 0, failure: first.text })) };
  }
}
