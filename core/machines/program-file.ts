import type { Assembly, AssemblyOutput, NamedFile, PlacedLine, Source } from '../parts/asm/assembly';
import { diagnosticText } from '../parts/asm/diagnostics';
import { SourceProblem } from '../parts/asm/source-problem';
import type { Program } from '../parts/machine/machine';
import { decodeText } from '../parts/text/decode';
import { compose, text } from '../parts/text/language';
import { LIMITS } from '../parts/text/limits';
import { Problem, tooLarge, within } from '../parts/text/problem';
import { IGNORE_WARNINGS, warningsAt, type Warn } from '../parts/text/warning';
import { isCometBinary } from './comet/asm/binary';
import {
  BINARY_EXTENSIONS,
  EXE_EXTENSION,
  extensionOf,
  languageOfProgram,
  machineOfFile,
  MIF_EXTENSION,
  PROGRAM_EXTENSIONS,
} from './languages';
import { BOARD_MACHINES, MACHINE_NAMES, MACHINE_TITLES, type MachineName } from './names';
import { PAGE, readPagedHeader } from './tec7/tac/asm/exe';
import type { DebuggableAssembly } from './tec7/tac/cmm/debug-info';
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
      /** That one, and those that are linked with it. */
      readonly sources: readonly Source[];
      readonly assembly: DebuggableAssembly;
    }
  | { readonly kind: 'binary'; readonly machine: MachineName; readonly program: Program };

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

const BINARY_AMONG_SOURCES = text('only sources can be linked', 'リンクできるのはソースだけです');
const NOT_A_SOURCE = text(
  'this is a tune, a lesson or other data of the Workbench, and not a program',
  'プログラムではなく、曲やレッスンなど Workbench のデータのファイルです',
);

/** The one way in for a program, whether it comes from the command line, a job or the window. */
export function readProgramFile(
  file: NamedFile,
  options: ReadOptions,
  warn: Warn = IGNORE_WARNINGS,
): ProgramFile {
  const { name, bytes } = file;
  const extension = extensionOf(name);
  if (!BINARY_EXTENSIONS.includes(extension)) return readSourceFiles([file], options, warn);
  return within(name, () => {
    checkSize(bytes);
    const machine = options.machine ?? (extension === MIF_EXTENSION ? 'group22' : machineForBinary(bytes));
    return {
      kind: 'binary',
      machine,
      program: readBinaryFor(machine, bytes, options, warningsAt(name, warn)),
    };
  });
}

/** Makes one program of sources for the same machine. Its `source` is the first. */
export function readSourceFiles(files: readonly NamedFile[], options: ReadOptions, warn: Warn): ProgramFile {
  const machineOf = (name: string): MachineName => options.machine ?? machineForSource(name);
  const machine = within(files[0].name, () => machineOf(files[0].name));
  const sources = files.map(({ name, bytes }) =>
    within(name, () => {
      checkSize(bytes);
      if (BINARY_EXTENSIONS.includes(extensionOf(name))) throw new Problem(BINARY_AMONG_SOURCES);
      if (machineOf(name) !== machine) throw forAnotherMachine(machine);
      const source = { name, text: decodeText(bytes) };
      if (/^\s*\{\s*"format"\s*:\s*"tec7-/.test(source.text)) throw new Problem(NOT_A_SOURCE);
      return source;
    }),
  );
  const names = sources.map(({ name }) => name);
  const assembly = assembleIn(languageOfProgram(names, machine), sources, options);
  passWarningsOn(assembly, warn);
  return { kind: 'source', machine, source: sources[0], sources, assembly };
}

/** If there were errors, the warnings come with them instead. */
export function passWarningsOn({ output, diagnostics }: Assembly, warn: Warn): void {
  if (output) for (const warning of diagnostics) warn(diagnosticText(warning));
}

function checkSize(bytes: Uint8Array): void {
  if (bytes.length > LIMITS.programFileBytes) throw tooLarge(LIMITS.programFileBytes);
}

function forAnotherMachine(machine: MachineName): Problem {
  const title = MACHINE_TITLES[machine];
  return new Problem(
    text(
      `this is not a source for ${title}, so it cannot be linked with one`,
      `${title} のソースではないので、一緒にリンクできません`,
    ),
  );
}

/** A program, and the source lines that a fault can be traced to. */
export interface Runnable {
  readonly program: Program;
  readonly lines?: readonly PlacedLine[];
  /** The .exe file, if it needs an operating system. Then it is not `program` that is loaded: see `withKernel`. */
  readonly exe?: Uint8Array;
}

export function readExeFile({ name, bytes }: NamedFile): Runnable {
  const { loaded } = within(name, () => readPagedHeader(bytes));
  return { program: { address: 0, bytes: bytes.subarray(PAGE, PAGE + loaded) }, exe: bytes };
}

/** Throws a `SourceProblem` if the file did not assemble. */
export function runnableOf(file: ProgramFile): Runnable {
  if (file.kind === 'binary') return { program: file.program };
  return runnableFrom(outputOf(file.assembly));
}

export function runnableFrom({ program, lines, hosted, binary }: AssemblyOutput): Runnable {
  return hosted ? { program, lines, exe: binary } : { program, lines };
}

/** A .mif file for a data memory. */
export function readDataFile({ name, bytes }: NamedFile, machine: MachineName, warn: Warn): Program {
  const { binaryExtension } = assemblerFor(machine);
  return within(name, () => {
    if (binaryExtension !== MIF_EXTENSION) throw new Problem(NO_DATA_MEMORY);
    return assemblerFor(machine).readBinary(bytes, {}, warningsAt(name, warn));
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
  if (extensionOf(name) === EXE_EXTENSION) throw new Problem(NEEDS_AN_OS);
  const machine = machineOfFile(name);
  if (machine) return machine;
  const known = PROGRAM_EXTENSIONS.join(', ');
  const machines = MACHINE_NAMES.join('|');
  throw new Problem(
    text(
      `not a program file: the name should end in one of ${known}. On the command line, --machine ${machines} takes a source of any name`,
      `プログラムのファイルではありません。開ける拡張子は ${known} です。コマンドラインでは、--machine ${machines} を付けるとどんな名前のソースも使えます`,
    ),
  );
}
