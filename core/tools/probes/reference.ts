import { Tec } from '../../machines/tec7/tec/tec';
import type { Revision } from '../../parts/board/setup';
import type { ProbeProgram } from './program';

const HALT = 0xff;
const LONGEST_SECONDS = 2;

/** What `Monitor.run` would give if the board were our emulator. */
export function runOnEmulator(revision: Revision, program: ProbeProgram, stackPointer: number): Uint8Array {
  const { cpu, memory, runner, clock } = new Tec({ revision, jumper: 'tec' });
  const { address, bytes } = program;
  memory.bytes.set(bytes, address);
  // It returns to a HALT, just above the return address.
  memory.bytes.set([stackPointer + 1, HALT], stackPointer);
  cpu.writeRegister('SP', stackPointer);
  cpu.writeRegister('PC', program.addressOf('ENTRY'));
  cpu.start();
  runner.passTime(clock.stateAt(LONGEST_SECONDS));
  if (cpu.stopReason !== 'halt') throw new Error('A probe does not return on the emulator');
  return memory.bytes.slice(address, address + bytes.length);
}
