// A temporary is live where its value may yet be read.
import { predecessorsOf, tempsRead, type Block, type Instruction, type Procedure, type Temp } from './ir';

export class Liveness {
  private readonly atStart = new Map<Block, Set<Temp>>();

  /** Each read is followed backwards as far as the assignments that can reach it. */
  constructor(procedure: Procedure) {
    const predecessors = predecessorsOf(procedure);
    const assigned = new Map<Block, Set<Temp>>();
    const pending: [Block, Temp][] = [];
    for (const block of procedure.blocks) {
      const temps = new Set<Temp>();
      for (const instruction of block.instructions) {
        for (const temp of tempsRead(instruction)) if (!temps.has(temp)) pending.push([block, temp]);
        if (instruction.target) temps.add(instruction.target);
      }
      assigned.set(block, temps);
      this.atStart.set(block, new Set());
    }
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [block, temp] = next;
      const live = this.atStart.get(block);
      if (!live || live.has(temp)) continue;
      live.add(temp);
      for (const before of predecessors(block))
        if (!assigned.get(before)?.has(temp)) pending.push([before, temp]);
    }
  }

  before(block: Block): ReadonlySet<Temp> {
    return this.atStart.get(block) ?? new Set();
  }

  /** Visits a block's instructions from the last, each with what is live after it. One that `visit` refuses counts as gone. */
  walkBack(block: Block, visit: (instruction: Instruction, live: ReadonlySet<Temp>) => boolean): void {
    const live = new Set<Temp>();
    for (const next of block.successors) for (const temp of this.before(next)) live.add(temp);
    for (const instruction of block.instructions.toReversed()) {
      if (!visit(instruction, live)) continue;
      if (instruction.target) live.delete(instruction.target);
      for (const temp of tempsRead(instruction)) live.add(temp);
    }
  }
}
