// What might be typed next.
import { analyse } from '../../machines/tec7/tac/cmm/analyse';
import { isLibraryFile, LIBRARY_NAMES, STANDARD_HEADERS } from '../../machines/tec7/tac/cmm/library-files';
import { BASIC_TYPES } from '../../machines/tec7/tac/cmm/semantics/types';
import { KEYWORDS, type Token } from '../../machines/tec7/tac/cmm/syntax/lexer';
import type { Text } from '../../parts/text/language';
import { commentAt, declarationOf } from './describe';
import type { EditedFiles } from './files';
import { KEYWORD_HELP } from './keyword-help';
import { unfinished } from './unfinished';
import { visibleAt, type Named } from './visible';

export interface Suggestion {
  readonly label: string;
  /** Higher is nearer at hand: 2 for a local or a field, and -1 for what has yet to be included. */
  readonly rank: number;
  readonly declaration?: string;
  /** Worked out only for the one that is pointed at. */
  readonly comment?: () => Text | undefined;
  /** What to type, if that is more than the label. */
  readonly inserts?: string;
  /** The `#include` that it lacks, and where that goes. */
  readonly include?: { readonly header: string; readonly offset: number; readonly line: string };
}

export interface Suggestions {
  /** The part of the text that a suggestion replaces. */
  readonly from: number;
  readonly to: number;
  /** They are worth showing before a letter is typed. */
  readonly areFew: boolean;
  readonly options: readonly Suggestion[];
}

// prettier-ignore
const DIRECTIVES = ['include', 'define', 'undef', 'if', 'ifdef', 'ifndef', 'elif', 'else', 'endif', 'error'];
const DECLARING = ['public', 'struct', 'typedef', 'interrupt'];
const ONLY_IN_FUNCTIONS = ['if', 'else', 'while', 'do', 'for', 'break', 'continue', 'return'];

let library: readonly Named[] | undefined;

/** The options are not narrowed down by what has been typed of the word. */
export function suggest(files: EditedFiles, offset: number): Suggestions | undefined {
  const { text } = files.source;
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  const header = /^\s*#\s*include\s*([<"])([^<>"]*)$/.exec(line);
  if (header) return suggestHeaders(files, header[1], offset - header[2].length, offset);

  let from = offset;
  while (/\w/.test(text.charAt(from - 1))) from--;
  const word = text.slice(from, offset);
  const { open, statement, directive, inside } = unfinished(text.slice(0, from));
  if (inside || /^\d/.test(word)) return undefined;
  const range = { from, to: offset };
  if (directive?.length === 1)
    return { ...range, areFew: true, options: DIRECTIVES.map((label) => ({ label, rank: 0 })) };
  if (directive ? isNotCode(directive) : endsInType(statement)) return undefined;

  const { names, afterDot } = visibleAt(files, from);
  const isWanted = ({ name, at }: Named): boolean =>
    !isLibraryFile(at.file) || !name.startsWith('_') || (word.startsWith('_') && !name.endsWith('_HMM'));
  const options = new Map<string, Suggestion>();
  const offer = (named: Named, more: Pick<Suggestion, 'rank' | 'include'>): void => {
    if (options.has(named.name) || !isWanted(named)) return;
    const comment = (): Text | undefined => commentAt(named.at, files);
    options.set(named.name, { label: named.name, declaration: declarationOf(named), comment, ...more });
  };
  for (const named of names) offer(named, { rank: rankOf(named) });
  if (afterDot) return { ...range, areFew: true, options: [...options.values()] };

  const place = placeForInclude(text.slice(0, offset - line.length));
  for (const named of (library ??= readLibrary())) {
    const header = LIBRARY_NAMES.get(named.name);
    if (header === undefined) continue;
    const include = { header, offset: place.offset, line: `#include <${header}>\n${place.gap}` };
    offer(named, { rank: -1, include });
  }
  const unfit = open.at(0)?.isBlock ? DECLARING : ONLY_IN_FUNCTIONS;
  const keywords = [...KEYWORDS]
    .filter((label) => !unfit.includes(label))
    .map((label): Suggestion => ({ label, rank: 1, comment: () => KEYWORD_HELP.get(label)?.[1] }));
  return { ...range, areFew: false, options: [...options.values(), ...keywords] };
}

function suggestHeaders(files: EditedFiles, opening: string, from: number, offset: number): Suggestions {
  const [names, closing] =
    opening === '<' ? [[...STANDARD_HEADERS.keys()], '>'] : [files.nearbyHeaders ?? [], '"'];
  const rest = /^[\w./-]*[>"]/.exec(files.source.text.slice(offset))?.[0] ?? '';
  const options = names.map((label) => ({ label, rank: 0, inserts: label + closing }));
  return { from, to: offset + rest.length, areFew: true, options };
}

/** A macro's new name comes next, or a file's, or a message. */
function isNotCode([, name, ...rest]: readonly Token[]): boolean {
  return name.text === 'define' ? rest.length === 0 : !/^(if|elif|undef)/.test(name.text);
}

/** Then a new name comes next, which nothing can guess. */
function endsInType(statement: readonly Token[]): boolean {
  const last = statement.at(-1);
  if (last?.text === ']') return statement.at(-2)?.text === '[';
  if (last?.kind !== 'name') return false;
  return !KEYWORDS.has(last.text) || BASIC_TYPES.has(last.text) || ['struct', 'typedef'].includes(last.text);
}

function rankOf(named: Named): number {
  if ('kind' in named && (named.kind === 'local' || named.kind === 'field')) return 2;
  return isLibraryFile(named.at.file) ? 0 : 1;
}

/** After the `#include`s that the file begins with, or else after its opening comment and its guard. */
function placeForInclude(before: string): { offset: number; gap: string } {
  const opening = /(?:[ \t]*\/\/.*\n|\/\*[^]*?\*\/.*\n)+\n+/y.exec(before)?.[0].length ?? 0;
  const guard = /#ifndef (\w+)\n#define \1\n+/y.exec(before.slice(opening))?.[0].length ?? 0;
  let [offset, gap] = [opening + guard, '\n'];
  let end = offset;
  for (const line of before.slice(offset).split('\n').slice(0, -1)) {
    end += line.length + 1;
    if (/^\s*#\s*include\b/.test(line)) [offset, gap] = [end, ''];
    else if (!/^\s*(\/\/|$)/.test(line)) break;
  }
  return { offset, gap };
}

function readLibrary(): Named[] {
  const text = [...STANDARD_HEADERS.keys()].map((header) => `#include <${header}>\n`).join('');
  const { program, preprocessed } = analyse({ name: '', text }, {});
  return [...(program?.globals.values() ?? []), ...(preprocessed?.macros.defined.values() ?? [])];
}
