import { Op } from '../../isa/instructions';
import {
  type Block,
  decode,
  type Decoded,
  fallsThrough,
  isTransfer,
  isTranslatable,
  sizeOf,
  targetOf,
  usesMemory,
} from './decode';
import type { RegionSource } from './region-source';

/** Both are in instructions. */
export interface RegionLimits {
  /** The `Executor` finishes a block that is left, or that there is no time for. */
  readonly longestBlock: number;
  /** The engine's time to compile grows faster than the size. */
  readonly largestRegion: number;
}

/** The code that can be reached from `start`, nearest first, in blocks by rising address. */
export function findRegion(start: number, source: RegionSource, limits: RegionLimits): Block[] {
  const instructions = new Map<number, Decoded>();
  const leaders = new Set([start]);
  // A Set's iterator also visits what is added meanwhile.
  for (const leader of leaders) {
    for (let address = leader; !instructions.has(address) && instructions.size < limits.largestRegion;) {
      const first = source.firstWord(address);
      if (first === undefined) break;
      if (!isTranslatable(first)) break;
      const instruction = decode(address, first, sizeOf(first) > 2 ? source.secondWord(address) : undefined);
      const { op, next } = instruction;
      instructions.set(address, instruction);
      if (usesMemory(instruction) && source.mayRestart(address)) leaders.add(address);
      const target = targetOf(instruction);
      if (target !== undefined) leaders.add(target);
      // A call comes back, and most ports are reached by the `Executor`.
      if (op === Op.CALL || isTransfer(op)) leaders.add(next);
      if (!fallsThrough(instruction)) break;
      if (next >> 8 !== address >> 8) leaders.add(next);
      address = next;
    }
  }
  return splitIntoBlocks(instructions, leaders, limits.longestBlock);
}

function splitIntoBlocks(
  instructions: ReadonlyMap<number, Decoded>,
  leaders: Set<number>,
  longestBlock: number,
): Block[] {
  const blocks: Block[] = [];
  for (const leader of leaders) {
    const block: Decoded[] = [];
    for (let last = instructions.get(leader); last; last = instructions.get(last.next)) {
      block.push(last);
      if (!fallsThrough(last)) break;
      if (block.length === longestBlock) leaders.add(last.next);
      if (leaders.has(last.next)) break;
    }
    if (block.length > 0) blocks.push(block);
  }
  return blocks.sort(([a], [b]) => a.address - b.address);
}
