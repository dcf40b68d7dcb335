// The fifth stage. Each pass is simple, and makes work for the others.
import type { Procedure, Simple } from '../ir/ir';
import { combineCopies, combineLoads } from './combine';
import { removeDeadCode } from './dead-code';
import { simplifyJumps } from './jumps';
import { propagate } from './propagate';

/** A fixed number keeps the time linear, and a third finds next to nothing. */
const ROUNDS = 2;

/** `globals` has the values of those that never change, by label. */
export function optimise(procedure: Procedure, globals: ReadonlyMap<string, Simple>): void {
  simplifyJumps(procedure);
  for (let round = 0; round < ROUNDS; round++) {
    combineCopies(procedure);
    propagate(procedure, globals);
    removeDeadCode(procedure);
    simplifyJumps(procedure);
  }
  combineCopies(procedure);
  combineLoads(procedure);
}
