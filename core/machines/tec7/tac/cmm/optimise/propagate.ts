// Carries constants, copies and results forward to where they are used, and settles the branches that then can be.
import {
  instructionsOf,
  lastOf,
  predecessorsOf,
  tally,
  type Block,
  type Procedure,
  type Simple,
  type Temp,
} from '../ir/ir';
import { Facts, isSimple } from './facts';
import { fold, outcomeOf } from './fold';

/** `globals` has the values of those that never change, by label. */
export function propagate(procedure: Procedure, globals: ReadonlyMap<string, Simple>): void {
  const constants = fixedTemps(procedure);
  const fixed = (key: Temp | string): Simple | undefined =>
    typeof key === 'string' ? globals.get(key) : constants.get(key);
  const predecessors = predecessorsOf(procedure);
  const factsAfter = new Map<Block, Facts>();
  // Not before all is known: a block would gain a predecessor after it had trusted its only one.
  const shortcuts = new Map<Block, Block>();

  for (const block of procedure.blocks) {
    const before = predecessors(block);
    const facts = (before.length === 1 ? factsAfter.get(before[0])?.copy() : undefined) ?? new Facts(fixed);
    block.instructions = block.instructions.map((instruction) => {
      const simpler = fold(facts.substitute(instruction));
      facts.learn(simpler);
      return simpler;
    });
    factsAfter.set(block, facts);
    const next = knownNext(block, facts);
    if (next) shortcuts.set(block, next);
  }
  for (const [block, next] of shortcuts) {
    const { at } = lastOf(block);
    block.instructions.splice(-1, 1, { kind: 'jump', operands: [], at });
    block.successors = [next];
  }
}

/** Where its own branch must go; or the branch that it jumps to, such as a loop's first test. */
function knownNext(block: Block, facts: Facts): Block | undefined {
  const jumps = lastOf(block).kind === 'jump';
  const deciding = jumps ? block.successors[0] : block;
  if (jumps && deciding.instructions.length > 1) return undefined;
  const outcome = outcomeOf(facts.substitute(lastOf(deciding)));
  return outcome === undefined ? undefined : deciding.successors[outcome];
}

/** Temporaries that are assigned once, a constant or a parameter that never is. */
function fixedTemps(procedure: Procedure): Map<Temp, Simple> {
  const instructions = instructionsOf(procedure);
  const parameters = new Set(procedure.parameters);
  const assignments = tally([...instructions.map(({ target }) => target), ...parameters]);
  const fixed = new Map<Temp, Simple>();
  for (const { kind, target, operands } of instructions) {
    if (kind !== 'copy' || !target || assignments.get(target) !== 1) continue;
    const [source] = operands;
    const isFixed = source.kind !== 'temp' || (parameters.has(source) && assignments.get(source) === 1);
    if (isSimple(source) && isFixed) fixed.set(target, source);
  }
  return fixed;
}
