import { Comet } from '../../machines/comet/comet';
import { stackRegisterOf } from '../../machines/comet/report';
import type { MachineName } from '../../machines/names';
import type { Inspector } from '../../parts/machine/inspector';
import { addressIn, cellsPerWord, type Machine, type RegisterSpec } from '../../parts/machine/machine';
import { devicesOf, type Device } from './devices';

/** What a machine's diagram is made of. It does not change as the machine runs. */
export interface Parts extends Pick<Inspector, 'flagRegister' | 'flags'> {
  readonly wordBits: number;
  readonly cellBits: number;
  readonly addressBits: number;
  readonly cellsPerWord: number;
  readonly memorySize: number;
  /** PC and the stack pointers, which put addresses on the bus themselves. */
  readonly pointers: readonly RegisterSpec[];
  readonly general: readonly RegisterSpec[];
  readonly devices: readonly Device[];
}

/** None for a pipeline, which does not work on one instruction at a time. */
export function partsOf(name: MachineName, machine: Machine): Parts | undefined {
  if (machine.instructionMemory) return undefined;
  const { flagRegister, flags } = machine.inspector;
  const stack = machine instanceof Comet ? [stackRegisterOf(machine.cpu.design)] : ['SP', 'SSP', 'USP'];
  const named = (wanted: string): RegisterSpec[] => machine.registers.filter((spec) => spec.name === wanted);
  const pointers = ['PC', ...stack].flatMap(named);
  return {
    flagRegister,
    flags,
    wordBits: machine.wordBits,
    cellBits: machine.memory.bits,
    addressBits: machine instanceof Comet ? 16 : 4 * addressIn(machine.memory, 0).length,
    cellsPerWord: cellsPerWord(machine),
    memorySize: machine.memory.cells.length,
    pointers,
    // COMET's SP may be only another name for GR8.
    general: machine.registers.filter(
      (spec) => !pointers.includes(spec) && ![flagRegister, 'SP'].includes(spec.name),
    ),
    devices: devicesOf(name),
  };
}
