import { machineOfFile } from '../core/machines/languages';
import type { MachineName } from '../core/machines/names';
import {
  outputOf,
  readProgramFile,
  readSourceFiles,
  runnableOf,
  type ProgramFile,
  type ReadOptions,
  type Runnable,
} from '../core/machines/program-file';
import type { DebuggableAssembly } from '../core/machines/tec7/tac/cmm/debug-info';
import { assemblerFor } from '../core/machines/toolchains';
import type { CheckedProgram } from '../core/tools/slips/program/program-check';
import { readProgram } from '../host/files/read';
import { tr, warn } from './language';
import { isTune, readTune } from './tune-input';
import { UsageError } from './usage';

export interface ProgramArgument extends Runnable {
  /** Of the first file. */
  readonly path: string;
  readonly machine: MachineName;
  /** Left out for a binary. */
  readonly assembled?: CheckedProgram & Pick<DebuggableAssembly, 'diagnostics' | 'debugInfo'>;
}

/** Reads the source, binary or tune named on the command line, or links several sources. */
export function readProgramFiles(paths: readonly string[], options: ReadOptions): ProgramFile {
  const [first] = paths;
  const machine = options.machine ?? machineOfFile(first);
  if (paths.length > 1) {
    if (machine && assemblerFor(machine).linkage)
      return readSourceFiles(
        paths.map((path) => readProgram(path)),
        options,
        warn,
      );
    throw new UsageError(
      tr(
        'several files can be linked only as sources for the TaC or COMET',
        '複数のファイルをリンクできるのは、TaC と COMET のソースだけです',
      ),
    );
  }
  if (!isTune(first)) return readProgramFile(readProgram(first), options, warn);
  if (machine && machine !== 'tec')
    throw new UsageError(tr('only the TeC plays a tune', '曲を演奏できるのは TeC だけです'));
  return { kind: 'binary', machine: 'tec', program: readTune(first) };
}

export function readProgramArgument(paths: readonly string[], options: ReadOptions): ProgramArgument {
  const file = readProgramFiles(paths, options);
  const assembled =
    file.kind === 'source'
      ? { ...file.assembly, ...outputOf(file.assembly), sources: file.sources }
      : undefined;
  return { path: paths[0], machine: file.machine, ...runnableOf(file), assembled };
}
