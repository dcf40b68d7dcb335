import { LineError } from '../../../../parts/asm/diagnostics';
import { LineLexer, parseWrapping, type Token } from '../../../../parts/asm/line-lexer';
import { excerpt } from '../../../../parts/text/problem';
import { say } from './messages';

const LONGEST_NAME = 127;
const WORD_OR_NUMBER = /-?\d[\w.]*|[\w.]+/y;
const CHARACTER = /'(?:\\[xX][\da-fA-F]+|\\[0-7]+|\\.|[^\\])'/uy;
const PIECES = /\\[xX]([\da-fA-F]+)|\\([0-7]+)|\\([ntr])|\\?(.)/gsu;
const ESCAPES: Readonly<Record<string, number>> = { n: 10, t: 9, r: 13 };

/** as--'s tokens. Names keep their case. */
export class Lexer extends LineLexer {
  protected scanToken(first: string): Token {
    if (',#%@'.includes(first)) return this.token('symbol', first);
    if (first === '"') return this.string();
    if (first === "'") return this.character();

    const word = this.match(WORD_OR_NUMBER);
    if (word === '')
      throw '+-*/()'.includes(first) ? new LineError(this.span(1), say.noExpressions) : this.stray();
    // In column 1 even a leading digit makes a label, though nothing can refer to it.
    if (first === '-' || (/\d/.test(first) && this.position > 0)) return this.number(word);
    if (word.length > LONGEST_NAME)
      throw new LineError(this.span(word.length), say.nameTooLong(LONGEST_NAME));
    return this.token('word', word);
  }

  private number(word: string): Token {
    const parts = /^(-?)(?:0[xX]([\da-fA-F]+)|(0[0-7]*)|([1-9]\d*))$/.exec(word);
    if (!parts) throw new LineError(this.span(word.length), say.badNumber(excerpt(word)));
    const [, minus, hexadecimal, octal, decimal] = parts;
    const size = parseWrapping(hexadecimal ?? octal ?? decimal, hexadecimal ? 16 : octal ? 8 : 10);
    return this.token('number', word, minus ? -size | 0 : size);
  }

  private string(): Token {
    const { line, position } = this;
    let closing = position + 1;
    while (closing < line.length && line[closing] !== '"') closing += line[closing] === '\\' ? 2 : 1;
    if (closing >= line.length) this.refuseCurlyClose();
    if (closing >= line.length) throw new LineError(this.span(line.length - position), say.unclosedString);
    return this.token('string', this.printable(line.slice(position, closing + 1)));
  }

  private character(): Token {
    const quoted = this.printable(this.match(CHARACTER));
    const bytes = bytesOf(quoted);
    if (quoted === '') this.refuseCurlyClose();
    if (bytes.length !== 1) throw new LineError(this.span(quoted.length || 1), say.badCharacter);
    return this.token('number', quoted, bytes[0]);
  }

  private printable(quoted: string): string {
    const offset = quoted.search(/\p{Cc}/u);
    if (offset < 0) return quoted;
    throw new LineError(
      { start: this.position + offset, end: this.position + offset + 1 },
      say.controlInQuotes,
    );
  }
}

/** What stands between the quotes. Text beyond ASCII becomes UTF-8, however the file was saved. */
export function bytesOf(quoted: string): number[] {
  return [...quoted.slice(1, -1).matchAll(PIECES)].flatMap(([, hexadecimal, octal, named, plain]) => {
    if (plain) return [...new TextEncoder().encode(plain)];
    return named ? ESCAPES[named] : parseWrapping(hexadecimal ?? octal, hexadecimal ? 16 : 8) & 0xff;
  });
}
