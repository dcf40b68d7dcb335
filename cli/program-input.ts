import { formatDiagnostic } from '../core/asm/diagnostics';
import { readProgramFile, type ProgramFile, type ReadOptions } from '../core/asm/program-file';
import { readProgram } from '../host/files';
import { language, tell } from './language';

/** Reads a program named on the command line, and prints its warnings. Errors come with `programOf`. */
export function readProgramArgument(path: string, options: ReadOptions): ProgramFile {
  const file = readProgramFile(readProgram(path), options);
  if (file.kind === 'source' && file.assembly.output) {
    for (const warning of file.assembly.diagnostics) tell(formatDiagnostic(warning, language));
  }
  return file;
}
