import type { AssembleOptions, Assembly, Source } from '../asm/assembly';
import type { Jumper, Revision, Setup } from '../board/setup';
import { assembleTec } from '../tec/asm/assemble';
import { readTecBinary } from '../tec/asm/binary';
import { disassembleTec } from '../tec/asm/disassemble';
import { Tec } from '../tec/tec';
import type { Machine, Program } from './machine';

export const MACHINE_NAMES = ['tec'] as const;
export type MachineName = (typeof MACHINE_NAMES)[number];

/** A kind of computer, with its tools. Adding a machine is adding an entry to `MACHINES`. */
export interface MachineKind {
  /** The jumper position that gives this machine the panel. */
  readonly jumper: Jumper;
  /** A freshly powered machine, stopped, with its serial line brought straight out. */
  create(setup: Setup): Machine;
  assemble(source: Source, options: AssembleOptions): Assembly;
  /** Throws a `Problem` if the bytes are not this machine's .bin format. */
  readBinary(file: Uint8Array): Program;
  disassemble(program: Program, revision: Revision): string;
}

export const MACHINES: Readonly<Record<MachineName, MachineKind>> = {
  tec: {
    jumper: 'tec',
    create: (setup) => new Tec(setup),
    assemble: assembleTec,
    readBinary: readTecBinary,
    disassemble: disassembleTec,
  },
};
