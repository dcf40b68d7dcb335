import type { AssembleOptions, Assembly, Source } from '../parts/asm/assembly';
import type { Dialect } from '../parts/asm/help';
import { bytesPerCell } from '../parts/machine/cells';
import type { Program } from '../parts/machine/machine';
import { hex } from '../parts/text/hex';
import { text, type Text } from '../parts/text/language';
import { assembleComet } from './comet/asm/assemble';
import { readCometBinary } from './comet/asm/binary';
import { disassembleComet } from './comet/asm/disassemble';
import { cometDialect } from './comet/asm/help';
import { cometDesign } from './comet/isa/design';
import type { Design } from './design';
import { MIF_EXTENSION } from './extensions';
import { assembleGroup22 } from './group22/asm/assemble';
import { disassembleGroup22 } from './group22/asm/disassemble';
import { group22Dialect } from './group22/asm/help';
import { readMif } from './group22/asm/mif';
import type { MachineName } from './names';
import { readTacBinary } from './tec7/tac/asm/binary';
import { buildTac } from './tec7/tac/asm/build';
import { disassembleTac } from './tec7/tac/asm/disassemble';
import { tacDialect } from './tec7/tac/asm/help';
import { assembleTec } from './tec7/tec/asm/assemble';
import { readTecBinary } from './tec7/tec/asm/binary';
import { disassembleTec } from './tec7/tec/asm/disassemble';
import { tecDialect } from './tec7/tec/asm/help';

/** A machine's tools. Apart from the machine itself, so that the page can assemble without bundling it. */
export interface Toolchain {
  readonly addressDigits: number;
  readonly binaryExtension: string;
  /** What a new file starts out as. The cursor goes to the end of its first indented empty line. */
  readonly template: string;
  /** The width of what one address holds, and the most addresses that an instruction takes. */
  code(design: Design): { readonly bits: number; readonly longest: number };
  assemble(source: Source, options: AssembleOptions): Assembly;
  /** Throws a `Problem` if the bytes are not this machine's format. */
  readBinary(file: Uint8Array, design: Partial<Design>): Program;
  disassemble(program: Program, design: Design): string;
  dialect(design: Design): Dialect;
}

export const TOOLCHAINS: Readonly<Record<MachineName, Toolchain>> = {
  tec: {
    addressDigits: 2,
    binaryExtension: '.bin',
    template: '\t\n\tHALT\n',
    code: () => ({ bits: 8, longest: 2 }),
    assemble: assembleTec,
    readBinary: readTecBinary,
    disassemble: (program, { revision }) => disassembleTec(program, revision),
    dialect: ({ revision }) => tecDialect(revision),
  },
  tac: {
    addressDigits: 4,
    binaryExtension: '.bin',
    template: '\t\n\tHALT\n',
    code: () => ({ bits: 8, longest: 4 }),
    assemble: (source, options) => buildTac([source], options),
    readBinary: readTacBinary,
    disassemble: (program, { revision }) => disassembleTac(program, revision),
    dialect: ({ revision }) => tacDialect(revision),
  },
  comet: {
    addressDigits: 4,
    binaryExtension: '.bin',
    template: 'MAIN\tSTART\n\t\n\tRET\n\tEND\n',
    code: ({ comet }) => ({ bits: cometDesign(comet).cellBits, longest: 2 }),
    assemble: (source, { comet }) => assembleComet(source, cometDesign(comet)),
    readBinary: (file, { comet }) => readCometBinary(file, cometDesign(comet)),
    disassemble: (program, { comet }) => disassembleComet(program, cometDesign(comet)),
    dialect: ({ comet }) => cometDialect(cometDesign(comet)),
  },
  group22: {
    addressDigits: 4,
    binaryExtension: MIF_EXTENSION,
    template: '\t\n\tHLT\n',
    code: () => ({ bits: 16, longest: 1 }),
    assemble: assembleGroup22,
    readBinary: readMif,
    disassemble: disassembleGroup22,
    dialect: group22Dialect,
  },
};

/** Such as "12 bytes at 00H". */
export function describeExtent({ address, bytes }: Program, toolchain: Toolchain, design: Design): Text {
  const size = bytesPerCell(toolchain.code(design).bits);
  const [count, place] = [bytes.length / size, hex(address, toolchain.addressDigits)];
  const [en, ja] = size === 1 ? ['byte', 'バイト'] : ['word', '語'];
  return text(`${count} ${en}${count === 1 ? '' : 's'} at ${place}H`, `${place}H 番地から ${count} ${ja}`);
}
