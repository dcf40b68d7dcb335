import { strictEqual } from 'node:assert';
import bubbleSort from '../assets/examples/bubble-sort.simple?raw';
import { Comet } from '../core/machines/comet/comet';
import { PHASES } from '../core/machines/comet/cpu';
import { cometDesign } from '../core/machines/comet/isa/design';
import { Group22 } from '../core/machines/group22/group22';
import type { ProcessorName } from '../core/machines/names';
import { outputOf } from '../core/machines/program-file';
import { assemblerFor } from '../core/machines/toolchains';
import { loadProgram, type Machine } from '../core/parts/machine/machine';
import { cpuSeconds, report } from './report';

const ROUNDS = 5;
const LEAST_MILLIONS = 20;

/** Three million calls of a subroutine that uses the stack, memory and the ALU. */
const COMET_LOOP = `MAIN START
 LAD GR4,100
OUTER LAD GR3,30000
INNER CALL MIX
 SUBA GR3,=1
 JPL INNER
 SUBA GR4,=1
 JPL OUTER
 RET
MIX PUSH 0,GR3
 LD GR1,SUM
 ADDL GR1,GR3
 SLL GR3,2
 XOR GR1,GR3
 ST GR1,SUM
 POP GR3
 RET
SUM DC 0
 END`;

/** Returns the CPU seconds that it took. */
function runToHalt(machine: Machine, name: ProcessorName, text: string): number {
  loadProgram(machine, outputOf(assemblerFor(name).assemble([{ name, text }], {})).program);
  const start = cpuSeconds();
  machine.runner.run(1e10);
  strictEqual(machine.cpu.stopReason, 'halt');
  return cpuSeconds() - start;
}

const INSTRUCTIONS_PER_SECOND: Record<ProcessorName, () => number> = {
  comet: () => {
    const comet = new Comet(cometDesign());
    const seconds = runToHalt(comet, 'comet', COMET_LOOP);
    return comet.clock.now / PHASES / seconds;
  },
  group22: () => {
    const group22 = new Group22();
    const seconds = runToHalt(group22, 'group22', bubbleSort);
    return group22.cpu.pipeline.state.completed / seconds;
  },
};

export function measureProcessors(): void {
  for (const [name, measure] of Object.entries(INSTRUCTIONS_PER_SECOND)) {
    const millions = Array.from({ length: ROUNDS }, measure).sort((a, b) => a - b)[ROUNDS >> 1] / 1e6;
    report(
      `speed-${name}`,
      `${millions.toFixed(0)} million instructions/s`,
      `${LEAST_MILLIONS} million`,
      millions >= LEAST_MILLIONS,
    );
  }
}
