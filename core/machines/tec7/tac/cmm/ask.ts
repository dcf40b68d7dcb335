// An expression that a debugger is asked about, checked as if it stood at some place in a program.
import { Problem } from '../../../../parts/text/problem';
import type { CompiledFile } from './compile';
import { ExpressionChecker } from './semantics/expression-checker';
import type { FunctionDefinition, Local, Value } from './semantics/program';
import { Scope } from './semantics/scope';
import { ExpressionParser } from './syntax/expression-parser';
import { scan } from './syntax/lexer';
import { Macros } from './syntax/macros';
import { say } from './syntax/parser-messages';
import type { Position } from './syntax/position';
import { Report } from './syntax/report';
import { mendStrays } from './syntax/strays';
import { TokenReader } from './syntax/token-reader';

/** Those that were declared before the statement, and whose blocks it is in. */
export function localsAt({ locals }: FunctionDefinition, statement: Position): Local[] {
  const order = (a: Position, b: Position): number => a.line - b.line || a.start - b.start;
  return locals.filter(
    ({ at, until, isParameter }) => isParameter || (order(at, statement) < 0 && order(statement, until) <= 0),
  );
}

/** Throws a `Problem` with the first error. */
export function checkExpression(
  text: string,
  file: CompiledFile,
  locals: readonly Local[],
  asCondition = false,
): Value {
  const report = new Report();
  const value = report.attempt(() => {
    const macros = new Macros(report);
    for (const [name, macro] of file.macros) macros.defined.set(name, macro);
    const input = new TokenReader(mendStrays(macros.expand([...scan({ name: '', text })]), report), report);
    const expression = input.recovering(() => {
      const whole = new ExpressionParser(input).expression();
      return input.atEnd ? whole : input.failExpecting(say.anOperator);
    });
    const scope = new Scope(report, {
      libraryNames: new Map(),
      skippedNames: new Set(),
      functionNames: new Set(),
    });
    scope.assume(file.program.globals, locals);
    const checker = new ExpressionChecker(scope);
    return expression && (asCondition ? checker.checkCondition(expression) : checker.check(expression));
  });
  if (!value || report.failed) throw new Problem(report.list()[0].message);
  return value;
}
