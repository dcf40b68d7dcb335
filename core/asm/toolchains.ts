import type { Revision } from '../board/setup';
import type { Program } from '../machine/machine';
import type { MachineName } from '../machine/names';
import { readTacBinary } from '../tac/asm/binary';
import { buildTac } from '../tac/asm/build';
import { disassembleTac } from '../tac/asm/disassemble';
import { tacDialect } from '../tac/asm/help';
import { assembleTec } from '../tec/asm/assemble';
import { readTecBinary } from '../tec/asm/binary';
import { disassembleTec } from '../tec/asm/disassemble';
import { tecDialect } from '../tec/asm/help';
import type { AssembleOptions, Assembly, Source } from './assembly';
import type { Dialect } from './help';

/** A machine's tools. Apart from the machine itself, so that the page can assemble without bundling it. */
export interface Toolchain {
  readonly addressDigits: number;
  assemble(source: Source, options: AssembleOptions): Assembly;
  /** Throws a `Problem` if the bytes are not this machine's .bin format. */
  readBinary(file: Uint8Array): Program;
  disassemble(program: Program, revision: Revision): string;
  dialect(revision: Revision): Dialect;
}

export const TOOLCHAINS: Readonly<Record<MachineName, Toolchain>> = {
  tec: {
    addressDigits: 2,
    assemble: assembleTec,
    readBinary: readTecBinary,
    disassemble: disassembleTec,
    dialect: tecDialect,
  },
  tac: {
    addressDigits: 4,
    assemble: (source, options) => buildTac([source], options),
    readBinary: readTacBinary,
    disassemble: disassembleTac,
    dialect: tacDialect,
  },
};
