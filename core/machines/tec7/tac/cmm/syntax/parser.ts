// The second stage: tokens become a tree, by recursive descent. Here are declarations and statements.
import { LIMITS } from '../../../../../parts/text/limits';
import { excerpt } from '../../../../../parts/text/problem';
import { ExpressionParser } from './expression-parser';
import type { Token } from './lexer';
import { habit, say } from './parser-messages';
import type { Position } from './position';
import type { Report } from './report';
import { mendStrays } from './strays';
import { TokenReader } from './token-reader';
import type {
  Block,
  Declaration,
  Declarator,
  Initialiser,
  Name,
  Statement,
  SyntaxTree,
  TypeName,
} from './tree';

/** Words that C or Java put before a type. In C-- they are ordinary names. */
const MODIFIERS = [
  'static',
  'extern',
  'const',
  'final',
  'private',
  'unsigned',
  'signed',
  'long',
  'short',
  'volatile',
];

const STATEMENTS = ['if', 'else', 'while', 'do', 'for', 'return', 'break', 'continue'];

export function parse(tokens: readonly Token[], report: Report): SyntaxTree {
  return new Parser(new TokenReader(mendStrays(tokens, report), report)).program();
}

class Parser {
  private readonly expressions: ExpressionParser;
  /** In this function, a block that took a `}` from further left. If one is missing, it is likeliest this one's. */
  private misclosed: Position | undefined;

  constructor(private readonly input: TokenReader) {
    this.expressions = new ExpressionParser(input);
  }

  program(): SyntaxTree {
    const declarations: Declaration[] = [];
    while (!this.input.atEnd) {
      const declaration = this.input.recovering(() => this.declaration());
      if (declaration) declarations.push(declaration);
    }
    return { declarations, skippedNames: this.input.skippedNames };
  }

  private declaration(): Declaration {
    const { input } = this;
    const { text, at } = input.peek();
    if (text === '}' || text === ';') input.fail(at, say.extra(text));
    const isPublic = input.accept('public');
    if (input.sees('class') && input.sees('{', 2)) input.fail(input.peek().at, habit.class);
    if (input.sees('typedef') || (input.sees('struct') && !input.seesName(2) && !input.sees('*', 2))) {
      if (isPublic) input.report.error(at, say.publicType);
      return input.accept('typedef') ? this.typedef() : this.struct();
    }
    const isStatement = input.seesName()
      ? input.sees('(', 1) || input.sees('=', 1)
      : STATEMENTS.includes(text);
    if (isStatement) input.fail(at, say.outsideFunction);

    const type = input.sees('interrupt') ? { ...input.take(), dimensions: 0 } : this.type();
    if (input.sees('(', input.sees('*') ? 2 : 1)) return this.function(isPublic, type);
    return { kind: 'variables', isPublic, declarators: this.declarators(type) };
  }

  private typedef(): Declaration {
    const { input } = this;
    if (!input.seesName() || input.seesName(1)) input.fail(input.previous.at, habit.typedef);
    const name = input.name();
    input.endStatement();
    return { kind: 'typedef', name };
  }

  private struct(): Declaration {
    const { input } = this;
    input.take();
    const name = input.name();
    input.expect('{');
    if (input.sees('}')) input.report.error(name.at, say.emptyStruct);
    const fields: Declarator[] = [];
    while (!input.accept('}')) {
      for (const field of input.recovering(() => this.declarators(this.type())) ?? []) fields.push(field);
    }
    input.endStatement();
    return { kind: 'struct', name, fields };
  }

  private function(isPublic: boolean, type: TypeName): Declaration {
    const { input } = this;
    const { type: result, name } = this.declared(type);
    input.expect('(');
    if (input.sees('void') && input.sees(')', 1))
      input.report.error(input.take().at, habit.voidParameters(name.text));
    const parameters: Declarator[] = [];
    let variadic = false;
    if (!input.sees(')')) {
      do {
        variadic = input.accept('...');
        if (!variadic) parameters.push(this.declared(this.type()));
      } while (!variadic && input.accept(','));
    }
    input.expect(')');
    this.misclosed = undefined;
    const body = input.sees('{') ? this.block() : undefined;
    if (!body) input.endStatement();
    return { kind: 'function', isPublic, result, name, parameters, variadic, body };
  }

  private type(): TypeName {
    const { input } = this;
    while (this.seesModifier()) input.report.error(input.peek().at, habit.modifier(input.take().text));
    return input.type();
  }

  private seesModifier(): boolean {
    const { input } = this;
    const typeFollows = input.seesTypeKeyword(1) || (input.seesName(1) && input.seesName(2));
    return MODIFIERS.includes(input.peek().text) && typeFollows;
  }

  /** The name after a type. C's `*p` and `a[3]` are errors, but are taken for the arrays that were meant. */
  private declared(type: TypeName): { type: TypeName; name: Name } {
    const { input } = this;
    const { at } = input.peek();
    let { dimensions } = type;
    while (input.accept('*')) dimensions++;
    const name = input.name();
    if (input.sees('[')) {
      const size = input.sees(']', 1) ? '' : input.sees(']', 2) ? excerpt(input.peek(1).text) : 'n';
      for (; input.accept('['); dimensions++) {
        if (!input.sees(']')) this.expressions.assignment();
        input.expect(']');
      }
      input.report.error(input.since(name.at), habit.array(type.text, name.text, dimensions, size));
    } else if (dimensions > type.dimensions) input.report.error(at, habit.pointer);
    if (dimensions > LIMITS.cmmNesting) input.report.abandon(at, say.tooDeep);
    return { type: { ...type, dimensions }, name };
  }

  private declarators(type: TypeName): Declarator[] {
    const { input } = this;
    const declarators = input.list((): Declarator => {
      const declared = this.declared(type);
      return input.accept('=') ? { ...declared, initial: this.initialiser() } : declared;
    });
    input.endStatement();
    return declarators;
  }

  private initialiser(): Initialiser {
    const { input } = this;
    const { at } = input.peek();
    if (input.accept('{')) {
      const items = input.nested(() => input.list(() => this.initialiser()));
      input.expect('}');
      return { kind: 'list', items, at };
    }
    if (!input.accept('array')) return this.expressions.assignment();
    input.expect('(');
    const sizes = input.list(() => this.expressions.assignment());
    input.expect(')');
    return { kind: 'array', sizes, at: input.since(at) };
  }

  private block(): Block {
    const { input } = this;
    const indentation = input.indentation;
    const { at } = input.take();
    const statements: Statement[] = [];
    while (!input.accept('}')) {
      if (input.atEnd || input.sees('public')) input.report.abandon(this.misclosed ?? at, say.unclosedBlock);
      const start = input.peek().at;
      const statement = input.recovering(() => (this.seesVariables() ? this.variables() : this.statement()));
      statements.push(statement ?? { kind: 'faulty', at: start });
    }
    const { at: end, after } = input.previous;
    if (after === 'newline' && end.start < indentation) this.misclosed ??= at;
    return { kind: 'block', at, statements, end };
  }

  /** `Name name` and `Name[]` can begin nothing else, so the parser need not know which names are types. */
  private seesVariables(): boolean {
    const { input } = this;
    if (input.seesTypeKeyword() || input.sees('struct') || this.seesModifier()) return true;
    const named = input.seesName() || input.sees('bool');
    return named && (input.seesName(1) || (input.sees('[', 1) && input.sees(']', 2)));
  }

  private variables(): Statement {
    const { input } = this;
    const { text, at } = input.peek();
    if (text === 'goto') input.fail(at, habit.goto);
    if (text === 'struct' && input.sees('{', 2)) input.fail(at, say.structInFunction);
    const type = this.type();
    if (input.seesName() && input.sees('(', 1)) input.fail(input.peek().at, say.functionInFunction);
    return { kind: 'variables', at, declarators: this.declarators(type) };
  }

  private statement(): Statement {
    const { input, expressions } = this;
    const { text, at } = input.peek();
    if (text === '{') return input.nested(() => this.block());
    if (text === 'else') input.fail(at, say.elseWithoutIf);
    if (input.accept(';')) return { kind: 'empty', at };
    if (input.accept('if')) {
      const condition = expressions.parenthesised();
      const then = this.body();
      return { kind: 'if', at, condition, then, otherwise: input.accept('else') ? this.body() : undefined };
    }
    if (input.accept('while')) {
      const condition = expressions.parenthesised();
      return { kind: 'for', at, condition, body: this.body(), end: input.previous.at };
    }
    if (input.accept('for')) return this.for(at);

    const statement = this.simpleStatement(at);
    if (text === 'switch' && input.sees('{')) input.fail(at, habit.switch);
    input.endStatement();
    return statement;
  }

  /** One that ends in a semicolon. */
  private simpleStatement(at: Position): Statement {
    const { input, expressions } = this;
    if (input.accept('break')) return { kind: 'break', at };
    if (input.accept('continue')) return { kind: 'continue', at };
    if (input.accept('return'))
      return { kind: 'return', at, value: input.sees(';') ? undefined : expressions.expression() };
    if (!input.accept('do')) return { kind: 'expression', at, expression: expressions.expression() };
    const body = this.body();
    input.expect('while');
    return { kind: 'do', at, body, condition: expressions.parenthesised(), end: input.previous.at };
  }

  private for(at: Position): Statement {
    const { input, expressions } = this;
    input.expect('(');
    let start: Statement | undefined;
    if (this.seesVariables()) start = this.variables();
    else if (!input.accept(';')) {
      start = { kind: 'expression', at: input.peek().at, expression: expressions.expression() };
      input.expect(';');
    }
    const condition = input.sees(';') ? undefined : expressions.expression();
    input.expect(';');
    const step = input.sees(')') ? undefined : expressions.expression();
    input.expect(')');
    return { kind: 'for', at, start, condition, step, body: this.body(), end: input.previous.at };
  }

  /** Of an `if` or a loop. */
  private body(): Statement {
    const { input } = this;
    if (this.seesVariables()) input.fail(input.peek().at, say.declarationAsBody);
    return input.sees('{') ? this.statement() : input.nested(() => this.statement());
  }
}
