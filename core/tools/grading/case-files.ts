// Finding the cases in a folder. One that is left out would let a wrong program pass, so no file goes unexplained.
import { extensionOf, PROGRAM_EXTENSIONS } from '../../machines/languages';
import type { NamedFile } from '../../parts/asm/assembly';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { Problem } from '../../parts/text/problem';
import { warningAt, type Warn } from '../../parts/text/warning';
import { readScript } from './judge';

export interface CasePaths {
  readonly name: string;
  readonly script: string;
  readonly output: string;
}

export interface CaseListing {
  readonly cases: CasePaths[];
  /** Files that belong to no case by their names. Each is to go through `checkStray`. */
  readonly strays: string[];
}

/** What an assembler leaves beside a source. */
export const BY_PRODUCTS: readonly string[] = ['.lst', '.map', '.nt', '.o'];

/** Notepad adds `.txt` to a name, and Windows then hides it. */
const CASE_FILE = /^(.+)\.(in|out)(?:\.txt)?$/is;
/** What systems and tools leave in folders of their own accord. */
const LITTER = /^(\._.*|\.DS_Store|__MACOSX|Thumbs\.db|desktop\.ini|\.git.*|\.svn|\.vscode)$/is;
const BACKUP = /(~|\.bak|\.orig|\.swp)$/i;

const NO_CASES = text(
  'no cases here: each is a NAME.in with a NAME.out',
  'テストケース（NAME.in と NAME.out の組）がありません',
);
const NO_OUTPUT = text('there is no .out file for this case', '対応する .out ファイルがありません');
const NO_SCRIPT = text('there is no .in file for this case', '対応する .in ファイルがありません');
const MISNAMED = text(
  'this is a test script, but it would not be run: name it NAME.in, with a NAME.out, or move it out of the folder',
  'テストのスクリプトですが、この名前では実行されません。NAME.in と NAME.out の組にするか、フォルダの外へ移してください',
);
const NOT_A_CASE = text(
  'not used: a case is a NAME.in with a NAME.out, and is not hidden',
  '使いません。テストケースは、隠しファイルでない NAME.in と NAME.out の組です',
);
const TOO_MANY = text(
  `more than ${LIMITS.gradedCases} cases`,
  `テストケースが ${LIMITS.gradedCases} 個を超えています`,
);

/** So that case2 comes before case10, on every system. */
export const inNaturalOrder = new Intl.Collator('en', { numeric: true }).compare;

/** A path here has `/` between its names. */
export function isLitter(path: string): boolean {
  return path.split('/').some((name) => LITTER.test(name));
}

export function isHidden(path: string): boolean {
  return path.split('/').some((name) => name.startsWith('.'));
}

/** The cases among the paths of a folder's files, at any depth. Half a case is a `Problem`. */
export function findCases(folder: string, paths: readonly string[]): CaseListing {
  const [scripts, outputs] = [new Map<string, string>(), new Map<string, string>()];
  const strays: string[] = [];
  for (const path of paths.filter((path) => !isLitter(path)).sort(inNaturalOrder)) {
    const match = isHidden(path) ? null : CASE_FILE.exec(path.normalize('NFC'));
    if (!match) {
      if (![...PROGRAM_EXTENSIONS, ...BY_PRODUCTS].includes(extensionOf(path))) strays.push(path);
      continue;
    }
    const [, name, kind] = match;
    const files = kind.toLowerCase() === 'in' ? scripts : outputs;
    const other = files.get(name);
    if (other !== undefined) throw new Problem(sameCase(other)).at(`${folder}/${path}`);
    files.set(name, path);
  }

  if (scripts.size === 0) throw new Problem(NO_CASES).at(folder);
  if (scripts.size > LIMITS.gradedCases) throw new Problem(TOO_MANY).at(folder);
  const cases = [...scripts].map(([name, script]) => {
    const output = outputs.get(name);
    if (output === undefined) throw new Problem(NO_OUTPUT).at(`${folder}/${script}`);
    return { name, script, output };
  });
  for (const [name, output] of outputs) {
    if (!scripts.has(name)) throw new Problem(NO_SCRIPT).at(`${folder}/${output}`);
  }
  return { cases: cases.sort((a, b) => inNaturalOrder(a.name, b.name)), strays };
}

/** A script under another name is a `Problem`, unless it is an editor's backup. Anything else is warned of. */
export function checkStray(file: NamedFile, warn: Warn): void {
  if (!BACKUP.test(file.name) && isScript(file)) throw new Problem(MISNAMED).at(file.name);
  warn(warningAt(file.name, NOT_A_CASE));
}

function isScript(file: NamedFile): boolean {
  try {
    return readScript(file).commands.some(({ name }) => name === 'RUN');
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}

function sameCase(other: string): Text {
  return text(
    `${other} belongs to a case of the same name: rename or remove one of the two`,
    `${other} とテストケースの名前が重なっています。どちらかの名前を変えるか、消してください`,
  );
}
