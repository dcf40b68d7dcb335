import { LIMITS } from '../text/limits';
import { excerpt } from '../text/problem';
import { characterAt, explainStray } from '../text/stray-character';
import { LineError, type Span } from './diagnostics';
import { sayInAnyDialect as say } from './messages';

export interface Token extends Span {
  /** `end` is the end of the line or the start of its comment. */
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'end';
  readonly text: string;
  /** Of a number or a character constant. */
  readonly value: number;
}

const BLANKS = /[ \t]*/y;
/** The start of a word that goes on in full-width letters or digits. */
const HALF_TYPED = /[-$#]?\w+(?=[０-９Ａ-Ｚａ-ｚ])/y;

/** Reads one line's tokens on demand, so that the first fault reported is the leftmost. */
export abstract class LineLexer {
  /** The tokens taken so far. */
  readonly taken: Token[] = [];
  protected position = 0;
  private ahead: Token | undefined;

  constructor(protected readonly line: string) {}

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

  expectEnd(): Token {
    const end = this.peek();
    if (end.kind !== 'end') throw new LineError(end, say.leftOver(`"${excerpt(end.text)}"`));
    return end;
  }

  /** From `start` to the end of the last token taken. */
  spanFrom(start: number): Span {
    return { start, end: this.taken[this.taken.length - 1].end };
  }

  /** What is written from a token to the comment, split at its commas. For explaining a line that is wrong. */
  operandsFrom({ start }: Token): string[] {
    const [code] = this.line.slice(start).split(';', 1);
    return code.split(',').map((operand) => excerpt(operand.trim()));
  }

  /** The dialect's token that begins with `first`. */
  protected abstract scanToken(first: string): Token;

  /** What a sticky pattern matches here. */
  protected match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    return pattern.exec(this.line)?.[0] ?? '';
  }

  protected span(length: number): Span {
    return { start: this.position, end: this.position + length };
  }

  /** Consumes as many characters as `text` has. */
  protected token(kind: Token['kind'], text: string, value = 0): Token {
    const start = this.position;
    this.position += text.length;
    return { kind, text, value, start, end: this.position };
  }

  /** The error for a character here that begins no token. */
  protected stray(): LineError {
    const stray = characterAt(this.line, this.position);
    return new LineError(this.span(stray.length), stray === ':' ? say.labelColon : explainStray(stray));
  }

  /** For a quotation that has no end: it may have been closed by a curly quote. */
  protected refuseCurlyClose(): void {
    const offset = this.line.slice(this.position).search(/[‘’“”＇＂]/);
    if (offset < 0) return;
    this.position += offset;
    throw this.stray();
  }

  private scan(): Token {
    const longest = LIMITS.lineCharacters;
    if (this.line.length > longest)
      throw new LineError({ start: longest, end: longest + 1 }, say.lineTooLong(longest));
    this.position += this.match(BLANKS).length;
    const halfTyped = this.match(HALF_TYPED);
    this.position += halfTyped.length;
    if (halfTyped) throw this.stray();
    const first = this.line.charAt(this.position);
    return first === '' || first === ';' ? this.token('end', '') : this.scanToken(first);
  }
}

/** Digits as a signed 32-bit integer that wraps. */
export function parseWrapping(digits: string, base: number): number {
  let value = 0;
  for (const digit of digits) value = (Math.imul(value, base) + parseInt(digit, base)) | 0;
  return value;
}
