// Defining and expanding macros, as a C preprocessor does.
import { LIMITS } from '../../../../../parts/text/limits';
import { scan, spell, type Token } from './lexer';
import { quote } from './literals';
import type { Position } from './position';
import { say } from './preprocessor-messages';
import type { Report } from './report';

export interface Macro {
  readonly name: string;
  readonly at: Position;
  /** Only a function-like macro has them. */
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
}

/** The name by which a body knows the arguments that `...` stands for. */
const REST = '__VA_ARGS__';
/** A longer token counts as several against the limit, or a macro could repeat a long string almost without end. */
const CHARACTERS_A_TOKEN = 16;
const BUILT_IN = ['__LINE__', '__FILE__'];

/** What is still to be read, last first. A macro among the tokens marks the end of its expansion. */
type Pending = (Token | Macro)[];

export class Macros {
  readonly defined = new Map<string, Macro>();
  /** Every name that was expanded. */
  readonly uses: { readonly at: Position; readonly macro: Macro }[] = [];
  /** A macro is not expanded inside itself, and a name that was passed over for that reason never is. */
  private readonly expanding = new Set<Macro>();
  private readonly passedOver = new WeakSet<Token>();
  private tokensLeft: number = LIMITS.cmmTokens;
  private depth = 0;

  constructor(private readonly report: Report) {}

  has(name: string): boolean {
    return this.defined.has(name) || BUILT_IN.includes(name);
  }

  /** Counts tokens that were read or made against the limit. */
  spend(count: number, at: Position): void {
    this.tokensLeft -= count;
    if (this.tokensLeft < 0) this.report.abandon(at, say.tooManyTokens);
  }

  /** `rest` is what follows the name in a `#define`. */
  define({ text: name, at }: Token, rest: readonly Token[]): void {
    let macro: Macro = { name, at, body: rest };
    if (rest.at(0)?.text === '(' && rest[0].after === 'nothing') {
      const close = rest.findIndex(({ text }) => text === ')');
      const parameters = close < 0 ? undefined : parametersOf(rest.slice(1, close));
      if (!parameters) return this.report.error(rest[0].at, say.badParameters);
      macro = { name, at, parameters, body: rest.slice(close + 1) };
    }
    const loose = [macro.body.at(0), macro.body.at(-1)].find((token) => token?.text === '##');
    if (loose) return this.report.error(loose.at, say.loosePaste);

    const earlier = this.defined.get(name);
    if (earlier && spell(earlier.body) !== spell(macro.body))
      this.report.warn(at, say.redefined(name, earlier.at));
    this.defined.set(name, macro);
  }

  expand(tokens: readonly Token[]): Token[] {
    const pending: Pending = tokens.toReversed();
    const output: Token[] = [];
    for (let token = this.take(pending); token; token = this.take(pending)) {
      const macro = token.kind === 'name' ? this.defined.get(token.text) : undefined;
      if (!macro || this.passedOver.has(token)) output.push(builtInValue(token) ?? token);
      else if (macro.parameters && !isCall(pending)) output.push(token);
      else this.replace(token, macro, pending);
    }
    return output;
  }

  private take(pending: Pending): Token | undefined {
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ('body' in next) {
        this.expanding.delete(next);
        continue;
      }
      const macro = this.defined.get(next.text);
      if (!macro || !this.expanding.has(macro)) return next;
      const copy = { ...next };
      this.passedOver.add(copy);
      return copy;
    }
    return undefined;
  }

  private replace(name: Token, macro: Macro, pending: Pending): void {
    if (!name.at.macro) this.uses.push({ at: name.at, macro });
    const given = macro.parameters
      ? this.readArguments(name, macro.parameters, pending)
      : new Map<never, never>();
    if (!given) return;
    const tokens = this.substitute(name, macro, given);
    const weight = tokens.reduce((sum, { text }) => sum + Math.ceil(text.length / CHARACTERS_A_TOKEN), 1);
    this.spend(weight, name.at);
    if (tokens.length > 0) tokens[0] = this.copy(tokens[0], { after: name.after });
    this.expanding.add(macro);
    pending.push(macro);
    for (const token of tokens.reverse()) pending.push(token);
  }

  private readArguments(
    name: Token,
    parameters: readonly string[],
    pending: Pending,
  ): Map<string, Token[]> | undefined {
    const given: Token[][] = [[]];
    this.take(pending);
    for (let open = 1; ;) {
      const token = this.take(pending);
      if (!token) return this.report.abandon(name.at, say.unclosedArguments(name.text));
      this.spend(1, name.at);
      if (token.text === '(') open++;
      if (token.text === ')' && --open === 0) break;
      if (token.text === ',' && open === 1 && parameters[given.length - 1] !== REST) given.push([]);
      else given[given.length - 1].push(token);
    }
    if (parameters.length === 0 && given.length === 1 && given[0].length === 0) given.pop();
    if (parameters[given.length] === REST) given.push([]);
    if (given.length === parameters.length) return new Map(parameters.map((key, i) => [key, given[i]]));
    this.report.error(name.at, say.argumentCount(name.text, parameters.length, given.length));
    // Something stands for the call, so that the parser has no second error to find.
    pending.push({ ...name, kind: 'number', text: '0' });
    return undefined;
  }

  private substitute(name: Token, macro: Macro, given: ReadonlyMap<string, Token[]>): Token[] {
    const { body } = macro;
    const at = { ...name.at, macro: { name: macro.name, definedAt: macro.at } };
    const output: Token[] = [];
    let leftIsEmpty = true;
    for (let i = 0; i < body.length; i++) {
      const pastes = body[i].text === '##';
      if (pastes) i++;
      if (i === body.length) break;
      const { after, text } = body[i];
      const argument = given.get(text);
      const quoted = text === '#' ? given.get(body.at(i + 1)?.text ?? '') : undefined;
      let piece: Token[];
      if (quoted) {
        piece = [{ kind: 'string', text: quote(spell(quoted)), at, after }];
        this.spend(piece[0].text.length, name.at);
        i++;
      } else if (argument) {
        const asWritten = pastes || body.at(i + 1)?.text === '##';
        piece = asWritten ? [...argument] : this.expandArgument(argument, name.at);
        this.spend(piece.length, name.at);
        if (piece.length > 0) piece[0] = this.copy(piece[0], { after });
      } else {
        piece = [{ ...body[i], at }];
      }
      const left = pastes && !leftIsEmpty && piece.length > 0 ? output.pop() : undefined;
      if (left) piece.splice(0, 1, ...this.paste(left, piece[0], at));
      leftIsEmpty = piece.length === 0 && (leftIsEmpty || !pastes);
      for (const token of piece) output.push(token);
    }
    return output;
  }

  private expandArgument(argument: readonly Token[], at: Position): Token[] {
    if (++this.depth > LIMITS.cmmNesting) this.report.abandon(at, say.macrosTooDeep);
    const expanded = this.expand(argument);
    this.depth--;
    return expanded;
  }

  private paste(left: Token, right: Token, at: Position): Token[] {
    const text = left.text + right.text;
    this.spend(text.length, at);
    const [joined] = scan({ name: at.file, text });
    if (joined.text === text) return [{ ...joined, at, after: left.after }];
    this.report.error(at, say.badPaste(left.text, right.text));
    return [left, right];
  }

  private copy(token: Token, changes: Partial<Token>): Token {
    const copy = { ...token, ...changes };
    if (this.passedOver.has(token)) this.passedOver.add(copy);
    return copy;
  }
}

function parametersOf(list: readonly Token[]): string[] | undefined {
  const names = list.filter((_, i) => i % 2 === 0).map(({ text }) => (text === '...' ? REST : text));
  const wellFormed = list.every(({ kind, text }, i) =>
    i % 2 === 1
      ? text === ',' && i < list.length - 1
      : kind === 'name' || (text === '...' && i === list.length - 1),
  );
  return wellFormed && new Set(names).size === names.length ? names : undefined;
}

function isCall(pending: Pending): boolean {
  const next = pending.findLast((item) => 'text' in item);
  return next?.text === '(';
}

function builtInValue(token: Token): Token | undefined {
  if (token.text === '__LINE__') return { ...token, kind: 'number', text: String(token.at.line) };
  if (token.text === '__FILE__') return { ...token, kind: 'string', text: quote(token.at.file) };
  return undefined;
}
