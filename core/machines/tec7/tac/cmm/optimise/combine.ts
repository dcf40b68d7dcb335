// Makes one instruction of two, where a temporary only carries a value from the first to the second.
import { instructionsOf, tally, tempsRead, type Instruction, type Procedure, type Temp } from '../ir/ir';

type Rule = (first: Instruction, second: Instruction, carrier: Temp) => Instruction | undefined;

/** `t = a + b; x = t` becomes `x = a + b`. */
export function combineCopies(procedure: Procedure): void {
  combine(procedure, (first, second, carrier) =>
    second.kind === 'copy' && second.operands[0] === carrier
      ? { ...first, target: second.target }
      : undefined,
  );
}

/** `t = [p]; x = a + t` becomes `x = a + [p]`, since the TaC's arithmetic can read memory. */
export function combineLoads(procedure: Procedure): void {
  combine(procedure, (first, second, carrier) => {
    const [source] = first.operands;
    if (first.kind !== 'copy' || !second.operands.includes(carrier)) return undefined;
    return {
      ...second,
      operands: second.operands.map((operand) => (operand === carrier ? source : operand)),
    };
  });
}

function combine(procedure: Procedure, rule: Rule): void {
  const reads = tally(instructionsOf(procedure).flatMap(tempsRead));
  for (const block of procedure.blocks) {
    const combined: Instruction[] = [];
    for (const second of block.instructions) {
      const first = combined.at(-1);
      const both =
        first?.target && reads.get(first.target) === 1 ? rule(first, second, first.target) : undefined;
      if (both) combined.pop();
      combined.push(both ?? second);
    }
    block.instructions = combined;
  }
}
