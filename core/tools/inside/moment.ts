import { TacCpu } from '../../machines/tec7/tac/common/cpu';
import type { BaseLimitDetails, MmuDetails } from '../../machines/tec7/tac/common/protection';
import { NOWHERE, physicalOf, TacMemory } from '../../machines/tec7/tac/devices/memory';
import type { Machine, Memory } from '../../parts/machine/machine';
import type { Parts } from './parts';

export type Mmu = MmuDetails | BaseLimitDetails;

/** A copy of all that the diagram can show of a machine. */
export interface Moment {
  readonly registers: Readonly<Record<string, number>>;
  /** By physical address, as the CPU would read them. */
  readonly cells: Memory['cells'];
  readonly mmu: Mmu | undefined;
  /** Where in `cells` the next instruction is. */
  readonly physicalPc: number;
  readonly translating: boolean;
  readonly states: number;
}

export function momentOf({ cpu, memory, inspector, runner }: Machine, parts: Parts): Moment {
  const names = [parts.flagRegister, ...[...parts.pointers, ...parts.general].map(({ name }) => name)];
  const tac = cpu instanceof TacCpu ? cpu : undefined;
  const mmu = tac?.protection.details();
  const located = tac?.protection.locate(cpu.pc, tac.registers.privileged) ?? NOWHERE;
  const cells = memory.cells.slice();
  if (memory instanceof TacMemory && mmu?.romAttached) {
    for (let address = memory.romStart; address < cells.length; address++)
      cells[address] = memory.view.getUint8(memory.cellOf(address));
  }
  return {
    // Between COMET's phases PC reads as moved on, but its transfers are listed from the fetch.
    registers: { ...Object.fromEntries(names.map((name) => [name, cpu.readRegister(name)])), PC: cpu.pc },
    cells,
    mmu,
    physicalPc: located === NOWHERE ? cpu.pc : physicalOf(located),
    translating: inspector.translating,
    states: runner.state.workedStates,
  };
}
