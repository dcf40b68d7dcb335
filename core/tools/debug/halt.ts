import { cellsPerWord, type Machine } from '../../parts/machine/machine';

/** RESET, or a PC set by hand, leaves `stopReason` as it was, but a run from there is a fresh one. */
export function isJustAfterHalt(machine: Machine): boolean {
  const { cpu, inspector } = machine;
  const before = cpu.pc - cellsPerWord(machine);
  return (
    cpu.stopReason === 'halt' && before >= 0 && inspector.decode(before, () => undefined).text === 'HALT'
  );
}
