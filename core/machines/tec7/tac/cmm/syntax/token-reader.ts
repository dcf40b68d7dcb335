import type { Text } from '../../../../../parts/text/language';
import { LIMITS } from '../../../../../parts/text/limits';
import { KEYWORDS, type Token } from './lexer';
import { say } from './parser-messages';
import { stretch, type Position } from './position';
import type { Report } from './report';
import type { Name, TypeName } from './tree';

const TYPE_KEYWORDS = ['int', 'char', 'boolean', 'void'];
const LONGEST_NAME = 100;
const LONGEST_LINE_TOKENS = 50;

/** Gives up the statement or declaration that is being read. Its reason is in the `Report` already. */
class SyntaxFault extends Error {}

/** The parser's place in the tokens, and its way of going on after an error. */
export class TokenReader {
  readonly skippedNames = new Set<string>();
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly report: Report,
  ) {}

  get previous(): Token {
    return this.tokens[Math.max(0, this.index - 1)];
  }

  /** Of the next token's line, unless that is very long. */
  get indentation(): number {
    const near = this.tokens.slice(Math.max(0, this.index - LONGEST_LINE_TOKENS), this.index + 1);
    return near.findLast(({ after }) => after === 'newline')?.at.start ?? 0;
  }

  get atEnd(): boolean {
    return this.peek().kind === 'end';
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    if (!this.atEnd) this.index++;
    return token;
  }

  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  seesName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'name' && !KEYWORDS.has(text);
  }

  seesTypeKeyword(ahead = 0): boolean {
    return TYPE_KEYWORDS.includes(this.peek(ahead).text);
  }

  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.index++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.failExpecting(say.symbol(text));
  }

  /** A semicolon that is missing at the end of a line is taken as read. */
  endStatement(): void {
    if (this.accept(';')) return;
    const next = this.peek();
    if (next.kind === 'stray' || (next.after !== 'newline' && next.text !== '}')) this.expect(';');
    this.report.error(this.previous.at, say.noSemicolon);
  }

  /** From there to the token just read. */
  since(start: Position): Position {
    return stretch(start, this.previous.at);
  }

  name(): Name {
    const { kind, text, at } = this.peek();
    if (kind === 'name' && KEYWORDS.has(text)) this.fail(at, say.keywordAsName(text));
    if (kind !== 'name') this.failExpecting(say.aName);
    if (text.length > LONGEST_NAME) this.fail(at, say.nameTooLong(LONGEST_NAME));
    this.index++;
    return { text, at };
  }

  type(): TypeName {
    if (this.sees('struct') && this.seesName(1)) this.report.error(this.take().at, say.structBeforeType);
    if (!this.seesTypeKeyword() && !this.seesName() && !this.sees('bool')) this.failExpecting(say.aType);
    const { text, at } = this.take();
    let dimensions = 0;
    for (; this.accept('['); dimensions++) {
      if (!this.sees(']')) this.fail(this.peek().at, say.sizeInType);
      if (dimensions === LIMITS.cmmNesting) this.report.abandon(at, say.tooDeep);
      this.index++;
    }
    return { text, at, dimensions };
  }

  /** One or more, with commas between them. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(',')) items.push(read());
    return items;
  }

  /** Whatever can contain itself is read through here, which keeps the recursion within the stack. */
  nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.cmmNesting) this.report.abandon(this.peek().at, say.tooDeep);
    const result = read();
    this.depth--;
    return result;
  }

  fail(at: Position, message: Text): never {
    this.report.error(at, message);
    throw new SyntaxFault();
  }

  failExpecting(wanted: Text): never {
    const { kind, text, at } = this.peek();
    if (kind === 'stray') throw new SyntaxFault();
    return kind === 'end'
      ? this.report.abandon(this.previous.at, say.expectedAtEnd(wanted))
      : this.fail(at, say.expected(wanted, text));
  }

  /** Reads a statement or a declaration. After an error it skips all of that, and gives `undefined`. */
  recovering<T>(read: () => T): T | undefined {
    const [start, depth] = [this.index, this.depth];
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      const fault = this.index;
      [this.index, this.depth] = [start, depth];
      this.skipStatement(fault);
      return undefined;
    }
  }

  /** Up to the first `;` or `}` from the fault on that is inside nothing of the statement's own. */
  private skipStatement(fault: number): void {
    const start = this.index;
    let braces = 0;
    let semicolonsInHead = 0;
    while (!this.atEnd && !(braces === 0 && this.sees('}') && this.index > start)) {
      const { kind, text } = this.take();
      if (kind === 'name') this.skippedNames.add(text);
      if (text === '{') braces++;
      if (text === '}') braces = Math.max(0, braces - 1);
      if (braces > 0) continue;
      if (text === 'for') semicolonsInHead = 2;
      const ends = text === ';' ? semicolonsInHead-- <= 0 : text === '}' || isOpenQuote(kind, text);
      if (ends && this.index > fault && !this.sees('else') && !this.sees(';')) return;
    }
  }
}

/** It has taken the rest of its line, with the semicolon. */
function isOpenQuote(kind: Token['kind'], text: string): boolean {
  return kind === 'stray' && /^["'].*;/.test(text);
}
