import type { AssembleOptions, Assembly, Source } from '../asm/assembly';
import { Board } from '../board/board';
import type { Jumper, Revision, Setup } from '../board/setup';
import type { Disk } from '../card/disk';
import { readTacBinary } from '../tac/asm/binary';
import { buildTac } from '../tac/asm/build';
import { disassembleTac } from '../tac/asm/disassemble';
import { ROM_START } from '../tac/memory';
import { assembleTec } from '../tec/asm/assemble';
import { readTecBinary } from '../tec/asm/binary';
import { disassembleTec } from '../tec/asm/disassemble';
import { Tec } from '../tec/tec';
import { storeBytes, type Machine, type Program } from './machine';

export const MACHINE_NAMES = ['tec', 'tac'] as const;
export type MachineName = (typeof MACHINE_NAMES)[number];

/** A kind of computer, with its tools. Adding a machine is adding an entry to `MACHINES`. */
export interface MachineKind {
  /** The jumper position that gives this machine the panel. */
  readonly jumper: Jumper;
  /** A freshly powered machine, stopped, with its serial line brought straight out. */
  create(setup: Setup, card?: Disk): Machine;
  /** Does to a machine just reset what its firmware would do before handing it to a program. */
  prepare?(machine: Machine): void;
  assemble(source: Source, options: AssembleOptions): Assembly;
  /** Throws a `Problem` if the bytes are not this machine's .bin format. */
  readBinary(file: Uint8Array): Program;
  disassemble(program: Program, revision: Revision): string;
}

const ROM_SWITCH_PORT = 0xa0;

export const MACHINES: Readonly<Record<MachineName, MachineKind>> = {
  tec: {
    jumper: 'tec',
    create: (setup) => new Tec(setup),
    assemble: assembleTec,
    readBinary: readTecBinary,
    disassemble: disassembleTec,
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
    assemble: (source, options) => buildTac([source], options),
    readBinary: readTacBinary,
    disassemble: disassembleTac,
  },
};

/** Readies a machine just reset to run a program. Returns how many bytes fell on read-only memory. */
export function loadProgram(kind: MachineKind, machine: Machine, program: Program): number {
  kind.prepare?.(machine);
  machine.cpu.writeRegister('PC', program.address);
  return storeBytes(machine.memory, program);
}
