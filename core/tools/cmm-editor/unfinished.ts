// How a text stands where it breaks off: what is still open, and where its last statement began.
import { scan, type Token } from '../../machines/tec7/tac/cmm/syntax/lexer';

export interface OpenBracket {
  readonly token: Token;
  /** The token before it, such as `for` or `do`. */
  readonly follows?: Token;
  /** The first token of the statement or declaration that it is in. */
  readonly owner: Token;
  /** Whether it holds statements, and not fields, values or an expression. */
  readonly isBlock: boolean;
}

export interface Unfinished {
  /** Outermost first. */
  readonly open: readonly OpenBracket[];
  /** The tokens of a statement or declaration that has not ended. */
  readonly statement: readonly Token[];
  /** The `if`, `else` or loop whose body that statement is, without braces. */
  readonly head?: Token;
  /** The tokens of a directive that has not ended, from its `#`. */
  readonly directive?: readonly Token[];
  readonly inside?: 'comment' | 'quotes';
}

const HEADS = ['if', 'while', 'for'];

/** Never fails, since it only counts brackets. */
export function unfinished(text: string): Unfinished {
  const open: (OpenBracket & { readonly outer: Token[] })[] = [];
  let statement: Token[] = [];
  let head: Token | undefined;
  let directive: Token[] | undefined;
  let previous: Token | undefined;

  const take = (token: Token): void => {
    const { text: word } = token;
    // A parenthesis that was never closed must not spoil all that comes after it.
    if (word === '{' || word === '}' || (word === ';' && open.at(-1)?.follows?.text !== 'for'))
      while (open.length > 0 && open[open.length - 1].token.text !== '{') open.pop();
    const inner = open.at(-1);

    if (word === '{') {
      const isBlock = inner ? inner.isBlock && previous?.text !== '=' : previous?.text === ')';
      const owner = statement.at(0) ?? (head && token.after !== 'newline' ? head : token);
      open.push({ token, follows: previous, owner, isBlock, outer: [...statement, token] });
      [statement, head] = [[], undefined];
    } else if (word === '}') {
      open.pop();
      [statement, head] = [inner && !inner.isBlock ? inner.outer : [], undefined];
    } else if (word === ';' && inner?.follows?.text !== 'for') {
      [statement, head] = [[], undefined];
    } else if (word === 'else' || word === 'do') {
      [statement, head] = [[], token];
    } else {
      statement.push(token);
      if (word === '(' || word === '[')
        open.push({ token, follows: previous, owner: statement[0], isBlock: false, outer: [] });
      if ((word === ')' || word === ']') && inner && inner.token.text !== '{') {
        open.pop();
        if (HEADS.includes(inner.follows?.text ?? '')) [statement, head] = [[], inner.follows];
      }
    }
    previous = token;
  };

  let last: Token | undefined;
  for (const token of scan({ name: '', text })) {
    if (token.kind === 'end') break;
    if (token.after === 'newline') directive = token.text === '#' ? [] : undefined;
    if (directive) directive.push(token);
    else take(token);
    last = token;
  }

  const gap = text.slice(last ? offsetOf(text, last) + last.text.length : 0);
  const blanks = gap.replace(/\/\*[^]*?\*\/|\\\n|\/\/.*(?=\n)/g, '');
  let inside: Unfinished['inside'];
  if (last?.text === '/*' || blanks.includes('//')) inside = 'comment';
  else if (last?.kind === 'stray' && /^["']/.test(last.text) && gap === '') inside = 'quotes';
  return { open, statement, head, directive: blanks.includes('\n') ? undefined : directive, inside };
}

export function offsetOf(text: string, { at }: Token): number {
  let lineStart = 0;
  for (let line = 1; line < at.line; line++) lineStart = text.indexOf('\n', lineStart) + 1;
  return lineStart + at.start;
}
