import { cellsPerWord, type Machine } from '../../parts/machine/machine';

/** RESET, or a PC set by hand, leaves `stopReason` as it was, but a run from there is a fresh one. */
export function isJustAfterHalt(machine: Machine): boolean {
  const { cpu, inspector } = machine;
  return (
    cpu.stopReason === 'halt' &&
    inspector.decode(cpu.pc - cellsPerWord(machine), () => undefined).text === 'HALT'
  );
}
