// What the word at a place is, and where it is defined.
import { extensionOf } from '../../machines/languages';
import { isLibraryFile, LIBRARY_FILES } from '../../machines/tec7/tac/cmm/library-files';
import { labelOf, type Global, type Routine } from '../../machines/tec7/tac/cmm/semantics/program';
import type { Position } from '../../machines/tec7/tac/cmm/syntax/position';
import type { Source } from '../../parts/asm/assembly';
import type { Text } from '../../parts/text/language';
import { commentAt, declarationOf } from './describe';
import { analyseAmong, textOf, type EditedFiles } from './files';
import { KEYWORD_HELP } from './keyword-help';
import { unfinished } from './unfinished';
import { visibleAt, type Named } from './visible';

export type Place = Pick<Position, 'file' | 'line' | 'start'>;

export interface Explanation {
  /** The word's place in the text. */
  readonly from: number;
  readonly to: number;
  readonly declaration: string;
  readonly comment?: Text;
  /** A keyword has none. */
  readonly named?: Named;
}

interface Found {
  readonly named: Named;
  /** Every place that declares it. */
  readonly declarations: readonly Position[];
}

export function explain(files: EditedFiles, offset: number): Explanation | undefined {
  const word = wordAt(files.source.text, offset);
  if (!word) return undefined;
  const { from, to, name } = word;
  const keyword = KEYWORD_HELP.get(name);
  if (keyword) return { from, to, declaration: keyword[0], comment: keyword[1] };

  const found = find(files, from, name);
  if (!found) return undefined;
  const { named, declarations } = found;
  // The comment above a parameter is its function's.
  const isParameter = 'isParameter' in named && named.isParameter;
  const comment = isParameter ? undefined : declarations.map((at) => commentAt(at, files)).find(Boolean);
  return { from, to, declaration: declarationOf(named), comment, named };
}

/** A name of the library leads to its header, and from there to the library's source. */
export function definitionAt(files: EditedFiles, offset: number): Place | undefined {
  const { source, others } = files;
  const { line } = placeOf(source, offset);
  if (/^\s*#\s*include\b/.test(source.text.split('\n', line)[line - 1])) {
    const { includes = [] } = analyseAmong(source, files).preprocessed ?? {};
    const file = includes.find(({ at }) => at.file === source.name && at.line === line)?.file;
    return file !== undefined && textOf(file, files) !== undefined ? { file, line: 1, start: 0 } : undefined;
  }

  const word = wordAt(source.text, offset);
  const named = word && find(files, word.from, word.name)?.named;
  if (!named) return undefined;
  if (!('isPublic' in named) || !named.isPublic || isDefined(named)) return named.at;
  const candidates = isLibraryFile(source.name) ? [...LIBRARY_FILES.values()] : others;
  for (const candidate of candidates) {
    const place = candidate.text.includes(named.name) && definitionIn(candidate, named, files);
    if (place) return place;
  }
  return named.at;
}

/** The functions that a file defines, in order. */
export function functionsIn(files: EditedFiles): { name: string; line: number }[] {
  const { functions = [] } = analyseAmong(files.source, files).program ?? {};
  return functions.flatMap(({ routine: { name, at } }) =>
    at.file === files.source.name ? { name, line: at.line } : [],
  );
}

/** Nothing in a comment or between quotes. */
function wordAt(text: string, offset: number): { from: number; to: number; name: string } | undefined {
  let [from, to] = [offset, offset];
  while (/\w/.test(text.charAt(from - 1))) from--;
  while (/\w/.test(text.charAt(to))) to++;
  const isName = from < to && !/\d/.test(text[from]) && !unfinished(text.slice(0, from)).inside;
  return isName ? { from, to, name: text.slice(from, to) } : undefined;
}

function placeOf({ name, text }: Source, offset: number): Place {
  const lines = text.slice(0, offset).split('\n');
  return { file: name, line: lines.length, start: lines[lines.length - 1].length };
}

function find(files: EditedFiles, offset: number, name: string): Found | undefined {
  const here = placeOf(files.source, offset);
  const isHere = ({ at }: { at: Position }): boolean =>
    at.file === here.file && at.line === here.line && at.start === here.start && !at.macro;
  const { preprocessed, program } = analyseAmong(files.source, files);
  const { references = [] } = program ?? {};
  const macros = preprocessed?.macros;
  const named =
    macros?.uses.find(isHere)?.macro ??
    [...(macros?.defined.values() ?? [])].find(isHere) ??
    references.find(isHere)?.declared ??
    // The compiler has passed over it: it is in a directive, or near an error.
    visibleAt(files, offset).names.find((visible) => visible.name === name);
  if (!named) return undefined;
  const declarations = references.filter(
    ({ declared, isDeclaration }) => isDeclaration && declared === named,
  );
  return { named, declarations: [named.at, ...declarations.map(({ at }) => at)] };
}

function isDefined(declared: Global | Routine): boolean {
  return (declared.kind === 'function' ? declared.definition : declared.initial) !== undefined;
}

function definitionIn(source: Source, wanted: Global | Routine, files: EditedFiles): Place | undefined {
  const extension = extensionOf(source.name);
  if (extension === '.s') {
    const index = source.text.split('\n').findIndex((line) => /^\w+/.exec(line)?.[0] === labelOf(wanted));
    return index < 0 ? undefined : { file: source.name, line: index + 1, start: 0 };
  }
  if (extension !== '.cmm') return undefined;
  const declared = analyseAmong(source, files).program?.globals.get(wanted.name);
  return declared && declared.kind !== 'struct' && declared.isPublic && isDefined(declared)
    ? declared.at
    : undefined;
}
