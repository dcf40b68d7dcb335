import { LineError, type Span } from '../../asm/diagnostics';
import { characterAt, explainStray } from '../../asm/stray-character';
import { excerpt } from '../../text/problem';
import { say } from './messages';

export interface Token extends Span {
  /** `end` is the end of the line or the start of its comment. */
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'end';
  /** Upper-cased except inside quotes. */
  readonly text: string;
  /** Of a number or a character constant, as a signed 32-bit integer. */
  readonly value: number;
}

const BLANKS = /[ \t]*/y;
const WORD_OR_NUMBER = /\$[0-9A-Fa-f]+|\w+/y;
const SYMBOLS = ',#+-*/()';

/** Reads one line's tokens on demand, so that the first fault reported is the leftmost. */
export class Lexer {
  /** The tokens taken so far. */
  readonly taken: Token[] = [];
  private position = 0;
  private ahead: Token | undefined;

  constructor(private readonly line: string) {}

  peek(): Token {
    return (this.ahead ??= this.scan());
  }

  take(): Token {
    const token = this.peek();
    this.ahead = undefined;
    this.taken.push(token);
    return token;
  }

  /** Takes the next token if it is one of these symbols. */
  accept(...symbols: string[]): Token | undefined {
    const token = this.peek();
    return token.kind === 'symbol' && symbols.includes(token.text) ? this.take() : undefined;
  }

  private scan(): Token {
    this.position += this.match(BLANKS).length;
    const first = this.line.charAt(this.position);
    if (first === '' || first === ';') return this.token('end', '');
    if (SYMBOLS.includes(first)) return this.token('symbol', first);
    if (first === '"' || first === "'") return this.quoted(first);

    const word = this.match(WORD_OR_NUMBER).toUpperCase();
    if (/^[A-Z_]/.test(word)) return this.token('word', word);
    if (word !== '') return this.number(word);

    const stray = characterAt(this.line, this.position);
    throw new LineError(this.span(stray.length), stray === ':' ? say.labelColon : explainStray(stray));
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
    const offset = inside.search(closing < 0 ? /[’”]/ : /[^\x20-\x7F]/);
    if (offset >= 0) {
      const bad = characterAt(inside, offset);
      const start = position + 1 + offset;
      const message =
        closing < 0 ? explainStray(bad) : bad === '\t' ? say.tabInQuotes : say.nonAsciiInQuotes(bad);
      throw new LineError({ start, end: start + bad.length }, message);
    }

    const whole = line.slice(position, position + inside.length + 2);
    if (quote === '"' && closing >= 0) return this.token('string', whole);
    if (closing >= 0 && inside.length === 1) return this.token('number', whole, inside.charCodeAt(0));
    throw new LineError(this.span(whole.length), quote === '"' ? say.unclosedString : say.badCharacter);
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    return pattern.exec(this.line)?.[0] ?? '';
  }

  private span(length: number): Span {
    return { start: this.position, end: this.position + length };
  }

  private token(kind: Token['kind'], text: string, value = 0): Token {
    const start = this.position;
    this.position += text.length;
    return { kind, text, value, start, end: this.position };
  }
}

/** Hexadecimal digits as the assembler wants them: `DC` becomes `0DCH`. */
export function hexLiteral(digits: string): string {
  return `${/^\d/.test(digits) ? '' : '0'}${digits}H`;
}

function parseWrapping(digits: string, base: number): number {
  let value = 0;
  for (const digit of digits) value = (Math.imul(value, base) + parseInt(digit, base)) | 0;
  return value;
}
