// The first stage: a source and its headers become one list of tokens.
import type { Source } from '../../../../../parts/asm/assembly';
import { nearest } from '../../../../../parts/asm/suggest';
import { LIMITS } from '../../../../../parts/text/limits';
import { Problem } from '../../../../../parts/text/problem';
import { holds } from './condition';
import { findHeader, type HeaderSearch } from './headers';
import { scan, spell, type Token } from './lexer';
import { Macros } from './macros';
import { stretch, type Position } from './position';
import { say } from './preprocessor-messages';
import type { Report } from './report';
import { explainStrayToken } from './strays';

export interface PreprocessorOptions {
  readonly headers: HeaderSearch;
  /** Each as after `-D`: `NAME` or `NAME=VALUE`. */
  readonly defines?: readonly string[];
}

export interface Preprocessed {
  /** The last is an `end`. */
  readonly tokens: readonly Token[];
  readonly macros: Macros;
  /** The source and all that it included, by name. */
  readonly sources: ReadonlyMap<string, Source>;
  readonly includes: readonly { readonly at: Position; readonly file: string }[];
}

/** One `#if` up to its `#endif`. */
interface Conditional {
  readonly at: Position;
  /** `over` once a branch has been taken, or if the whole is left out. */
  state: 'taking' | 'seeking' | 'over';
  hasElse: boolean;
}

const DIRECTIVES = ['define', 'undef', 'include', 'error', 'warning', 'pragma', 'line'];
const CONDITIONALS = ['if', 'ifdef', 'ifndef', 'elif', 'else', 'endif'];

/** What opening a header counts for at least, so that empty ones cannot be included without end. */
const HEADER_CHARACTERS = 2000;

export function preprocess(source: Source, options: PreprocessorOptions, report: Report): Preprocessed {
  return new Preprocessor(options.headers, report).run(source, options.defines ?? []);
}

class Preprocessor {
  private readonly macros: Macros;
  private readonly tokens: Token[] = [];
  private readonly sources = new Map<string, Source>();
  private readonly includes: Preprocessed['includes'][number][] = [];
  private readonly includedOnce = new Set<string>();
  private charactersLeft: number = LIMITS.cmmCharacters;
  private depth = 0;

  constructor(
    private readonly headers: HeaderSearch,
    private readonly report: Report,
  ) {
    this.macros = new Macros(report);
  }

  run(source: Source, defines: readonly string[]): Preprocessed {
    for (const define of defines) {
      const definition = define.includes('=') ? define.replace('=', ' ') : `${define} 1`;
      this.readFile({ name: `-D${define.split('=')[0]}`, text: `#define ${definition}` });
    }
    this.tokens.push(this.readFile(source));
    const { tokens, macros, sources, includes } = this;
    return { tokens, macros, sources, includes };
  }

  /** Returns the file's `end`. */
  private readFile(source: Source, includedAt?: Position): Token {
    this.sources.set(source.name, source);
    const open: Conditional[] = [];
    const isTaking = (): boolean => (open.at(-1)?.state ?? 'taking') === 'taking';
    // A macro's arguments may take several lines, so all the text between two directives is expanded at once.
    let text: Token[] = [];
    let directive: Token[] | undefined;

    for (const token of scan(source, includedAt)) {
      this.macros.spend(1, token.at);
      if (directive && token.after === 'newline') {
        const [name, ...rest] = directive;
        if (directive.length > 0 && CONDITIONALS.includes(name.text))
          this.branch(name, rest, open, isTaking());
        else if (directive.length > 0 && isTaking()) this.obey(name, rest);
        directive = undefined;
      }
      if (token.kind === 'end' || (token.text === '#' && token.after === 'newline')) {
        for (const expanded of this.macros.expand(text)) this.tokens.push(expanded);
        [text, directive] = [[], []];
      } else if (directive) directive.push(token);
      else if (isTaking()) text.push(token);

      if (token.kind !== 'end') continue;
      for (const { at } of open) this.report.error(at, say.noEndif);
      return token;
    }
    throw new Error('The lexer gave no end.');
  }

  private branch(name: Token, rest: readonly Token[], open: Conditional[], isTaking: boolean): void {
    const decide = (): Conditional['state'] => (this.test(name, rest) ? 'taking' : 'seeking');
    if (name.text.startsWith('if')) {
      open.push({ at: name.at, state: isTaking ? decide() : 'over', hasElse: false });
      return;
    }
    const current = open.at(-1);
    if (!current) this.report.error(name.at, say.noIf(name.text));
    else if (name.text === 'endif') open.pop();
    else if (current.hasElse) this.report.error(name.at, say.afterElse(name.text));
    else {
      current.hasElse = name.text === 'else';
      current.state = current.state === 'seeking' ? decide() : 'over';
    }
  }

  private test(directive: Token, rest: readonly Token[]): boolean {
    if (directive.text === 'else') return true;
    if (!directive.text.endsWith('def')) return holds(rest, directive.at, this.macros, this.report);
    return this.macros.has(this.nameAfter(directive, rest)?.text ?? '') === (directive.text === 'ifdef');
  }

  private obey(directive: Token, rest: readonly Token[]): void {
    switch (directive.text) {
      case 'include':
        return this.include(directive, rest);
      case 'define': {
        const name = this.nameAfter(directive, rest);
        if (name) this.macros.define(name, rest.slice(1));
        return;
      }
      case 'undef':
        this.macros.defined.delete(this.nameAfter(directive, rest)?.text ?? '');
        return;
      case 'error':
        return this.report.error(directive.at, say.own(directive.text, spell(rest)));
      case 'warning':
        return this.report.warn(directive.at, say.own(directive.text, spell(rest)));
      case 'pragma':
        if (spell(rest) === 'once') this.includedOnce.add(directive.at.file);
        else this.report.warn(directive.at, say.ignored(directive.text));
        return;
      case 'line':
        return this.report.warn(directive.at, say.ignored(directive.text));
      default: {
        const guess = nearest(directive.text, [...DIRECTIVES, ...CONDITIONALS]);
        const message = explainStrayToken(directive) ?? say.unknownDirective(directive.text, guess);
        this.report.error(directive.at, message);
      }
    }
  }

  private nameAfter(directive: Token, rest: readonly Token[]): Token | undefined {
    const first = rest.at(0) ?? directive;
    if (first !== directive && first.kind === 'name') return first;
    this.report.error(first.at, explainStrayToken(first) ?? say.needsName(directive.text));
    return undefined;
  }

  private include(directive: Token, rest: readonly Token[]): void {
    const written = rest.at(0)?.kind === 'name' ? this.macros.expand(rest) : rest;
    const at = written.length > 0 ? stretch(written[0].at, written[written.length - 1].at) : directive.at;
    const parts = /^(?:"([^"]+)"|<([^>]+)>)/.exec(spell(written));
    if (!parts) {
      const stray = written.find(({ kind }) => kind === 'stray');
      return this.report.abandon(stray?.at ?? at, (stray && explainStrayToken(stray)) ?? say.badInclude);
    }
    if (parts[0] !== spell(written)) this.report.warn(at, say.afterInclude);

    const header = this.find(parts[0].slice(1, -1), parts[0].startsWith('"'), at);
    this.includes.push({ at, file: header.name });
    this.charactersLeft -= Math.max(header.text.length, HEADER_CHARACTERS);
    if (this.charactersLeft < 0) this.report.abandon(at, say.tooMuchIncluded);
    if (this.includedOnce.has(header.name)) return;
    if (++this.depth > LIMITS.cmmIncludeDepth) this.report.abandon(at, say.includesTooDeep);
    this.readFile(header, at);
    this.depth--;
  }

  /** Without a header every name from it would be an error too, so that ends the compilation. */
  private find(name: string, quoted: boolean, at: Position): Source {
    let header: Source | undefined;
    try {
      header = findHeader(name, quoted ? at.file : undefined, this.headers);
    } catch (error) {
      if (error instanceof Problem) this.report.abandon(at, error.text);
      throw error;
    }
    if (header) return header;
    const guess = nearest(name.replace(/\.h$/, '.hmm'), this.headers.standard.keys());
    return this.report.abandon(at, say.noHeader(name, guess));
  }
}

/** What `-E` prints: a line for each line that has tokens, indented as it was. */
export function formatTokens(tokens: readonly Token[]): string {
  const pieces = tokens.map(({ text, after, at }, i) => {
    if (after === 'newline' || i === 0)
      return `${i > 0 ? '\n' : ''}${' '.repeat(text ? at.start : 0)}${text}`;
    // Tokens that macros brought together must not be read back as one.
    const touches =
      after === 'nothing' && [...scan({ name: '', text: tokens[i - 1].text + text })].length === 3;
    return touches ? text : ` ${text}`;
  });
  return pieces.join('');
}
