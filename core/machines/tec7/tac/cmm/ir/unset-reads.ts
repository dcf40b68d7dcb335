// A local that is live at a function's entry can be read before anything has set it.
import { say } from '../semantics/messages';
import { isReference } from '../semantics/types';
import type { Position } from '../syntax/position';
import type { Report } from '../syntax/report';
import { tempsRead, type Block, type Procedure, type Temp } from './ir';
import { Liveness } from './liveness';

export function warnOfUnsetReads(procedure: Procedure, report: Report): void {
  const liveness = new Liveness(procedure);
  const [entry] = procedure.blocks;
  for (const temp of liveness.before(entry)) {
    const { variable } = temp;
    if (!variable || variable.isParameter) continue;
    const statement = firstUnsetRead(temp, entry, liveness) ?? variable.at;
    const read = variable.reads.find(
      ({ line, start }) => line > statement.line || (line === statement.line && start >= statement.start),
    );
    const message = isReference(variable.type) ? say.unsetReference : say.unsetRead;
    report.warn(read ?? statement, message(variable.name));
  }
}

/** Where it is live a read comes before any assignment, on some way on. */
function firstUnsetRead(temp: Temp, entry: Block, liveness: Liveness): Position | undefined {
  const blocks = new Set([entry]);
  for (const block of blocks) {
    const read = block.instructions.find((instruction) => tempsRead(instruction).includes(temp));
    if (read) return read.at;
    for (const next of block.successors) if (liveness.before(next).has(temp)) blocks.add(next);
  }
  return undefined;
}
