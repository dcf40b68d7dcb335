// Two temporaries interfere if one is assigned while the other is live. They cannot then share a place.
import { tempsRead, type Block, type Procedure, type Temp } from '../ir/ir';
import { Liveness } from '../ir/liveness';

/** Temporaries that are to have one register. */
export interface Group {
  readonly temps: Temp[];
  readonly neighbours: Set<Group>;
  /** It needs a register that a call keeps. */
  outlivesCall: boolean;
  /** How often it is used, by a guess. */
  weight: number;
}

/** How often a block runs for each call of its function, by a guess. */
export function frequencyOf({ loopDepth }: Block): number {
  return 8 ** Math.min(loopDepth, 5);
}

export class Interference {
  /** In the order of the code. */
  private readonly groupsByTemp = new Map<Temp, Group>();
  private readonly copies: { readonly from: Temp; readonly to: Temp; readonly weight: number }[] = [];

  constructor(procedure: Procedure) {
    for (const block of procedure.blocks) {
      for (const instruction of block.instructions) {
        for (const temp of tempsRead(instruction).concat(instruction.target ?? []))
          this.groupOf(temp).weight += frequencyOf(block);
      }
    }
    const liveness = new Liveness(procedure);
    for (const block of procedure.blocks) {
      liveness.walkBack(block, ({ kind, target, operands }, live) => {
        if (!target) return true;
        // A copy leaves both with the same value, so that is no reason to keep them apart.
        const from = kind === 'copy' && operands[0].kind === 'temp' ? operands[0] : undefined;
        if (from) this.copies.push({ from, to: target, weight: frequencyOf(block) });
        for (const temp of live) {
          if (temp === target || temp === from) continue;
          separate(this.groupOf(temp), this.groupOf(target));
          if (kind === 'call') this.groupOf(temp).outlivesCall = true;
        }
        return true;
      });
    }
  }

  get groups(): Set<Group> {
    return new Set(this.groupsByTemp.values());
  }

  groupOf(temp: Temp): Group {
    let group = this.groupsByTemp.get(temp);
    if (!group)
      this.groupsByTemp.set(
        temp,
        (group = { temps: [temp], neighbours: new Set(), outlivesCall: false, weight: 0 }),
      );
    return group;
  }

  /** Joins the two sides of each copy that can go, the busiest first. */
  coalesce(): void {
    for (const { from, to } of this.copies.toSorted((a, b) => b.weight - a.weight)) {
      const [small, large] = [this.groupOf(from), this.groupOf(to)].sort((a, b) => sizeOf(a) - sizeOf(b));
      if (small === large || small.neighbours.has(large)) continue;
      for (const neighbour of small.neighbours) {
        neighbour.neighbours.delete(small);
        separate(neighbour, large);
      }
      for (const temp of small.temps) {
        large.temps.push(temp);
        this.groupsByTemp.set(temp, large);
      }
      large.outlivesCall ||= small.outlivesCall;
      large.weight += small.weight;
    }
  }
}

function separate(a: Group, b: Group): void {
  a.neighbours.add(b);
  b.neighbours.add(a);
}

function sizeOf({ temps, neighbours }: Group): number {
  return temps.length + neighbours.size;
}
