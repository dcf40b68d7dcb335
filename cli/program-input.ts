import type { MachineName } from '../core/machines/names';
import { readProgramFile, runnableOf, type ReadOptions, type Runnable } from '../core/machines/program-file';
import type { Assembly } from '../core/parts/asm/assembly';
import { formatDiagnostic } from '../core/parts/asm/diagnostics';
import { readProgram } from '../host/files/read';
import { language, tell } from './language';

export interface ProgramArgument extends Runnable {
  readonly path: string;
  readonly machine: MachineName;
}

/** Reads a source or binary named on the command line. */
export function readProgramArgument(path: string, options: ReadOptions): ProgramArgument {
  const file = readProgramFile(readProgram(path), options);
  if (file.kind === 'source') tellWarnings(file.assembly);
  return { path, machine: file.machine, ...runnableOf(file) };
}

/** If there were errors, the warnings come with them instead. */
export function tellWarnings({ output, diagnostics }: Assembly): void {
  if (output) for (const warning of diagnostics) tell(formatDiagnostic(warning, language));
}
