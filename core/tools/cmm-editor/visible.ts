// What can be named at a place in a text, even if the statement there is half typed.
import type { Declared, Step } from '../../machines/tec7/tac/cmm/semantics/program';
import type { Type } from '../../machines/tec7/tac/cmm/semantics/types';
import { KEYWORDS, spell, type Token } from '../../machines/tec7/tac/cmm/syntax/lexer';
import type { Macro } from '../../machines/tec7/tac/cmm/syntax/macros';
import { analyseAmong, type EditedFiles } from './files';
import { offsetOf, unfinished, type Unfinished } from './unfinished';

export type Named = Declared | Macro;

export interface Visible {
  /** The nearest first. After a dot they are the fields, and nothing else. */
  readonly names: readonly Named[];
  readonly afterDot: boolean;
}

/** The compiler is given the text up to the unfinished statement, with all that is open there closed. */
export function visibleAt(files: EditedFiles, offset: number): Visible {
  const { name, text } = files.source;
  const state = unfinished(text.slice(0, offset));
  const afterDot = !state.directive && state.statement.at(-1)?.text === '.';
  const { kept, closing } = cutShort(text.slice(0, offset), state);
  const probe = afterDot ? spell(operandEnding(state.statement.slice(0, -1))) : '';
  const lastLine = kept.split('\n').length + 1;
  const { program, preprocessed } = analyseAmong({ name, text: `${kept}\n${closing(probe)}` }, files);

  const enclosing = program?.functions.findLast(({ end }) => end.file === name && end.line === lastLine);
  if (afterDot) {
    const type = enclosing && typeOfLast(enclosing.body, lastLine);
    return { afterDot, names: type?.kind === 'struct' ? [...(type.fields?.values() ?? [])] : [] };
  }
  const locals = enclosing?.locals.filter(({ until }) => until.line === lastLine) ?? [];
  const macros = preprocessed?.macros.defined.values() ?? [];
  return { afterDot, names: [...macros, ...locals.toReversed(), ...(program?.globals.values() ?? [])] };
}

/** `closing` makes the rest of the program, around one last statement. */
function cutShort(
  text: string,
  { open, statement, directive }: Unfinished,
): { kept: string; closing: (last: string) => string } {
  const before = (token?: Token): string => (token ? text.slice(0, offsetOf(text, token)) : text);
  if (!open.at(0)?.isBlock)
    return { kept: before(open.at(0)?.owner ?? statement.at(0) ?? directive?.[0]), closing: () => '' };

  const blocks = open.filter(({ isBlock }) => isBlock);
  const ends = blocks.map(({ follows }) => (follows?.text === 'do' ? '} while (true);' : '}')).reverse();
  // The first clause of a `for` may declare what the others use.
  const firstClauseEnd = statement.find((token) => token.text === ';');
  const start = firstClauseEnd ?? open.at(blocks.length)?.owner ?? statement.at(0) ?? directive?.[0];
  return {
    kept: before(start),
    closing: (last) => `${firstClauseEnd ? ';;)' : ''} ${last}; ${ends.join(' ')}`,
  };
}

/** The operand that the tokens end with, such as `list.next`, `rows[i + 1]` or `find(key)`. */
function operandEnding(tokens: readonly Token[]): Token[] {
  let [start, depth] = [tokens.length, 0];
  for (; start > 0; start--) {
    const { kind, text } = tokens[start - 1];
    const isName = kind === 'name' && !KEYWORDS.has(text);
    const isOfOperand = isName || ['.', ')', ']'].includes(text);
    const endsEarlier = text !== '.' && tokens.at(start)?.kind === 'name';
    if (depth === 0 && (!isOfOperand || endsEarlier)) break;
    if (text === ')' || text === ']') depth++;
    if (text === '(' || text === '[') depth--;
  }
  return tokens.slice(start);
}

function typeOfLast(steps: readonly Step[], line: number): Type | undefined {
  const last = steps.at(-1);
  if (last?.kind === 'loop') return typeOfLast(last.body, line);
  if (last?.kind === 'if') return typeOfLast(last.otherwise, line) ?? typeOfLast(last.then, line);
  return last?.kind === 'evaluate' && last.at.line === line ? last.value.type : undefined;
}
