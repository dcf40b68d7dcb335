import { wrap } from '../../parts/machine/cells';
import {
  Place,
  plainAccess,
  type AluOperator,
  type Datapath,
  type Store,
} from '../../parts/machine/datapath';
import { text, type Text } from '../../parts/text/language';
import { holds } from './alu';
import { STACK_REGISTER, type CometDesign } from './isa/design';
import { LENGTHS, Op, Svc, type Instruction } from './isa/instructions';
import type { Entry } from './journal';

/** What the journal does not keep. */
export interface Surroundings {
  /** Before the instruction. */
  readonly stackPointer: number;
  /** What a service wrote. */
  readonly stores: readonly Store[];
  /** It was the RET that ends the program. */
  readonly ended: boolean;
}

const OPERATORS: Partial<Record<Op, AluOperator>> = {
  [Op.MUL]: '×',
  [Op.DIV]: '÷',
  [Op.SLA]: '<<',
  [Op.SLL]: '<<',
  [Op.SRA]: '>>',
  [Op.SRL]: '>>',
};

const SERVICES: Readonly<Record<Svc, Text>> = {
  [Svc.IN]: text('A line is read into memory.', '1 行を主記憶に読み込みます。'),
  [Svc.OUT]: text('A line is written out.', '1 行を出力します。'),
  [Svc.RANDINT]: text('A random number is drawn for GR0.', 'GR0 に入れる乱数を作ります。'),
};

const NOWHERE_TO_RETURN = text(
  'There is nowhere to return to, so the program ends.',
  '戻り先がないので、プログラムを終えます。',
);

export function wordsOf({ first, second }: Entry): number[] {
  return [first, second].slice(0, LENGTHS[first >> 8]);
}

export function stackRegisterOf(design: CometDesign): string {
  return design.gr8Sp ? `GR${STACK_REGISTER}` : 'SP';
}

export function reportFetch(datapath: Datapath, address: number, words: readonly number[]): void {
  words.forEach((word, i) => datapath.fetch(plainAccess(address + i, word), wrap(address + i + 1, 16)));
}

/** The execute phase, from what the CPU wrote in its journal. Both the log and a traced step come from this. */
export function reportExecution(
  datapath: Datapath,
  design: CometDesign,
  instruction: Instruction,
  entry: Entry,
  { stackPointer, stores, ended }: Surroundings,
): void {
  const { op, form } = instruction;
  const { effective, before, after, flags } = entry;
  const register = `GR${(entry.first >> 4) & 15}`;
  const via = form.includes('adr') ? reportAddress(datapath, design, entry) : Place.SECOND;
  const stack = stackRegisterOf(design);
  const moved = (distance: number): number => wrap(stackPointer + distance, design.gr8Sp ? design.bits : 16);
  const push = (from: string, value: number): void =>
    datapath.push(stack, from, plainAccess(moved(-1), value));
  const pop = (to: string, value: number, becomes: number): void =>
    datapath.pop({ place: stack, value: moved(1) }, to, plainAccess(stackPointer, value), becomes);

  if (op <= Op.SRL) reportCalculation(datapath, design, instruction, entry, via);
  else if (op === Op.ST) datapath.write(via, register, plainAccess(effective, before));
  else if (op === Op.LAD) datapath.copy(via, register, after);
  else if (op <= Op.JOV) {
    if (op !== Op.JUMP) datapath.condition(flags, holds(op, flags));
    if (holds(op, flags)) datapath.copy(via, 'PC', effective, wrap(effective, 16));
  } else if (op === Op.PUSH) push(via, effective);
  else if (op === Op.POP) pop(register, after, after);
  else if (op === Op.CALL) {
    push('PC', entry.address + 2);
    datapath.copy(via, 'PC', effective, wrap(effective, 16));
  } else if (op === Op.RET && ended) {
    datapath.service(NOWHERE_TO_RETURN, []);
    datapath.set('PC', entry.address);
  } else if (op === Op.RET) pop('PC', entry.next, wrap(entry.next, 16));
  else if (op <= Op.SETL) datapath.set(register, after);
  else if (op === Op.SVC) datapath.service(SERVICES[effective as Svc], stores);
}

/** Returns the place that has the effective address. */
function reportAddress(
  datapath: Datapath,
  { bits }: CometDesign,
  { first, second, effective }: Entry,
): string {
  const x = first & 15;
  if (x === 0 && effective === second) return Place.SECOND;
  const index = x === 0 ? undefined : { place: `GR${x}`, value: wrap(effective - second, bits) };
  datapath.address(effective, { place: Place.SECOND, value: second }, index);
  return Place.ADDRESS;
}

function reportCalculation(
  datapath: Datapath,
  { bits }: CometDesign,
  { op, form, operator }: Instruction,
  { first, effective, before, operand, after, flags }: Entry,
  via: string,
): void {
  const register = `GR${(first >> 4) & 15}`;
  const to = op === Op.LD ? register : Place.RIGHT;
  if (form === 'r1,r2') datapath.copy(`GR${first & 15}`, to, operand);
  else if (op <= Op.DIV) datapath.read(via, to, plainAccess(effective, operand));
  else datapath.copy(via, to, operand);

  if (op !== Op.LD) {
    const compares = op === Op.CPA || op === Op.CPL;
    const result = compares ? wrap(before - operand, bits) : after;
    datapath.calculate(operator ?? OPERATORS[op] ?? '+', { place: register, value: before }, operand, result);
    if (!compares) datapath.copy(Place.RESULT, register, after);
  }
  datapath.flags(flags);
}
