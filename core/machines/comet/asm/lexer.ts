import { LineError } from '../../../parts/asm/diagnostics';
import { LineLexer, parseWrapping, type Token } from '../../../parts/asm/line-lexer';
import { excerpt } from '../../../parts/text/problem';
import { codeOf } from '../isa/characters';
import { say } from './messages';

const WORD = /[-+#]?\w+/y;
const ESCAPES: Readonly<Record<string, string | undefined>> = {
  '\\n': '\n',
  '\\t': '\t',
  '\\r': '\r',
  "''": "'",
};

/** CASL's tokens. A number's `value` is its low 32 bits. */
export class Lexer extends LineLexer {
  /** What follows the last operand after a blank is a comment, with or without `;`. This is its start. */
  get trailing(): { start: number; text: string } | undefined {
    const start = this.taken[this.taken.length - 1].end;
    const [blanks = ''] = /^[ \t]*/.exec(this.line.slice(start)) ?? [];
    const rest = this.line.slice(start + blanks.length);
    // A full-width comma is a slip to be pointed out, not a comment.
    return blanks !== '' && !/^[,，、]/.test(rest) ? { start: start + blanks.length, text: rest } : undefined;
  }

  protected scanToken(first: string): Token {
    if (first === ',' || first === '=') return this.token('symbol', first);
    if (first === "'") return this.string();
    if (first === '"') throw new LineError(this.span(1), say.doubleQuote);
    const word = this.match(WORD);
    if (word === '') throw this.stray();
    if (/^[a-z_]/i.test(word)) return this.token('word', word);

    const [, hexadecimal, sign, decimal] = /^(?:#([\da-f]+)|([-+]?)(\d+))$/i.exec(word) ?? [];
    if (!hexadecimal && !decimal) throw new LineError(this.span(word.length), say.badNumber(excerpt(word)));
    const size = parseWrapping(hexadecimal ?? decimal, hexadecimal ? 16 : 10);
    return this.token('number', word, sign === '-' ? -size | 0 : size);
  }

  private string(): Token {
    const { line, position } = this;
    let closing = line.indexOf("'", position + 1);
    while (closing >= 0 && line[closing + 1] === "'") closing = line.indexOf("'", closing + 2);
    if (closing < 0) this.refuseCurlyClose();
    if (closing < 0) throw new LineError(this.span(line.length - position), say.unclosedString);
    if (closing === position + 1) throw new LineError(this.span(2), say.emptyString);
    return this.token('string', line.slice(position, closing + 1));
  }
}

/** A word for each character between the quotes. Any backslash but those of `\n`, `\t` and `\r` is itself. */
export function codesOf({ text, start }: Token): number[] {
  return Array.from(text.slice(1, -1).matchAll(/\\[ntr]|''|./gsu), ({ 0: piece, index }) => {
    const code = codeOf(ESCAPES[piece] ?? piece);
    if (code !== undefined) return code;
    throw new LineError(
      { start: start + 1 + index, end: start + 1 + index + piece.length },
      say.foreignCharacter(piece),
    );
  });
}
