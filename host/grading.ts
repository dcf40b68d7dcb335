import { sep } from 'node:path';
import {
  extensionOf,
  PROGRAM_EXTENSIONS,
  SOURCE_EXTENSIONS,
  withExtension,
} from '../core/machines/languages';
import { readProgramFile, type ReadOptions } from '../core/machines/program-file';
import { SourceProblem } from '../core/parts/asm/source-problem';
import type { NamedFile } from '../core/parts/asm/assembly';
import type { Revision } from '../core/parts/board/setup';
import { text, type Text } from '../core/parts/text/language';
import { LIMITS } from '../core/parts/text/limits';
import { Problem, within } from '../core/parts/text/problem';
import { warningAt, type Warn } from '../core/parts/text/warning';
import {
  BY_PRODUCTS,
  checkStray,
  findCases,
  inNaturalOrder,
  isHidden,
} from '../core/tools/grading/case-files';
import { candidateOf, judge, readCase, type Case } from '../core/tools/grading/judge';
import type { Grade } from '../core/tools/grading/reports';
import { expandZip, isZip, ZIP_EXTENSION } from '../core/tools/marking/handed-files';
import { identityOf, type Entry, type Location } from './files/locations';
import { isFolder, readProgram } from './files/read';
import { search, type Found } from './files/search';
import { fileAt } from './marking/class-on-disk';

export type NamedCase = Case & { readonly name: string };

export interface GradeOptions extends ReadOptions {
  readonly revision: Revision;
  readonly seconds?: number;
}

/** A program on the disk or in a zip. */
export interface Submission {
  readonly name: string;
  /** The name of the file itself, or of the zip that it is in. */
  readonly onDisk: string;
  /** The same if it is found twice. */
  readonly key: string;
  readonly read: () => NamedFile;
}

/** An entry among the submissions. A zip that cannot be opened is of the kind `refused`, and reading it says why. */
interface Listed extends Submission, Pick<Found, 'path' | 'ownName' | 'isLink'> {
  readonly kind: Entry['kind'] | 'refused';
}

/** Expected beside submissions, and so not worth a mention. */
const COMPANIONS = [...BY_PRODUCTS, '.in', '.out'];

const EMPTY = text('the program is empty', 'プログラムが空です');
const NO_PROGRAMS = text(
  `no submissions here: their names end in ${PROGRAM_EXTENSIONS.join(', ')}`,
  `提出物（${PROGRAM_EXTENSIONS.join('、')}）がありません`,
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

/**
 * A file itself, or the programs anywhere in a folder or a zip. What else a student may have meant to hand in is
 * named. A zip that cannot be opened fails alone, or is a `Problem` if it `isAlone`.
 */
export function findSubmissions(given: Location, isAlone: boolean, warn: Warn): Submission[] {
  if (isFolder(given)) {
    const found = search(given, ({ isLink }) => !isLink).flatMap((entry) =>
      entry.kind === 'file' && isZip(entry.ownName) && !isHidden(entry.ownName)
        ? listZipAt(entry, entry.path)
        : { ...entry, ...submissionAt(entry) },
    );
    return programsAmong(found, given, warn);
  }
  if (!isZip(given.name)) return [submissionAt(given)];
  const [zip, ...inside] = listZipAt(given, '');
  if (zip.kind !== 'refused') return programsAmong(inside, given, warn);
  if (isAlone) zip.read();
  return [zip];
}

function submissionAt(location: Location): Submission {
  return {
    name: location.name,
    onDisk: location.name,
    key: location.raw.toString('latin1'),
    read: () => readProgram(location),
  };
}

/** The zip as a folder at `zipPath`, and then what it holds. */
function listZipAt(zip: Location, zipPath: string): Listed[] {
  const root = `folder${ZIP_EXTENSION}`;
  return expandZip(fileAt(root, zip)).map(({ path: fromRoot, read, refusal }, index): Listed => {
    const inside = fromRoot.slice(root.length + 1);
    const path = [zipPath, inside].filter((part) => part !== '').join('/');
    const name = inside === '' ? zip.name : zip.name + sep + inside.replaceAll('/', sep);
    const readBytes = (): Uint8Array => {
      if (!read) throw new Problem(refusal ?? EMPTY);
      return read(LIMITS.programFileBytes);
    };
    return {
      name,
      path,
      ownName: path.slice(path.lastIndexOf('/') + 1),
      onDisk: zip.name,
      // A zip may hold one name twice.
      key: `${zip.raw.toString('latin1')}/${index}`,
      kind: refusal ? 'refused' : read ? 'file' : 'folder',
      isLink: false,
      read: () => ({ name, bytes: within(name, readBytes) }),
    };
  });
}

function programsAmong(found: Listed[], given: Location, warn: Warn): Submission[] {
  found.sort((a, b) => inNaturalOrder(a.name, b.name));
  const programs: Listed[] = [];
  for (const entry of found) {
    const extension = extensionOf(entry.ownName);
    if (isHidden(entry.ownName)) warn(notGraded(entry, BECAUSE.hidden));
    else if (entry.kind === 'device') warn(notGraded(entry, BECAUSE.device));
    else if (entry.kind === 'folder' && entry.isLink) warn(notGraded(entry, BECAUSE.link));
    else if (entry.kind === 'folder') continue;
    else if (entry.kind === 'refused' || PROGRAM_EXTENSIONS.includes(extension)) programs.push(entry);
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
  const isSource = ({ name }: Listed): boolean => SOURCE_EXTENSIONS.includes(extensionOf(name));
  const sources = new Set(programs.filter(isSource).map(({ name }) => withExtension(name, '')));
  return programs.filter(
    (file) => file.kind === 'refused' || isSource(file) || !sources.has(withExtension(file.name, '')),
  );
}

function notGraded({ name }: Listed, reason: Text): Text {
  const quoted = JSON.stringify(name);
  return text(`Not graded, because ${reason.en}: ${quoted}`, `${reason.ja}採点しません: ${quoted}`);
}

/** Whatever is wrong with a submission fails that one alone. */
export function grade(
  file: Submission,
  cases: readonly NamedCase[],
  options: GradeOptions,
  warn: Warn,
): Grade {
  try {
    const candidate = candidateOf(readProgramFile(file.read(), options, warn), options);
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
