// Checks a function's body.
import { habit } from '../syntax/parser-messages';
import type { Block, Declarator, Expression, Statement } from '../syntax/tree';
import type { ExpressionChecker } from './expression-checker';
import { say } from './messages';
import type { Evaluation, FunctionDefinition, Routine, Step } from './program';
import type { Scope } from './scope';
import { UNKNOWN, VOID } from './types';

type Of<Kind> = Statement & { kind: Kind };

export class StatementChecker {
  private loops = 0;

  constructor(
    private readonly routine: Routine,
    private readonly scope: Scope,
    private readonly expressions: ExpressionChecker,
  ) {}

  checkFunction(parameters: readonly Declarator[], { statements, end }: Block): FunctionDefinition {
    const { routine, scope } = this;
    const { signature } = routine;
    let body: Step[] = [];
    const locals = scope.inFunction(end, () => {
      parameters.forEach(({ name }, i) => scope.declareLocal(name, signature.parameters[i].type, true));
      body = statements.flatMap((statement) => this.check(statement));
    });
    const last = statements.findLast(({ kind }) => kind !== 'variables')?.kind;
    if (signature.result !== VOID && signature.result !== UNKNOWN && last !== 'return' && last !== 'faulty')
      scope.report.error(end, say.noLastReturn(routine.name));
    return { routine, locals, body, end };
  }

  private check(statement: Statement): Step[] {
    const { at } = statement;
    switch (statement.kind) {
      case 'block':
        return this.scope.inBlock(statement.end, () =>
          statement.statements.flatMap((inner) => this.check(inner)),
        );
      case 'variables':
        return statement.declarators.flatMap((declarator) => this.variable(declarator));
      case 'expression':
        return [this.evaluation(statement.expression)];
      case 'if': {
        const condition = this.condition(statement.condition);
        const then = this.check(statement.then);
        return [
          {
            kind: 'if',
            condition,
            then,
            otherwise: statement.otherwise ? this.check(statement.otherwise) : [],
          },
        ];
      }
      case 'for':
      case 'do':
        return this.scope.inBlock(statement.end, () => this.loop(statement));
      case 'return':
        return [this.return(statement)];
      case 'break':
      case 'continue':
        if (this.loops === 0) this.scope.report.error(at, say.outsideLoop(statement.kind));
        return [{ kind: statement.kind, at }];
      case 'empty':
      case 'faulty':
        return [];
    }
  }

  private variable(declarator: Declarator): Step[] {
    const { name, initial } = declarator;
    const type = this.scope.typeOfDeclarator(declarator);
    const variable = this.scope.declareLocal(name, type, false);
    if (!initial) return [];
    if (initial.kind === 'list' || initial.kind === 'array') {
      this.scope.report.error(initial.at, habit.storageInFunction);
      return [];
    }
    const value = this.expressions.checkAs(type, initial);
    const place = { kind: 'variable', variable, type } as const;
    return [{ kind: 'evaluate', at: name.at, value: { kind: 'assignment', place, value, type } }];
  }

  private loop(statement: Of<'for' | 'do'>): Step[] {
    const start = statement.start ? this.check(statement.start) : [];
    const condition = statement.condition && this.condition(statement.condition);
    const step = statement.step && this.evaluation(statement.step);
    this.loops++;
    const body = this.check(statement.body);
    this.loops--;
    return [
      ...start,
      { kind: 'loop', at: statement.at, testsFirst: statement.kind === 'for', condition, body, step },
    ];
  }

  private return({ value, at }: Of<'return'>): Step {
    const { name, signature } = this.routine;
    const { result } = signature;
    if (value && result === VOID) this.scope.report.error(value.at, say.returnsNothing(name));
    else if (value) return { kind: 'return', at, value: this.expressions.checkAs(result, value) };
    else if (result !== VOID && result !== UNKNOWN) this.scope.report.error(at, say.mustReturn(name, result));
    return { kind: 'return', at };
  }

  private evaluation(expression: Expression): Evaluation {
    const value = this.expressions.check(expression);
    if (value.kind === 'comparison' && value.operator === '==')
      this.scope.report.warn(expression.at, say.comparisonAsStatement);
    return { kind: 'evaluate', at: expression.at, value };
  }

  private condition(expression: Expression): Evaluation {
    return { kind: 'evaluate', at: expression.at, value: this.expressions.checkCondition(expression) };
  }
}
