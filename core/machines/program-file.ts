import type { Assembly, NamedFile, PlacedLine, Source } from '../parts/asm/assembly';
import { formatDiagnostic, type Diagnostic } from '../parts/asm/diagnostics';
import type { Program } from '../parts/machine/machine';
import { decodeText } from '../parts/text/decode';
import { compose, text } from '../parts/text/language';
import { LIMITS } from '../parts/text/limits';
import { Problem, tooLarge, within } from '../parts/text/problem';
import { isCometBinary } from './comet/asm/binary';
import {
  ASSEMBLY_LANGUAGES,
  BINARY_EXTENSIONS,
  extensionOf,
  machineOfFile,
  MIF_EXTENSION,
  PROGRAM_EXTENSIONS,
} from './languages';
import { BOARD_MACHINES, type MachineName } from './names';
import { assemblerFor, type AssembleOptions } from './toolchains';
import { assembleIn, readBinaryFor, tryBinary } from './wrong-machine';

export interface ReadOptions extends AssembleOptions {
  /** Overrides what the extension says. */
  readonly machine?: MachineName;
}

/** A source or binary file, understood. */
export type ProgramFile =
  | {
      readonly kind: 'source';
      readonly machine: MachineName;
      readonly source: Source;
      readonly assembly: Assembly;
    }
  | { readonly kind: 'binary'; readonly machine: MachineName; readonly program: Program };

/** Assembly failed. Its text is the errors, one a line. */
export class SourceProblem extends Problem {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(compose((language) => diagnostics.map((found) => formatDiagnostic(found, language)).join('\n')));
  }
}

const FITS_BOTH = text(
  'its header fits both a TeC and a TaC program',
  'ヘッダが TeC と TaC のどちらのプログラムにも当てはまります',
);
const NO_DATA_MEMORY = text(
  'only Group22 has a separate data memory',
  'データメモリが別にあるのは Group22 だけです',
);
const NEEDS_AN_OS = text(
  'an .exe file runs under an operating system: put it on a card, and type its name at the prompt',
  '.exe は OS の上で動くプログラムです。カードに入れて、プロンプトで名前を入力してください',
);

/** The one way in for a program, whether it comes from the command line, a job or the window. */
export function readProgramFile({ name, bytes }: NamedFile, options: ReadOptions): ProgramFile {
  return within(name, () => {
    if (bytes.length > LIMITS.programFileBytes) throw tooLarge(LIMITS.programFileBytes);
    const extension = extensionOf(name);
    if (BINARY_EXTENSIONS.includes(extension)) {
      const machine = options.machine ?? (extension === MIF_EXTENSION ? 'group22' : machineForBinary(bytes));
      return { kind: 'binary', machine, program: readBinaryFor(machine, bytes, options) };
    }

    const machine = options.machine ?? machineForSource(name);
    const source = { name, text: decodeText(bytes) };
    return {
      kind: 'source',
      machine,
      source,
      assembly: assembleIn(ASSEMBLY_LANGUAGES[machine], [source], options),
    };
  });
}

/** A program, and the source lines that a fault can be traced to. */
export interface Runnable {
  readonly program: Program;
  readonly lines?: readonly PlacedLine[];
}

/** Throws a `SourceProblem` if the file did not assemble. */
export function runnableOf(file: ProgramFile): Runnable {
  if (file.kind === 'binary') return { program: file.program };
  const { program, lines } = outputOf(file.assembly);
  return { program, lines };
}

/** A .mif file for a data memory. */
export function readDataFile({ name, bytes }: NamedFile, machine: MachineName): Program {
  const { binaryExtension } = assemblerFor(machine);
  return within(name, () => {
    if (binaryExtension !== MIF_EXTENSION) throw new Problem(NO_DATA_MEMORY);
    return assemblerFor(machine).readBinary(bytes, {});
  });
}

export function outputOf({ output, diagnostics }: Assembly): NonNullable<Assembly['output']> {
  if (!output) throw new SourceProblem(diagnostics);
  return output;
}

/** Neither of the board's .bin formats has a mark, so it goes by whose header agrees with the file's length. */
function machineForBinary(bytes: Uint8Array): MachineName {
  if (isCometBinary(bytes)) return 'comet';
  const attempts = BOARD_MACHINES.map((name) => tryBinary(name, bytes));
  const fitting = BOARD_MACHINES.filter((_, i) => !(attempts[i] instanceof Problem));
  const refusals = attempts.filter((attempt) => attempt instanceof Problem);
  if (fitting.length === 1) return fitting[0];

  const cause =
    fitting.length > 1
      ? FITS_BOTH
      : compose((language) => refusals.map((problem) => problem.text[language]).join('; '));
  throw new Problem(
    text(
      `${cause.en}. On the command line, --machine tec or --machine tac says which is meant`,
      `${cause.ja}。コマンドラインでは --machine tec か --machine tac でマシンを指定できます`,
    ),
  );
}

function machineForSource(name: string): MachineName {
  if (extensionOf(name) === '.exe') throw new Problem(NEEDS_AN_OS);
  const machine = machineOfFile(name);
  if (machine) return machine;
  const known = PROGRAM_EXTENSIONS.join(', ');
  throw new Problem(
    text(
      `not a program file: the name should end in one of ${known}`,
      `プログラムのファイルではありません。開ける拡張子は ${known} です`,
    ),
  );
}
