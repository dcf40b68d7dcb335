import { LIMITS } from '../limits';
import { TOOLCHAINS } from './toolchains';
import { MACHINE_NAMES, type MachineName } from '../machine/names';
import type { Program } from '../machine/machine';
import { decodeText } from '../text/decode';
import { compose, text } from '../text/language';
import { Problem, tooLarge, within } from '../text/problem';
import type { AssembleOptions, Assembly, NamedFile, Source } from './assembly';
import { formatDiagnostic, type Diagnostic } from './diagnostics';
import { extensionOf, PROGRAM_EXTENSIONS, SOURCE_EXTENSIONS } from './extensions';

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
const NEEDS_AN_OS = text(
  'an .exe file runs under an operating system: put it on a card, and type its name at the prompt',
  '.exe は OS の上で動くプログラムです。カードに入れて、プロンプトで名前を入力してください',
);

/** The one way in for a program, whether it comes from the command line, a job or the window. */
export function readProgramFile({ name, bytes }: NamedFile, options: ReadOptions): ProgramFile {
  return within(name, () => {
    if (bytes.length > LIMITS.programFileBytes) throw tooLarge(LIMITS.programFileBytes);
    const extension = extensionOf(name);
    if (extension === '.bin') {
      const machine = options.machine ?? machineForBinary(bytes);
      return { kind: 'binary', machine, program: TOOLCHAINS[machine].readBinary(bytes) };
    }

    const machine = options.machine ?? machineForSource(extension);
    const source = { name, text: decodeText(bytes) };
    return { kind: 'source', machine, source, assembly: TOOLCHAINS[machine].assemble(source, options) };
  });
}

/** Throws a `SourceProblem` if the file did not assemble. */
export function programOf(file: ProgramFile): Program {
  return file.kind === 'binary' ? file.program : outputOf(file.assembly).program;
}

export function outputOf({ output, diagnostics }: Assembly): NonNullable<Assembly['output']> {
  if (!output) throw new SourceProblem(diagnostics);
  return output;
}

/** Neither .bin format has a mark, so it goes by whose header agrees with the file's length. */
function machineForBinary(bytes: Uint8Array): MachineName {
  const refusals: Problem[] = [];
  const fitting = MACHINE_NAMES.filter((name) => {
    try {
      return TOOLCHAINS[name].readBinary(bytes);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      return void refusals.push(error);
    }
  });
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

function machineForSource(extension: string): MachineName {
  if (extension === '.exe') throw new Problem(NEEDS_AN_OS);
  const machine = SOURCE_EXTENSIONS[extension];
  if (machine) return machine;
  const known = PROGRAM_EXTENSIONS.join(', ');
  throw new Problem(
    text(
      `not a program file: the name should end in one of ${known}`,
      `プログラムのファイルではありません。開ける拡張子は ${known} です`,
    ),
  );
}
