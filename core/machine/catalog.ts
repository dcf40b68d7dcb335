import { Board } from '../board/board';
import type { Jumper, Setup } from '../board/setup';
import type { Disk } from '../card/disk';
import { ROM_START } from '../tac/memory';
import { Tec } from '../tec/tec';
import { storeBytes, type Machine, type Program } from './machine';
import type { MachineName } from './names';

/** How to make a kind of computer. Its assembler is in `TOOLCHAINS`. */
export interface MachineKind {
  /** The jumper position that gives this machine the panel. */
  readonly jumper: Jumper;
  /** A freshly powered machine, stopped, with its serial line brought straight out. */
  create(setup: Setup, card?: Disk): Machine;
  /** Does to a machine just reset what its firmware would do before handing it to a program. */
  prepare?(machine: Machine): void;
}

const ROM_SWITCH_PORT = 0xa0;

export const MACHINES: Readonly<Record<MachineName, MachineKind>> = {
  tec: {
    jumper: 'tec',
    create: (setup) => new Tec(setup),
  },
  tac: {
    jumper: 'tac',
    create: (setup, card) => {
      const board = new Board(setup);
      board.tac.card.insert(card);
      return board.asTac();
    },
    // With the ROM attached a program could set no vectors, and a stack at 0 would read back ROM.
    prepare: ({ cpu, ports }) => {
      ports.write(ROM_SWITCH_PORT, 1);
      cpu.writeRegister('SSP', ROM_START);
    },
  },
};

/** Readies a machine just reset to run a program. Returns how many bytes fell on read-only memory. */
export function loadProgram(kind: MachineKind, machine: Machine, program: Program): number {
  kind.prepare?.(machine);
  machine.cpu.writeRegister('PC', program.address);
  return storeBytes(machine.memory, program);
}
