// The fourth stage: a checked function becomes a procedure in the intermediate form.
import { toWord } from '../semantics/constants';
import {
  labelOf,
  type Evaluation,
  type FunctionDefinition,
  type Local,
  type Place,
  type Risk,
  type Step,
  type Value,
} from '../semantics/program';
import { elementBytes, VOID, WORD_BYTES } from '../semantics/types';
import type { Position } from '../syntax/position';
import {
  newTemp,
  numberOperand,
  type Action,
  type Block,
  type Memory,
  type Operand,
  type Operator,
  type Procedure,
  type Simple,
  type Temp,
} from './ir';

export interface LoweringOptions {
  /** That saves a jump in every round, but is harder to read. */
  readonly testsAtBottom: boolean;
  /** Only for plain code, since the optimiser would move and merge what is marked. */
  readonly marksRisks: boolean;
  labelOfString(bytes: readonly number[]): string;
}

export function lower(definition: FunctionDefinition, options: LoweringOptions): Procedure {
  return new Lowering(definition, options).procedure();
}

class Lowering {
  private readonly temps = new Map<Local, Temp>();
  private readonly loops: { readonly break: Block; readonly continue: Block }[] = [];
  private readonly blocks: Block[] = [];
  /** The one being filled. There is none after a jump, and what cannot be reached is dropped. */
  private current: Block | undefined;
  private readonly reached = new Set<Block>();
  private loopDepth = 0;
  private at: Position;

  constructor(
    private readonly definition: FunctionDefinition,
    private readonly options: LoweringOptions,
  ) {
    this.at = definition.routine.at;
  }

  procedure(): Procedure {
    const { definition, blocks } = this;
    const parameters = definition.locals
      .filter((local) => local.isParameter)
      .map((local) => this.tempOf(local));
    const entry = this.newBlock();
    this.reached.add(entry);
    this.begin(entry);
    this.steps(definition.body);
    this.at = definition.end;
    this.end({ kind: 'return' }, [], []);
    return { definition, parameters, blocks };
  }

  private steps(steps: readonly Step[]): void {
    for (const step of steps) {
      if (step.kind !== 'if') this.at = step.at;
      if (step.kind === 'evaluate') this.value(step.value);
      else if (step.kind === 'if') this.if(step);
      else if (step.kind === 'loop') this.loop(step);
      else if (step.kind === 'return')
        this.end({ kind: 'return' }, step.value ? [this.value(step.value)] : [], []);
      else this.jump(this.loops[this.loops.length - 1][step.kind]);
    }
  }

  private if({ condition, then, otherwise }: Step & { kind: 'if' }): void {
    const [yes, no, after] = [this.newBlock(), this.newBlock(), this.newBlock()];
    this.test(condition, yes, otherwise.length > 0 ? no : after);
    this.begin(yes);
    this.steps(then);
    this.jump(after);
    this.begin(no);
    this.steps(otherwise);
    this.begin(after);
  }

  private loop({ at, testsFirst, condition, body, step }: Step & { kind: 'loop' }): void {
    const after = this.newBlock();
    this.loopDepth++;
    const [test, start, next] = [this.newBlock(), this.newBlock(), this.newBlock()];
    const firstTestedAt = this.blocks.length;
    if (testsFirst) {
      this.begin(test);
      this.test(condition, start, after);
    }
    const bodyAt = this.blocks.length;
    this.loops.push({ break: after, continue: next });
    this.begin(start);
    this.steps(body);
    this.loops.pop();
    this.begin(next);
    this.at = step?.at ?? condition?.at ?? at;
    if (step) this.value(step.value);
    if (testsFirst) this.jump(test);
    else this.test(condition, start, after);
    if (this.options.testsAtBottom)
      for (const block of this.blocks.splice(firstTestedAt, bodyAt - firstTestedAt)) this.blocks.push(block);
    this.loopDepth--;
    this.begin(after);
  }

  private test(condition: Evaluation | undefined, yes: Block, no: Block): void {
    if (!condition) return this.jump(yes);
    this.at = condition.at;
    this.branch(condition.value, yes, no);
  }

  private branch(condition: Value, yes: Block, no: Block): void {
    if (condition.kind === 'number') return this.jump(condition.value === 0 ? no : yes);
    if (condition.kind === 'not') return this.branch(condition.operand, no, yes);
    if (condition.kind === 'and' || condition.kind === 'or') {
      const second = this.newBlock();
      if (condition.kind === 'and') this.branch(condition.left, second, no);
      else this.branch(condition.left, yes, second);
      this.begin(second);
      return this.branch(condition.right, yes, no);
    }
    const compares = condition.kind === 'comparison';
    const operands = compares
      ? [this.value(condition.left), this.value(condition.right)]
      : [this.value(condition), numberOperand(0)];
    this.end({ kind: 'branch', comparison: compares ? condition.operator : '!=' }, operands, [yes, no]);
  }

  /**
   * A variable is not read until its operand is used. So `g + f()` sees what `f` did to `g`, as it
   * does with the original compiler.
   */
  private value(value: Value): Operand {
    switch (value.kind) {
      case 'number':
        return numberOperand(value.value);
      case 'address':
        return { kind: 'address', label: labelOf(value.of) };
      case 'string':
        return { kind: 'address', label: this.options.labelOfString(value.bytes) };
      case 'variable':
        return this.place(value);
      case 'element':
      case 'field':
        return this.copy(this.place(value));
      case 'arithmetic': {
        const { operator, left, right, written } = value;
        const divides = operator === '/' || operator === '%' || written !== undefined;
        return this.operate(operator, this.value(left), this.value(right), divides ? value : undefined);
      }
      case 'ord':
        return this.value(value.operand);
      case 'not':
        return this.operate('^', this.value(value.operand), numberOperand(1));
      case 'comparison':
      case 'and':
      case 'or':
        return this.truthOf(value);
      case 'sequence':
        this.value(value.left);
        return this.value(value.right);
      case 'assignment':
        return this.assign(this.value(value.value), this.place(value.place));
      case 'call':
        return this.call(value);
    }
  }

  private place(place: Place): Temp | Memory {
    if (place.kind === 'variable') {
      const { variable } = place;
      return variable.kind === 'local'
        ? this.tempOf(variable)
        : { kind: 'memory', offset: labelOf(variable) };
    }
    if (place.kind === 'field') return this.wordAt(this.value(place.struct), place.offset, place);

    const [array, index] = [this.value(place.array), this.value(place.index)];
    if (elementBytes(place.type) === 1)
      return { kind: 'memory', base: this.operate('+', array, index, place), offset: 0, isByte: true };
    if (index.kind === 'number') return this.wordAt(array, toWord(index.value * WORD_BYTES), place);
    return { kind: 'memory', base: this.operate('index', array, index, place), offset: 0 };
  }

  private wordAt(reference: Operand, offset: number, risk: Risk): Memory {
    return { kind: 'memory', base: this.inTemp(reference), offset, ...this.marked(risk) };
  }

  private marked(risk: Risk | undefined): { readonly risk?: Risk } {
    return risk && this.options.marksRisks ? { risk } : {};
  }

  private assign(value: Operand, place: Temp | Memory): Simple {
    // The result must not follow what later happens to a variable.
    const result =
      value.kind === 'memory' || value.kind === 'slot' || (value.kind === 'temp' && value.variable)
        ? this.copy(value)
        : value;
    if (place.kind === 'temp') this.add({ kind: 'copy' }, [result], place);
    else this.add({ kind: 'store' }, [result, place]);
    return result;
  }

  private call({ callee, arguments: given, type }: Value & { kind: 'call' }): Operand {
    const call = { label: labelOf(callee), count: given.length };
    for (let index = given.length - 1; index >= 0; index--)
      this.add({ kind: 'argument', call, index }, [this.value(given[index])]);
    const result = type === VOID ? undefined : newTemp();
    this.add({ kind: 'call', call }, [], result);
    return result ?? numberOperand(0);
  }

  private truthOf(condition: Value): Temp {
    const [result, yes, no, after] = [newTemp(), this.newBlock(), this.newBlock(), this.newBlock()];
    this.branch(condition, yes, no);
    for (const block of [yes, no]) {
      this.begin(block);
      this.add({ kind: 'copy' }, [numberOperand(Number(block === yes))], result);
      this.jump(after);
    }
    this.begin(after);
    return result;
  }

  private operate(operator: Operator, left: Operand, right: Operand, risk?: Risk): Temp {
    const target = newTemp();
    this.add({ kind: 'operate', operator, ...this.marked(risk) }, [left, right], target);
    return target;
  }

  private copy(source: Operand): Temp {
    const target = newTemp();
    this.add({ kind: 'copy' }, [source], target);
    return target;
  }

  private inTemp(operand: Operand): Temp {
    return operand.kind === 'temp' ? operand : this.copy(operand);
  }

  private tempOf(local: Local): Temp {
    const temp = this.temps.get(local) ?? newTemp(local);
    this.temps.set(local, temp);
    return temp;
  }

  private add(action: Action, operands: readonly Operand[], target?: Temp): void {
    this.current?.instructions.push({ ...action, operands, target, at: this.at });
  }

  private newBlock(): Block {
    return { instructions: [], successors: [], loopDepth: this.loopDepth };
  }

  /** The block before falls into it. */
  private begin(block: Block): void {
    this.jump(block);
    if (!this.reached.has(block)) return;
    this.blocks.push(block);
    this.current = block;
  }

  private jump(block: Block): void {
    this.end({ kind: 'jump' }, [], [block]);
  }

  private end(action: Action, operands: readonly Operand[], successors: Block[]): void {
    if (!this.current) return;
    this.add(action, operands);
    this.current.successors = successors;
    for (const block of successors) this.reached.add(block);
    this.current = undefined;
  }
}
