// Tidies the graph of blocks: no jump to a jump, no block that cannot be reached, and no needless cut.
import { lastOf, predecessorsOf, type Block, type Procedure } from '../ir/ir';

export function simplifyJumps(procedure: Procedure): void {
  skipEmptyBlocks(procedure);
  dropUnreachable(procedure);
  joinBlocks(procedure);
}

function skipEmptyBlocks({ blocks }: Procedure): void {
  const isEmpty = (block: Block): boolean => block.instructions.length === 1 && lastOf(block).kind === 'jump';
  const destinationOf = (start: Block): Block => {
    const passed = new Set<Block>();
    let block = start;
    // An endless loop may be nothing but jumps.
    for (; isEmpty(block) && !passed.has(block); block = block.successors[0]) passed.add(block);
    for (const empty of passed) empty.successors = [block];
    return block;
  };
  for (const block of blocks) {
    const successors = block.successors.map(destinationOf);
    if (successors.length === 2 && successors[0] === successors[1]) {
      block.instructions.splice(-1, 1, { kind: 'jump', operands: [], at: lastOf(block).at });
      successors.pop();
    }
    block.successors = successors;
  }
}

function dropUnreachable(procedure: Procedure): void {
  const reached = new Set([procedure.blocks[0]]);
  for (const block of reached) for (const next of block.successors) reached.add(next);
  procedure.blocks = procedure.blocks.filter((block) => reached.has(block));
}

/** A block takes in one that only it jumps to. */
function joinBlocks(procedure: Procedure): void {
  const predecessors = predecessorsOf(procedure);
  const taken = new Set<Block>();
  for (const block of procedure.blocks) {
    while (!taken.has(block) && lastOf(block).kind === 'jump') {
      const [next] = block.successors;
      if (next === block || predecessors(next).length > 1) break;
      block.instructions.pop();
      for (const instruction of next.instructions) block.instructions.push(instruction);
      block.successors = next.successors;
      taken.add(next);
    }
  }
  procedure.blocks = procedure.blocks.filter((block) => !taken.has(block));
}
