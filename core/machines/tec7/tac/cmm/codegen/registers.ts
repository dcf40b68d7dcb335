// Gives each temporary a register by colouring the graph of interference, or else leaves it on the stack.
import type { Procedure, Temp } from '../ir/ir';
import { Interference, type Group } from './interference';
import { legalise, RESULT, type Legalised } from './legalise';

/** G0 to G2 are lost in a call. A function that uses one of G3 to G11 must save it. */
export const FIRST_KEPT_REGISTER = 3;
const REGISTERS = Array.from({ length: 12 }, (_, register) => register);

export interface Allocation {
  readonly code: Procedure;
  readonly registers: ReadonlyMap<Temp, number>;
  readonly onStack: ReadonlySet<Temp>;
}

/** Those in `keptOnStack` get no register. */
export function allocateRegisters(procedure: Procedure, keptOnStack: readonly Temp[]): Allocation {
  const onStack = new Set(keptOnStack);
  // Reaching the stack takes registers too, so each spill needs a new try.
  for (;;) {
    const code = legalise(procedure, onStack);
    const { colours, spills } = colour(code);
    for (const temp of spills) onStack.add(temp);
    if (spills.length > 0) continue;
    const registers = new Map<Temp, number>();
    for (const [{ temps }, register] of colours) for (const temp of temps) registers.set(temp, register);
    return { code, registers, onStack };
  }
}

/** In the order of the code, and always the lowest register that is free, so that few need saving. */
function colour(code: Legalised): { colours: Map<Group, number>; spills: Temp[] } {
  const graph = new Interference(code);
  graph.coalesce();
  const result = graph.groupOf(RESULT);
  const colours = new Map([[result, 0]]);
  const spills: Temp[] = [];
  const canSpill = (temp: Temp): boolean => temp !== RESULT && !code.scratch.has(temp);

  for (const group of graph.groups) {
    if (group === result) continue;
    const rivals = [...group.neighbours].filter((neighbour) => colours.has(neighbour));
    const taken = new Set(rivals.map((rival) => colours.get(rival)));
    const lowest = group.outlivesCall ? FIRST_KEPT_REGISTER : 0;
    let register = REGISTERS.find((candidate) => candidate >= lowest && !taken.has(candidate));
    if (register === undefined) {
      const candidates = [group, ...rivals].filter((one) => one !== result && one.temps.some(canSpill));
      const victim = candidates.reduce((a, b) => (worthOf(b) < worthOf(a) ? b : a));
      for (const temp of victim.temps) if (canSpill(temp)) spills.push(temp);
      register = colours.get(victim);
      colours.delete(victim);
    }
    if (register !== undefined) colours.set(group, register);
  }
  return { colours, spills };
}

function worthOf({ weight, neighbours }: Group): number {
  return weight / neighbours.size;
}
