// Characters into tokens. Nothing is an error yet, since an `#if` may leave it out.
import type { Source } from '../../../../../parts/asm/assembly';
import { stripMarks } from '../../../../../parts/text/decode';
import type { Position } from './position';

/** A `stray` is a character that C-- does not have, or a quote or comment that is never closed. */
export type TokenKind = 'name' | 'number' | 'string' | 'character' | 'symbol' | 'stray' | 'end';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly at: Position;
  /** What parts it from the token before. */
  readonly after: 'nothing' | 'space' | 'newline';
}

// prettier-ignore
export const KEYWORDS: ReadonlySet<string> = new Set([
  'addrof', 'array', 'bool', 'boolean', 'break', 'char', 'chr', 'continue', 'do', 'else', 'false', 'for',
  'if', 'int', 'interrupt', 'null', 'ord', 'public', 'return', 'sizeof', 'struct', 'true', 'typedef', 'void',
  'while',
]);

/** `+=` and the like are symbols so that they can be explained. `++` is not: `a++b` is a sum. */
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['name', /[A-Za-z_]\w*/y],
  ['number', /\d[\w.]*/y],
  ['symbol', /\.\.\.|<<=?|>>=?|&&|\|\||->|##|[-+*/%&|^<>=!]=?|[~?:;,.(){}[\]#]/y],
];
const BLANKS = /[ \t\f\v]+/y;

/** The last token is an `end`. */
export function* scan({ name: file, text: source }: Source, includedAt?: Position): Generator<Token, void> {
  const text = stripMarks(source).replace(/\r\n?/g, '\n');
  let [index, line, lineStart] = [0, 1, 0];
  let after: Token['after'] = 'newline';

  const skipTo = (end: number): void => {
    for (; index < end; index++) if (text[index] === '\n') [line, lineStart] = [line + 1, index + 1];
  };
  const position = (length: number): Position => {
    const start = index - lineStart;
    return { file, line, start, end: start + length, includedAt };
  };

  while (index < text.length) {
    const blank = endOfBlank(text, index);
    if (blank > index) {
      if (text[index] === '\n') after = 'newline';
      else if (after === 'nothing') after = 'space';
      skipTo(blank);
    } else if (text.startsWith('/*', index)) {
      yield { kind: 'stray', text: '/*', at: position(2), after };
      skipTo(text.length);
    } else {
      const [kind, end] = tokenAt(text, index);
      yield { kind, text: text.slice(index, end), at: position(end - index), after };
      skipTo(end);
      after = 'nothing';
    }
  }
  yield { kind: 'end', text: '', at: position(0), after: 'newline' };
}

/** Past one run of spaces, newline, comment or continued line. */
function endOfBlank(text: string, index: number): number {
  if (text[index] === '\n') return index + 1;
  if (text.startsWith('\\\n', index)) return index + 2;
  if (text.startsWith('//', index)) {
    const newline = text.indexOf('\n', index);
    return newline < 0 ? text.length : newline;
  }
  if (text.startsWith('/*', index)) {
    const close = text.indexOf('*/', index + 2);
    return close < 0 ? index : close + 2;
  }
  BLANKS.lastIndex = index;
  return BLANKS.test(text) ? BLANKS.lastIndex : index;
}

function tokenAt(text: string, index: number): [kind: TokenKind, end: number] {
  const first = text[index];
  if (first === '"' || first === "'") {
    let end = index + 1;
    while (end < text.length && text[end] !== first && text[end] !== '\n') end += text[end] === '\\' ? 2 : 1;
    if (text[end] !== first) return ['stray', Math.min(end, text.length)];
    return [first === '"' ? 'string' : 'character', end + 1];
  }
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = index;
    if (pattern.test(text)) return [kind, pattern.lastIndex];
  }
  return ['stray', index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1)];
}

/** The tokens as text again, on one line. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map(({ text, after }, i) => (i > 0 && after !== 'nothing' ? ` ${text}` : text)).join('');
}
