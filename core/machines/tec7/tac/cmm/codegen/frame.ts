// Decides where everything of a function lives. From high addresses to low, a frame is:
//
//   arguments, the last first | return address | FP | slots | saved registers | arguments for the next call
//
// Only what is needed is there. An interrupt function also has G0 to G2, above FP.
import { calls, instructionsOf, tempIn, type Procedure, type Temp } from '../ir/ir';
import type { FunctionDefinition } from '../semantics/program';
import { frequencyOf, Interference } from './interference';
import { allocateRegisters, FIRST_KEPT_REGISTER, type Allocation } from './registers';

export interface Frame extends Allocation {
  /** Every local is in the slot that its scope gives it. */
  readonly isPlain?: boolean;
  readonly hasFramePointer: boolean;
  /** Of the temporaries on the stack that are not parameters, from 0. */
  readonly slots: ReadonlyMap<Temp, number>;
  readonly slotCount: number;
  readonly saved: readonly number[];
}

/** TacOS looks into frames with this. */
const GIVES_FRAME_POINTER = '__fp';

/** In states. */
const COST = {
  stackAccess: 7,
  stackOperand: 3,
  savingRegister: 10,
  framePointer: 14,
  savedByFramePointer: 2,
};
/** Each access through FP is also a word shorter, and FP takes three words to set up. */
const ACCESSES_TO_PAY_FOR_FRAME_POINTER = 4;

/** Every variable has a slot, so that the code reads like the source. */
export function plainFrame(procedure: Procedure): Frame {
  const temps = instructionsOf(procedure).flatMap(({ target, operands }) => [
    target,
    ...operands.map(tempIn),
  ]);
  const variables = [...new Set(temps)].flatMap((temp) => (temp?.variable ? temp : []));
  const allocation = allocateRegisters(procedure, variables);
  return { ...layOut(procedure, allocation, true, scopeDepthOf(procedure.definition)), isPlain: true };
}

/** The fastest frame of at most so many words, or failing that the smallest. */
export function optimisedFrame(procedure: Procedure, mostWords: number): Frame {
  const gains = gainsOfRegisters(procedure);
  const attempt = (leastGain: number): Frame => {
    const notWorthIt = procedure.parameters.filter((temp) => (gains.get(temp) ?? 0) <= leastGain);
    const allocation = allocateRegisters(
      procedure,
      readsOwnFrame(procedure) ? procedure.parameters : notWorthIt,
    );
    const frame = layOut(procedure, allocation, readsOwnFrame(procedure));
    return wordsOf(frame) < mostWords && paysForFramePointer(frame)
      ? { ...frame, hasFramePointer: true }
      : frame;
  };
  let frame = attempt(COST.stackAccess);
  if (frame.saved.length === 0 || procedure.parameters.length === 0) return frame;

  // Registers have a price now. Parameters are on the stack already, so those that gain least go back there.
  const price = COST.stackAccess + COST.savingRegister;
  const dearer = procedure.parameters.map((temp) => gains.get(temp) ?? 0).filter((gain) => gain > price);
  for (const leastGain of [price, ...dearer.sort((a, b) => a - b).slice(-8)]) {
    frame = attempt(leastGain);
    if (wordsOf(frame) <= mostWords) break;
  }
  return frame;
}

export function wordsOf({ hasFramePointer, slotCount, saved }: Frame): number {
  return Number(hasFramePointer) + slotCount + saved.length;
}

/** The most locals that are in scope at once, not counting parameters. */
export function scopeDepthOf({ locals }: FunctionDefinition): number {
  return locals.reduce((most, { isParameter, index }) => (isParameter ? most : Math.max(most, index + 1)), 0);
}

/** With `scopedSlots`, variables have the first so many slots, by their scopes. */
function layOut(
  procedure: Procedure,
  allocation: Allocation,
  hasFramePointer: boolean,
  scopedSlots = 0,
): Frame {
  const slots = new Map<Temp, number>();
  let slotCount = scopedSlots;
  let graph: Interference | undefined;
  for (const temp of allocation.onStack) {
    if (temp.variable?.isParameter) continue;
    let slot = scopedSlots > 0 ? temp.variable?.index : undefined;
    if (slot === undefined) {
      graph ??= new Interference(procedure);
      const taken = new Set([...graph.groupOf(temp).neighbours].map(({ temps }) => slots.get(temps[0])));
      for (slot = scopedSlots; taken.has(slot);) slot++;
    }
    slots.set(temp, slot);
    slotCount = Math.max(slotCount, slot + 1);
  }
  const saved = [...new Set(allocation.registers.values())].filter(
    (register) => register >= FIRST_KEPT_REGISTER,
  );
  return { ...allocation, hasFramePointer, slots, slotCount, saved: saved.sort((a, b) => a - b) };
}

function readsOwnFrame(procedure: Procedure): boolean {
  const { isInterrupt, variadic } = procedure.definition.routine.signature;
  return isInterrupt || variadic || calls(procedure, GIVES_FRAME_POINTER);
}

/** The states that each temporary would save in a register. Less where an instruction can take it from the stack. */
function gainsOfRegisters({ blocks }: Procedure): Map<Temp, number> {
  const gains = new Map<Temp, number>();
  for (const block of blocks) {
    const gain = (temp: Temp | undefined, states: number): void => {
      if (temp) gains.set(temp, (gains.get(temp) ?? 0) + states * frequencyOf(block));
    };
    for (const { kind, target, operands } of block.instructions) {
      gain(target, COST.stackAccess);
      operands.forEach((operand, i) => {
        const mustLoad =
          operand.kind === 'memory' || (i === 0 && ['branch', 'store', 'argument'].includes(kind));
        gain(tempIn(operand), mustLoad ? COST.stackAccess : COST.stackOperand);
      });
    }
  }
  return gains;
}

function paysForFramePointer({ code }: Frame): boolean {
  const accesses = code.blocks.flatMap((block) =>
    block.instructions
      .filter(({ operands }) => operands.some(({ kind }) => kind === 'slot'))
      .map(() => frequencyOf(block)),
  );
  const saving = COST.savedByFramePointer * accesses.reduce((sum, frequency) => sum + frequency, 0);
  return saving > COST.framePointer || accesses.length > ACCESSES_TO_PAY_FOR_FRAME_POINTER + 1;
}
