import { LineError } from '../../../../parts/asm/diagnostics';
import { LineLexer, parseWrapping, type Token } from '../../../../parts/asm/line-lexer';
import { excerpt } from '../../../../parts/text/problem';
import { characterAt } from '../../../../parts/text/stray-character';
import { say } from './messages';

const WORD_OR_NUMBER = /\$[0-9A-Fa-f]+|\w+/y;
const SYMBOLS = ',#+-*/()';

/** tasm7's tokens. Words and numbers are upper-cased, and a number's value is a signed 32-bit integer. */
export class Lexer extends LineLexer {
  protected scanToken(first: string): Token {
    if (SYMBOLS.includes(first)) return this.token('symbol', first);
    if (first === '"' || first === "'") return this.quoted(first);

    const word = this.match(WORD_OR_NUMBER).toUpperCase();
    if (/^[A-Z_]/.test(word)) return this.token('word', word);
    if (word !== '') return this.number(word);

    throw this.stray();
  }

  private number(word: string): Token {
    if (/^\d+$/.test(word)) return this.token('number', word, parseWrapping(word, 10));
    if (/^\d[\dA-F]*H$/.test(word)) return this.token('number', word, parseWrapping(word.slice(0, -1), 16));

    const span = this.span(word.length);
    const shown = excerpt(this.line.slice(span.start, span.end));
    const prefixed = /^(?:0X|\$)([\dA-F]+)$/.exec(word);
    if (span.start === 0) throw new LineError(span, say.badLabel);
    if (prefixed) throw new LineError(span, say.hexPrefix(shown, hexLiteral(excerpt(prefixed[1]))));
    throw new LineError(span, /^[\dA-F]+$/.test(word) ? say.hexNeedsH(shown) : say.badNumber(shown));
  }

  private quoted(quote: string): Token {
    const { line, position } = this;
    const closing = line.indexOf(quote, position + 1);
    const inside = line.slice(position + 1, closing < 0 ? undefined : closing);
    if (closing < 0) this.refuseCurlyClose();
    const offset = closing < 0 ? -1 : inside.search(/[^\x20-\x7F]/);
    if (offset >= 0) {
      const bad = characterAt(inside, offset);
      const start = position + 1 + offset;
      const message = bad === '\t' ? say.tabInQuotes : say.nonAsciiInQuotes(bad);
      throw new LineError({ start, end: start + bad.length }, message);
    }

    const whole = line.slice(position, position + inside.length + 2);
    if (quote === '"' && closing >= 0) return this.token('string', whole);
    if (closing >= 0 && inside.length === 1) return this.token('number', whole, inside.charCodeAt(0));
    throw new LineError(this.span(whole.length), quote === '"' ? say.unclosedString : say.badCharacter);
  }
}

/** Hexadecimal digits as the assembler wants them: `DC` becomes `0DCH`. */
export function hexLiteral(digits: string): string {
  return `${/^\d/.test(digits) ? '' : '0'}${digits}H`;
}
