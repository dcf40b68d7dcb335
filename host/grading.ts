import * as fs from 'node:fs';
import { join } from 'node:path';
import { extensionOf, PROGRAM_EXTENSIONS, SOURCE_EXTENSIONS } from '../core/machines/languages';
import { readProgramFile, SourceProblem, type ReadOptions } from '../core/machines/program-file';
import type { Revision } from '../core/parts/board/setup';
import { text } from '../core/parts/text/language';
import { LIMITS } from '../core/parts/text/limits';
import { Problem } from '../core/parts/text/problem';
import { findCases, inNaturalOrder } from '../core/tools/grading/case-files';
import { candidateOf, judge, readCase, type Case } from '../core/tools/grading/judge';
import type { Grade } from '../core/tools/grading/reports';
import { onFile } from './files/errors';
import { isFolder, readProgram } from './files/read';

export type NamedCase = Case & { readonly name: string };

export interface GradeOptions extends ReadOptions {
  readonly revision: Revision;
  readonly seconds?: number;
}

/** Expected beside submissions, and so not worth a mention. */
const BY_PRODUCTS = ['.lst', '.map', '.nt', '.o', '.in', '.out'];

const EMPTY = text('the program is empty', 'プログラムが空です');
const NO_PROGRAMS = text(
  `no submissions here: their names end in ${PROGRAM_EXTENSIONS.join(', ')}`,
  `提出物（${PROGRAM_EXTENSIONS.join('、')}）がありません`,
);
const TOO_MANY = text(
  `more than ${LIMITS.gradedFiles} files`,
  `ファイルが ${LIMITS.gradedFiles} 個を超えています`,
);

export function readCases(folder: string): NamedCase[] {
  const files = onFile(folder, () => fs.readdirSync(folder));
  return findCases(folder, files).map(({ name, script, output }) => ({
    name,
    ...readCase(readProgram(join(folder, script)), readProgram(join(folder, output)).bytes),
  }));
}

/** A file itself, or the programs anywhere in a folder. Hidden files and links to folders are passed over. */
export function findSubmissions(path: string, onOther: (path: string) => void): string[] {
  if (!isFolder(path)) return [path];
  const found: string[] = [];
  let seen = 0;
  for (let folders = [path], folder; (folder = folders.pop()) !== undefined;) {
    const here = folder;
    for (const entry of onFile(here, () => fs.readdirSync(here, { withFileTypes: true }))) {
      if (++seen > LIMITS.gradedFiles) throw new Problem(TOO_MANY).at(path);
      if (entry.name.startsWith('.')) continue;
      if (entry.isDirectory()) folders.push(join(here, entry.name));
      else if (
        (entry.isFile() || entry.isSymbolicLink()) &&
        PROGRAM_EXTENSIONS.includes(extensionOf(entry.name))
      )
        found.push(join(here, entry.name));
      else if (!BY_PRODUCTS.includes(extensionOf(entry.name))) onOther(join(here, entry.name));
    }
  }
  if (found.length === 0) throw new Problem(NO_PROGRAMS).at(path);

  // A .bin beside its source is the same submission.
  const stemOf = (file: string): string => file.slice(0, -extensionOf(file).length);
  const isSource = (file: string): boolean => SOURCE_EXTENSIONS.includes(extensionOf(file));
  const sources = new Set(found.filter(isSource).map(stemOf));
  return found.filter((file) => isSource(file) || !sources.has(stemOf(file))).sort(inNaturalOrder);
}

/** Whatever is wrong with a submission fails that one alone. */
export function grade(path: string, cases: readonly NamedCase[], options: GradeOptions): Grade {
  try {
    const candidate = candidateOf(readProgramFile(readProgram(path), options), options);
    if (candidate.program.bytes.length === 0) throw new Problem(EMPTY);
    const verdicts = cases.map((test) => {
      const { states, failure } = judge(candidate, test, options.seconds);
      return { name: test.name, states, failure };
    });
    return { name: path, bytes: candidate.program.bytes.length, cases: verdicts };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const first = error instanceof SourceProblem ? new SourceProblem(error.diagnostics.slice(0, 1)) : error;
    return { name: path, cases: cases.map(({ name }) => ({ name, states: 0, failure: first.text })) };
  }
}
