import type { Linkage, Source } from '../parts/asm/assembly';
import type { Dialect } from '../parts/asm/help';
import { bytesPerCell } from '../parts/machine/cells';
import type { Program } from '../parts/machine/machine';
import { hex } from '../parts/text/hex';
import { text, type Text } from '../parts/text/language';
import { Problem } from '../parts/text/problem';
import type { Warn } from '../parts/text/warning';
import { assembleComet, cometLinkage } from './comet/asm/assemble';
import { readCometBinary } from './comet/asm/binary';
import { disassembleComet } from './comet/asm/disassemble';
import { cometDialect } from './comet/asm/help';
import { cometDesign } from './comet/isa/design';
import type { Design } from './design';
import { assembleGroup22 } from './group22/asm/assemble';
import { disassembleGroup22 } from './group22/asm/disassemble';
import { group22Dialect } from './group22/asm/help';
import { readMif } from './group22/asm/mif';
import { ASSEMBLY_LANGUAGES, MIF_EXTENSION, type SourceLanguage } from './languages';
import { ADDRESS_DIGITS, type MachineName } from './names';
import { readTacBinary } from './tec7/tac/asm/binary';
import { type BuildOptions, buildTac, tacLinkage } from './tec7/tac/asm/build';
import { disassembleTac } from './tec7/tac/asm/disassemble';
import { tacDialect } from './tec7/tac/asm/help';
import { buildCmm, cmmLinkage, type CmmOptions } from './tec7/tac/cmm/build';
import type { DebuggableAssembly } from './tec7/tac/cmm/debug-info';
import { assembleTec } from './tec7/tec/asm/assemble';
import { readTecBinary } from './tec7/tec/asm/binary';
import { disassembleTec } from './tec7/tec/asm/disassemble';
import { tecDialect } from './tec7/tec/asm/help';
import type { PageLayout } from './tec7/tec/asm/listing';

/** Each toolchain takes the part that concerns it. */
export type AssembleOptions = Partial<Design> &
  PageLayout &
  Pick<BuildOptions, 'address'> &
  Pick<CmmOptions, 'readHeader' | 'plain'>;

/** A language's tools. Apart from its machine, so that the page can assemble without bundling that. */
export interface Toolchain {
  readonly binaryExtension: string;
  /** What a new file starts out as. The cursor goes to the end of its first indented empty line. */
  readonly template: string;
  /** The width of what one address holds, and the most addresses that an instruction takes. */
  code(design: Design): { readonly bits: number; readonly longest: number };
  /** Makes one program of the sources. Throws a `Problem` if they are several and the language cannot link. */
  assemble(sources: readonly Source[], options: AssembleOptions): DebuggableAssembly;
  /** Only a language that can link has it. */
  readonly linkage?: (source: Source, options: AssembleOptions) => Linkage;
  /** Throws a `Problem` if the bytes are not this machine's format. */
  readBinary(file: Uint8Array, design: Partial<Design>, warn?: Warn): Program;
  disassemble(program: Program, design: Design): string;
  /** Only an assembly language has it. */
  readonly dialect?: (design: Design) => Dialect;
}

const ONE_FILE = text(
  'a program in this language is one file',
  'この言語のプログラムは 1 つのファイルに書きます',
);

function onlySource([source, another]: readonly Source[]): Source {
  if (another) throw new Problem(ONE_FILE).at(another.name);
  return source;
}

export const TOOLCHAINS: Readonly<Record<SourceLanguage, Toolchain>> = {
  tasm7: {
    binaryExtension: '.bin',
    template: '\t\n\tHALT\n',
    code: () => ({ bits: 8, longest: 2 }),
    assemble: (sources, options) => assembleTec(onlySource(sources), options),
    readBinary: readTecBinary,
    disassemble: (program, { revision }) => disassembleTec(program, revision),
    dialect: ({ revision }) => tecDialect(revision),
  },
  as: {
    binaryExtension: '.bin',
    template: '\t\n\tHALT\n',
    code: () => ({ bits: 8, longest: 4 }),
    assemble: buildTac,
    linkage: tacLinkage,
    readBinary: readTacBinary,
    disassemble: (program, { revision }) => disassembleTac(program, revision),
    dialect: ({ revision }) => tacDialect(revision),
  },
  cmm: {
    binaryExtension: '.exe',
    template: '#include <stdio.hmm>\n\npublic int main() {\n  \n  return 0;\n}\n',
    code: () => ({ bits: 8, longest: 4 }),
    assemble: buildCmm,
    linkage: cmmLinkage,
    readBinary: readTacBinary,
    disassemble: (program, { revision }) => disassembleTac(program, revision),
  },
  casl2: {
    binaryExtension: '.bin',
    template: 'MAIN\tSTART\n\t\n\tRET\n\tEND\n',
    code: ({ comet }) => ({ bits: cometDesign(comet).cellBits, longest: 2 }),
    assemble: (sources, { comet }) => assembleComet(sources, cometDesign(comet)),
    linkage: (source, { comet }) => cometLinkage(source, cometDesign(comet)),
    readBinary: (file, { comet }) => readCometBinary(file, cometDesign(comet)),
    disassemble: (program, { comet }) => disassembleComet(program, cometDesign(comet)),
    dialect: ({ comet }) => cometDialect(cometDesign(comet)),
  },
  simple: {
    binaryExtension: MIF_EXTENSION,
    template: '\t\n\tHLT\n',
    code: () => ({ bits: 16, longest: 1 }),
    assemble: (sources) => assembleGroup22(onlySource(sources)),
    readBinary: (file, _, warn) => readMif(file, warn),
    disassemble: disassembleGroup22,
    dialect: group22Dialect,
  },
};

export function assemblerFor(machine: MachineName): Toolchain {
  return TOOLCHAINS[ASSEMBLY_LANGUAGES[machine]];
}

/** Such as "12 bytes at 00H". */
export function describeExtent({ address, bytes }: Program, machine: MachineName, design: Design): Text {
  const size = bytesPerCell(assemblerFor(machine).code(design).bits);
  const [count, place] = [bytes.length / size, hex(address, ADDRESS_DIGITS[machine])];
  const [en, ja] = size === 1 ? ['byte', 'バイト'] : ['word', '語'];
  return text(`${count} ${en}${count === 1 ? '' : 's'} at ${place}H`, `${place}H 番地から ${count} ${ja}`);
}
