import type { NamedFile } from '../core/asm/assembly';
import { readProgramFile } from '../core/asm/program-file';
import type { Revision } from '../core/board/setup';
import { MACHINES, type MachineName } from '../core/machine/catalog';
import type { Program } from '../core/machine/machine';
import type { ProgramView } from '../core/protocol/events';

export interface OpenedProgram {
  readonly view: ProgramView;
  readonly machine: MachineName;
  /** Absent if the source has errors. */
  readonly program: Program | undefined;
}

/** Reads a file for the window, which shows a binary as its disassembly. */
export function openProgram(named: NamedFile, revision: Revision): OpenedProgram {
  const file = readProgramFile(named, { revision });
  const { machine } = file;
  const kind = MACHINES[machine];
  const source = file.kind === 'source' ? file.source.text : kind.disassemble(file.program, revision);
  const { output, diagnostics } =
    file.kind === 'source'
      ? file.assembly
      : kind.assemble({ name: named.name, text: source }, { revision, address: file.program.address });
  const program = file.kind === 'binary' ? file.program : output?.program;
  const loaded = program
    ? { address: program.address, size: program.bytes.length, lines: output?.lines ?? [] }
    : null;
  return { machine, program, view: { name: named.name, machine, source, diagnostics, loaded } };
}
