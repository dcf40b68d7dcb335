import { Board } from '../board/board';
import type { Jumper, Setup } from '../board/setup';
import type { Disk } from '../card/disk';
import { Tec } from '../tec/tec';
import { storeBytes, type Machine, type Program } from './machine';
import type { MachineName } from './names';

/** How to make a kind of computer. Its assembler is in `TOOLCHAINS`. */
export interface MachineKind {
  /** The jumper position that gives this machine the panel. */
  readonly jumper: Jumper;
  /** A freshly powered machine, stopped, with its serial line brought straight out. */
  create(setup: Setup, card?: Disk): Machine;
}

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
  },
};

/** Readies a machine just reset to run a program. Returns how many bytes fell on read-only memory. */
export function loadProgram(machine: Machine, program: Program): number {
  machine.prepare?.();
  machine.cpu.writeRegister('PC', program.address);
  return storeBytes(machine.memory, program);
}
