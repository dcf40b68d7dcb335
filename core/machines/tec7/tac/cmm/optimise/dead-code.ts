// Removes instructions whose results are never read.
import type { Instruction, Procedure } from '../ir/ir';
import { Liveness } from '../ir/liveness';

export function removeDeadCode(procedure: Procedure): void {
  const liveness = new Liveness(procedure);
  for (const block of procedure.blocks) {
    const kept: Instruction[] = [];
    liveness.walkBack(block, (instruction, live) => {
      const { kind, target, operands } = instruction;
      const isUseless = target && (!live.has(target) || (kind === 'copy' && operands[0] === target));
      if (isUseless && kind !== 'call') return false;
      kept.push(isUseless ? { ...instruction, target: undefined } : instruction);
      return true;
    });
    block.instructions = kept.reverse();
  }
}
