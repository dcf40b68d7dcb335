import { LineError } from '../../../parts/asm/diagnostics';
import { LineLexer, type Token } from '../../../parts/asm/line-lexer';
import { excerpt } from '../../../parts/text/problem';
import { say } from './messages';

export const COMMENT = /^(;|#|\/\/).*/;
/** Existing sources use these and blanks alike, and only to keep operands apart. */
const SEPARATORS = ',()$';
const WORD = /[-+]?\w+/y;

export class Lexer extends LineLexer {
  /** The line's words, numbers and colons. */
  takeAll(): Token[] {
    const tokens: Token[] = [];
    for (let token; (token = this.take()).kind !== 'end';)
      if (!SEPARATORS.includes(token.text)) tokens.push(token);
    return tokens;
  }

  protected scanToken(first: string): Token {
    if (COMMENT.test(this.line.slice(this.position, this.position + 2))) return this.token('end', '');
    if (first === ':' || SEPARATORS.includes(first)) return this.token('symbol', first);
    const word = this.match(WORD);
    if (word === '') throw this.stray();
    if (/^[a-z_]/i.test(word)) return this.token('word', word);
    if (!/^([-+]?\d{1,9}|0x[\da-f]{1,7})$/i.test(word))
      throw new LineError(this.span(word.length), say.badNumber(excerpt(word)));
    return this.token('number', word, Number(word));
  }
}
