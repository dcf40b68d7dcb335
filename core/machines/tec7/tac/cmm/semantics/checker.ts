// The third stage: resolves names and checks types. Here are the declarations outside functions.
import type { Report } from '../syntax/report';
import type { Declarator, FunctionDeclaration, Name, SyntaxTree } from '../syntax/tree';
import { ExpressionChecker } from './expression-checker';
import { InitialValues } from './initial-values';
import { say } from './messages';
import type { FunctionDefinition, Global, Program, Routine, Signature } from './program';
import { Scope } from './scope';
import { StatementChecker } from './statement-checker';
import { isSameType, VOID, WORD_BYTES, type Field } from './types';

export interface CheckerOptions {
  readonly isKernel: boolean;
  /** The header of the library that declares each of its names. */
  readonly libraryNames: ReadonlyMap<string, string>;
}

/** After errors the program is good for an editor, but not for making code. */
export function check(tree: SyntaxTree, options: CheckerOptions, report: Report): Program {
  const { declarations, skippedNames } = tree;
  const functionNames = new Set(
    declarations.flatMap((found) => (found.kind === 'function' ? found.name.text : [])),
  );
  const scope = new Scope(report, { libraryNames: options.libraryNames, skippedNames, functionNames });
  const checker = new Checker(scope, options.isKernel);
  for (const declaration of declarations) {
    if (declaration.kind === 'function') checker.function(declaration);
    else if (declaration.kind === 'struct') checker.struct(declaration.name, declaration.fields);
    else if (declaration.kind === 'typedef') checker.typedef(declaration.name);
    else for (const declarator of declaration.declarators) checker.variable(declarator, declaration.isPublic);
  }
  return { globals: scope.globals, functions: checker.functions, references: scope.references };
}

class Checker {
  readonly functions: FunctionDefinition[] = [];
  private readonly expressions: ExpressionChecker;
  private readonly initialValues: InitialValues;
  private readonly report: Report;

  constructor(
    private readonly scope: Scope,
    private readonly isKernel: boolean,
  ) {
    this.report = scope.report;
    this.expressions = new ExpressionChecker(scope);
    this.initialValues = new InitialValues(this.expressions, scope.report);
  }

  typedef(name: Name): void {
    this.scope.declareGlobal(name, { kind: 'struct', name: name.text, at: name.at });
  }

  struct(name: Name, declarators: readonly Declarator[]): void {
    const { scope } = this;
    const fields = new Map<string, Field>();
    // Before its fields, which may refer to it.
    scope.declareGlobal(name, { kind: 'struct', name: name.text, at: name.at, fields });
    for (const declarator of declarators) {
      const { text, at } = declarator.name;
      const type = scope.typeOfDeclarator(declarator);
      const earlier = fields.get(text) ?? scope.typeNamed(text);
      if (earlier) this.report.error(at, say.redeclared(text, earlier.at));
      if (declarator.initial) this.report.error(declarator.initial.at, say.fieldWithValue);
      const field: Field = { kind: 'field', name: text, at, type, offset: fields.size * WORD_BYTES };
      fields.set(text, scope.noteDeclaration(declarator.name, field));
    }
  }

  variable(declarator: Declarator, isPublic: boolean): void {
    const { name, initial } = declarator;
    const type = this.scope.typeOfDeclarator(declarator);
    const fresh: Global = { kind: 'global', name: name.text, at: name.at, type, isPublic, mayChange: false };
    const earlier = this.scope.globals.get(name.text);
    const repeats = earlier?.kind === 'global' && !(initial && earlier.initial);
    const variable = repeats ? this.repeat(name, earlier, isPublic, isSameType(earlier.type, type)) : fresh;
    if (!repeats) this.scope.declareGlobal(name, fresh);
    if (!initial) return;
    variable.initial = this.initialValues.check(type, initial);
    variable.at = name.at;
  }

  function(declaration: FunctionDeclaration): void {
    const { name, isPublic, parameters, body } = declaration;
    const signature = this.signatureOf(declaration);
    const fresh: Routine = { kind: 'function', name: name.text, at: name.at, isPublic, signature };
    const earlier = this.scope.globals.get(name.text);
    const repeats = earlier?.kind === 'function' && !(body && earlier.definition);
    const routine = repeats
      ? this.repeat(name, earlier, isPublic, isSameSignature(earlier.signature, signature))
      : fresh;
    if (!repeats) this.scope.declareGlobal(name, fresh);
    if (!body) return;

    if (name.text === 'main' && !isPublic && !this.isKernel) this.report.warn(name.at, say.privateMain);
    Object.assign(routine, { at: name.at, signature });
    routine.definition = new StatementChecker(routine, this.scope, this.expressions).checkFunction(
      parameters,
      body,
    );
    this.functions.push(routine.definition);
  }

  private signatureOf({ result, parameters, variadic }: FunctionDeclaration): Signature {
    const isInterrupt = result.text === 'interrupt';
    if (isInterrupt && !this.isKernel) this.report.error(result.at, say.interruptOutsideKernel);
    if (isInterrupt && (parameters.length > 0 || variadic))
      this.report.error(result.at, say.interruptWithParameters);
    return {
      result: isInterrupt ? VOID : this.scope.resolveType(result),
      parameters: parameters.map((parameter) => ({
        name: parameter.name.text,
        type: this.scope.typeOfDeclarator(parameter),
      })),
      variadic,
      isInterrupt,
    };
  }

  /** A further declaration must say the same as the first. */
  private repeat<D extends Global | Routine>(
    name: Name,
    earlier: D,
    isPublic: boolean,
    typesAgree: boolean,
  ): D {
    if (!typesAgree) this.report.error(name.at, say.otherType(earlier));
    else if (earlier.isPublic !== isPublic) this.report.error(name.at, say.otherVisibility(earlier));
    return this.scope.noteDeclaration(name, earlier);
  }
}

function isSameSignature(a: Signature, b: Signature): boolean {
  return (
    isSameType(a.result, b.result) &&
    a.variadic === b.variadic &&
    a.isInterrupt === b.isInterrupt &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every(({ type }, i) => isSameType(type, b.parameters[i].type))
  );
}
