// Whose each file is, and which problems its name could mean. docs/marking.md lists the layouts.
import { isHidden } from '../grading/case-files';
import { stemOf, type ClassFile } from './class-files';
import { attemptOfFolder, splitPrefix, studentNamedIn } from './export-names';
import { isZip } from './handed-files';
import type { ProblemNames } from './problem-names';

export interface Owner {
  /** The same for all the files of one student. */
  readonly key: string;
  /** Empty if nothing gives one. */
  readonly name: string;
  /** The folder or file that the name is from. */
  readonly place: string;
}

export interface OwnedFile {
  readonly file: ClassFile;
  /** A stray file among the students' has none. */
  readonly owner?: Owner;
  /** Indexes into the set: those that its own name mentions, and the one that a folder around it is named for. */
  readonly problems: readonly number[];
  readonly folderProblem?: number;
}

/** A folder that may hold a whole class. */
interface Level {
  /** How many names of each path lead to it. */
  readonly depth: number;
  /** What its students' keys begin with. */
  readonly scope: string;
  /** For a file that names nobody. */
  readonly name: string;
  readonly problem?: number;
}

/** A folder with so many students' answers to one problem is a class, whatever lies beside it. */
const SURELY_A_CLASS = 8;
const SEPARATORS_AT_ENDS = /^[\s_.,()[\]-]+|[\s_.,([-]+$/g;

export function findOwners(files: readonly ClassFile[], problemNames: ProblemNames): OwnedFile[] {
  const named: OwnedFile[] = [];
  const others: ClassFile[] = [];
  for (const file of files) {
    const student = studentNamedIn(file.names);
    if (student) named.push(inOwnFolder(file, student, student.inside, problemNames));
    else others.push(file);
  }
  return [...named, ...ownersAt({ depth: 0, scope: '', name: '' }, others, problemNames)];
}

function ownersAt(level: Level, files: readonly ClassFile[], problemNames: ProblemNames): OwnedFile[] {
  const { depth } = level;
  const folders = new Map<string, ClassFile[]>();
  const loose: ClassFile[] = [];
  for (const file of files) {
    const name = file.names[depth];
    if (file.names.length === depth + 1 || isHidden(name)) loose.push(file);
    else if (folders.has(name)) folders.get(name)?.push(file);
    else folders.set(name, [file]);
  }
  const ownedLoose = looseOwners(level, loose, problemNames);
  if (folders.size === 0) return ownedLoose;

  // The folders are the students' own, unless they only wrap the class, or divide it by problem or into classes.
  const names = [...folders.keys()];
  const isByProblem = names.every((name) => problemOfFolder(name, problemNames) !== undefined);
  const isByAttempt = names.every((name) => attemptOfFolder(name) !== undefined);
  const isNeutral = isByAttempt || (isByProblem && names.length > 1);
  const asClasses = Array.from(folders, ([name, inside]) => {
    const below: Level = {
      depth: depth + 1,
      scope: isNeutral ? level.scope : `${level.scope}${name}/`,
      name: isNeutral ? level.name : nameOfFolder(name),
      problem: isByProblem ? problemOfFolder(name, problemNames) : level.problem,
    };
    return ownersAt(below, inside, problemNames);
  });
  const hasLooseAnswers = loose.some(({ contents }) => contents.kind !== 'other');
  if (!hasLooseAnswers && (names.length === 1 || isNeutral || areClasses(asClasses, problemNames)))
    return [...ownedLoose, ...asClasses.flat()];

  const inFolders = [...folders].flatMap(([folder, inside], i) => {
    if (mostOwnersOfOneProblem(asClasses[i], problemNames) >= SURELY_A_CLASS) return asClasses[i];
    const place = inside[0].names.slice(0, depth + 1).join('/');
    const owner = ownerAt(level, nameOfFolder(folder), place);
    return inside.map((file) =>
      inOwnFolder(file, owner, file.names.slice(depth + 1), problemNames, level.problem),
    );
  });
  return [...ownedLoose, ...inFolders];
}

/** Each has several students. But a name that is in all of them, such as `old` or `sample`, is no student's. */
function areClasses(folders: readonly (readonly OwnedFile[])[], problemNames: ProblemNames): boolean {
  if (folders.some((files) => mostOwnersOfOneProblem(files, problemNames) < 2)) return false;
  const [first, ...others] = folders.map((files) => new Set(files.flatMap(({ owner }) => owner?.name ?? [])));
  const everywhere = [...first].filter((name) => others.every((names) => names.has(name)));
  return 2 * everywhere.length < first.size;
}

/** One student seldom hands in the same problem under several names. */
function mostOwnersOfOneProblem(files: readonly OwnedFile[], problemNames: ProblemNames): number {
  const owners = new Map<number | 'handIn', Set<string>>();
  for (const { file, owner, problems, folderProblem } of files) {
    const { kind } = file.contents;
    const work = kind === 'handIn' ? kind : (problems.at(0) ?? folderProblem ?? problemNames.onlyProblem);
    if (owner && kind !== 'other' && work !== undefined)
      owners.set(work, (owners.get(work) ?? new Set<string>()).add(owner.name));
  }
  return Math.max(0, ...Array.from(owners.values(), ({ size }) => size));
}

function inOwnFolder(
  file: ClassFile,
  owner: Owner,
  inside: readonly string[],
  problemNames: ProblemNames,
  outerProblem?: number,
): OwnedFile {
  // A student may be called Max, or be number 3.
  const stem = withoutName(stemOf(inside.at(-1) ?? '').stem, owner.name.normalize('NFKC'));
  const folderProblems = inside.slice(0, -1).flatMap((name) => problemOfFolder(name, problemNames) ?? []);
  return {
    file,
    owner,
    problems: problemNames.problemsIn(stem),
    folderProblem: folderProblems.at(-1) ?? outerProblem,
  };
}

function withoutName(stem: string, name: string): string {
  const isPrefix =
    stem.toLowerCase().startsWith(name.toLowerCase()) && /^[\s_]/.test(stem.slice(name.length));
  return isPrefix ? stem.slice(name.length) : stem;
}

function looseOwners(level: Level, files: readonly ClassFile[], problemNames: ProblemNames): OwnedFile[] {
  const owned = files.map((file) => looseOwner(level, file, problemNames));
  // `sato_notes.t7` is not a second student, if there is a `sato_add.t7`.
  const known = new Map(
    owned.flatMap(({ owner, problems }) =>
      owner && problems.length > 0 ? [[owner.name, owner] as const] : [],
    ),
  );
  return owned.map((entry) => {
    if (entry.problems.length > 0 || entry.file.contents.kind === 'handIn') return entry;
    const { stem } = stemOf(entry.file.names[level.depth]);
    const prefixes = Array.from(stem.matchAll(/_/g), ({ index }) => stem.slice(0, index));
    return { ...entry, owner: prefixes.flatMap((prefix) => known.get(prefix) ?? []).at(-1) ?? entry.owner };
  });
}

function looseOwner(level: Level, file: ClassFile, problemNames: ProblemNames): OwnedFile {
  const { contents, path } = file;
  const { stem } = stemOf(file.names[level.depth]);
  const owned = (name: string, problems: readonly number[]): OwnedFile => ({
    file,
    owner: ownerAt(level, name || level.name, path),
    problems,
    folderProblem: level.problem,
  });
  if (isHidden(path)) return { file, problems: [] };

  // A hand-in is saved under its student's name and the set's title, which may have a dash of its own.
  const signature = contents.kind === 'handIn' ? contents.handIn.student.trim() : '';
  const isAsSaved = signature !== '' && stem.startsWith(`${signature.normalize('NFKC')} `);
  const halves = isAsSaved ? undefined : splitPrefix(stem);
  if (halves) {
    const [first, second] = halves.map((half) => problemNames.problemsIn(half));
    const isReversed = second.length === 0 && problemNames.problemCalled(halves[0]) !== undefined;
    return isReversed ? owned(halves[1], first) : owned(halves[0], second);
  }
  if (contents.kind === 'other') return { file, problems: [] };
  if (contents.kind === 'handIn') {
    // Two students may have typed the same name. Only `NAME (2)` is taken for the same student's again.
    const owner = ownerAt(level, signature || stem, path);
    return { file, owner: { ...owner, key: `${owner.key}/${stem}` }, problems: [] };
  }
  // In a folder for one problem, a number is the student's.
  const isStudentNumber = level.problem !== undefined && /^\d+$/.test(stem);
  const mention = isStudentNumber ? undefined : problemNames.mentionsIn(stem).at(-1);
  if (!mention) return owned(stem, []);
  const [before, after] = [stem.slice(0, mention.start), stem.slice(mention.end)].map((part) =>
    part.replace(SEPARATORS_AT_ENDS, ''),
  );
  return owned(before || after, [mention.problem]);
}

function ownerAt({ scope }: Level, name: string, place: string): Owner {
  return { key: scope + name.normalize('NFKC'), name, place };
}

function nameOfFolder(folder: string): string {
  if (!isZip(folder)) return folder;
  const { stem } = stemOf(folder);
  return splitPrefix(stem)?.[0] ?? stem;
}

function problemOfFolder(folder: string, problemNames: ProblemNames): number | undefined {
  return problemNames.problemCalled(isZip(folder) ? stemOf(folder).stem : folder.normalize('NFKC'));
}
