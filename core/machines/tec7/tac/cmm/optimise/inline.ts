// Puts a copy of a small function in the place of a call to it. A call costs the TaC some 30 states.
import {
  instructionsOf,
  lastOf,
  newTemp,
  type Block,
  type Call,
  type Instruction,
  type Operand,
  type Procedure,
  type Temp,
} from '../ir/ir';

/** A function that calls no other, as it is after optimisation. */
export interface Inlinable {
  readonly procedure: Procedure;
  readonly size: number;
  /** It is private and named only once, so its own code can go. */
  readonly isUsedOnce: boolean;
}

/** In instructions. The first is about what a call takes. */
const LARGEST = { anywhere: 5, inLoop: 24, usedOnce: 100 };
const MOST_GROWTH = 400;

export function inlinable(procedure: Procedure, isUsedOnce: boolean): Inlinable | undefined {
  const { variadic, isInterrupt } = procedure.definition.routine.signature;
  const instructions = instructionsOf(procedure);
  if (variadic || isInterrupt || instructions.some(({ kind }) => kind === 'call')) return undefined;
  return { procedure, size: instructions.length, isUsedOnce };
}

interface Site {
  readonly callee: Procedure;
  /** The callee's temporaries, and those that stand for them here. */
  readonly temps: Map<Temp, Temp>;
}

/** Returns the functions that were copied in. */
export function inlineCalls(procedure: Procedure, candidates: ReadonlyMap<string, Inlinable>): Procedure[] {
  const sites = chooseSites(procedure, candidates);
  const blocks: Block[] = [];
  for (const original of procedure.blocks) {
    const { instructions, successors, loopDepth } = original;
    let block = original;
    block.instructions = [];
    blocks.push(block);
    for (const instruction of instructions) {
      const site = 'call' in instruction ? sites.get(instruction.call) : undefined;
      const { operands, at } = instruction;
      if (!site) block.instructions.push(instruction);
      else if (instruction.kind === 'argument') {
        const target = rename(site.callee.parameters[instruction.index], site);
        block.instructions.push({ kind: 'copy', target, operands, at });
      } else {
        const after: Block = { instructions: [], successors, loopDepth };
        const body = copyBody(site, instruction, after);
        block.instructions.push({ kind: 'jump', operands: [], at });
        block.successors = [body[0]];
        blocks.push(...body, after);
        block = after;
      }
    }
  }
  procedure.blocks = blocks;
  return [...sites.values()].map(({ callee }) => callee);
}

function chooseSites({ blocks }: Procedure, candidates: ReadonlyMap<string, Inlinable>): Map<Call, Site> {
  const sites = new Map<Call, Site>();
  let growth = 0;
  for (const { instructions, loopDepth } of blocks) {
    for (const instruction of instructions) {
      if (instruction.kind !== 'call') continue;
      const candidate = candidates.get(instruction.call.label);
      if (!candidate || growth > MOST_GROWTH) continue;
      const largest = candidate.isUsedOnce
        ? LARGEST.usedOnce
        : loopDepth > 0
          ? LARGEST.inLoop
          : LARGEST.anywhere;
      if (candidate.size > largest) continue;
      growth += candidate.size;
      sites.set(instruction.call, { callee: candidate.procedure, temps: new Map() });
    }
  }
  return sites;
}

function copyBody(site: Site, call: Instruction, after: Block): Block[] {
  const copies = new Map<Block, Block>();
  for (const block of site.callee.blocks) {
    const instructions = block.instructions.map((instruction) => ({
      ...instruction,
      target: instruction.target && rename(instruction.target, site),
      operands: instruction.operands.map((operand) => renameIn(operand, site)),
    }));
    copies.set(block, {
      instructions,
      successors: block.successors,
      loopDepth: block.loopDepth + after.loopDepth,
    });
  }
  for (const copy of copies.values()) {
    copy.successors = copy.successors.flatMap((next) => copies.get(next) ?? []);
    const { kind, operands, at } = lastOf(copy);
    if (kind !== 'return') continue;
    copy.instructions.pop();
    if (call.target && operands.length > 0)
      copy.instructions.push({ kind: 'copy', target: call.target, operands, at });
    copy.instructions.push({ kind: 'jump', operands: [], at });
    copy.successors = [after];
  }
  return [...copies.values()];
}

function rename(temp: Temp, { temps }: Site): Temp {
  const renamed = temps.get(temp) ?? newTemp();
  temps.set(temp, renamed);
  return renamed;
}

function renameIn(operand: Operand, site: Site): Operand {
  if (operand.kind === 'memory' && operand.base) return { ...operand, base: rename(operand.base, site) };
  return operand.kind === 'temp' ? rename(operand, site) : operand;
}
