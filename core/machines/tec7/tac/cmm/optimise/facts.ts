import {
  tempIn,
  type Instruction,
  type Memory,
  type Operand,
  type Operator,
  type Simple,
  type Temp,
} from '../ir/ir';
import { toWord } from '../semantics/constants';

/** `holder` has the value of one operand, or of an operator on two. */
interface Fact {
  readonly holder: Simple;
  readonly operator?: Operator;
  readonly operands: readonly Operand[];
}

/** The oldest are forgotten, which keeps the time linear in a function's length. */
const MOST_FACTS = 24;

/** What is known at one point of a run of instructions that can only be entered at the top. */
export class Facts {
  constructor(
    /** What holds everywhere: the values of temporaries and of globals, by label, that never change. */
    private readonly fixed: (key: Temp | string) => Simple | undefined,
    private facts: readonly Fact[] = [],
  ) {}

  copy(): Facts {
    return new Facts(this.fixed, this.facts);
  }

  /** The same instruction, with the simplest operands that are known to be equal. */
  substitute(instruction: Instruction): Instruction {
    const operands = instruction.operands.map((operand, i) => {
      if (operand.kind !== 'memory') return operand.kind === 'temp' ? this.valueOf(operand) : operand;
      const place = this.placeOf(operand);
      return instruction.kind === 'store' && i === 1 ? place : (this.contentOf(place) ?? place);
    });
    const earlier = instruction.kind === 'operate' ? this.find(instruction.operator, operands) : undefined;
    const { target, at } = instruction;
    return earlier ? { kind: 'copy', target, operands: [earlier], at } : { ...instruction, operands };
  }

  learn(instruction: Instruction): void {
    const { kind, target, operands } = instruction;
    // Any store may be to any place. After a call, it is cheaper to work a value out again than to keep it.
    if (kind === 'store') this.forget((fact) => fact.operands.some((operand) => operand.kind === 'memory'));
    if (kind === 'call')
      this.forget((fact) => fact.holder.kind === 'temp' || fact.operands[0].kind === 'memory');
    if (target)
      this.forget(
        (fact) => fact.holder === target || fact.operands.some((operand) => tempIn(operand) === target),
      );
    if (target && operands.some((operand) => tempIn(operand) === target)) return;

    const [first, second] = operands;
    if (kind === 'operate' && target) this.add({ holder: target, operator: instruction.operator, operands });
    if (kind === 'copy' && target)
      this.add(isSimple(first) ? { holder: first, operands: [target] } : { holder: target, operands });
    if (kind === 'store' && isSimple(first) && second.kind === 'memory' && !second.isByte)
      this.add({ holder: first, operands: [second] });
  }

  private valueOf(temp: Temp): Simple {
    return this.fixed(temp) ?? this.find(undefined, [temp]) ?? temp;
  }

  private placeOf(place: Memory): Memory {
    const base = place.base && this.valueOf(place.base);
    if (base?.kind === 'temp') return { ...place, base };
    if (!base || place.isByte || typeof place.offset === 'string') return place;
    if (base.kind === 'number') return { kind: 'memory', offset: toWord(base.value + place.offset) };
    // The assembler cannot add to a label.
    return place.offset === 0 ? { kind: 'memory', offset: base.label } : place;
  }

  private contentOf(place: Memory): Simple | undefined {
    const fixed = !place.base && typeof place.offset === 'string' ? this.fixed(place.offset) : undefined;
    return fixed ?? this.find(undefined, [place]);
  }

  private find(operator: Operator | undefined, operands: readonly Operand[]): Simple | undefined {
    const matches = (fact: Fact): boolean =>
      fact.operator === operator && fact.operands.every((operand, i) => isSame(operand, operands[i]));
    return this.facts.find(matches)?.holder;
  }

  private add(fact: Fact): void {
    this.facts = [...this.facts.slice(1 - MOST_FACTS), fact];
  }

  private forget(isStale: (fact: Fact) => boolean): void {
    if (this.facts.some(isStale)) this.facts = this.facts.filter((fact) => !isStale(fact));
  }
}

export function isSimple(operand: Operand): operand is Simple {
  return operand.kind !== 'memory' && operand.kind !== 'slot';
}

function isSame(a: Operand, b: Operand): boolean {
  if (a.kind === 'number' && b.kind === 'number') return a.value === b.value;
  if (a.kind === 'address' && b.kind === 'address') return a.label === b.label;
  if (a.kind === 'memory' && b.kind === 'memory')
    return a.base === b.base && a.offset === b.offset && a.isByte === b.isByte;
  return a === b;
}
