// What a debugger needs to know of a linked program: where each line, function and variable went.
import type { Assembly, Source } from '../../../../parts/asm/assembly';
import type { Program as Loadable } from '../../../../parts/machine/machine';
import { isAssembled } from '../asm/assemble';
import type { LinkedProgram, Unit } from '../asm/link';
import { isLocal, Section } from '../asm/module';
import type { AssemblyText } from './codegen/listing';
import type { Line, Piece } from './codegen/piece';
import type { CompiledFile } from './compile';
import { labelOf, type Global, type Routine } from './semantics/program';
import type { Position } from './syntax/position';

export interface DebuggableAssembly extends Assembly {
  /** Worked out only when it is asked for. */
  readonly debugInfo?: () => DebugInfo;
}

/** One of the files that were linked. An object file has neither kind of source. */
export interface Part extends Unit {
  readonly compiled?: CompiledFile & { readonly assembly: AssemblyText };
  readonly assemblySource?: Source;
}

/** A function of C--, or in assembly all from one global label to the next. */
export interface RoutineInfo {
  readonly name: string;
  readonly address: number;
  readonly compiled?: { readonly piece: Piece; readonly file: FileInfo };
}

export interface FileInfo extends CompiledFile {
  /** Of the globals and functions that it can name, and that were linked. */
  readonly addresses: ReadonlyMap<Global | Routine, number>;
}

export interface InstructionInfo {
  readonly address: number;
  readonly size: number;
  readonly routine: RoutineInfo;
  /** Its statement, or its line of assembly. */
  readonly at: Position;
  /** A step or a breakpoint may stop here. */
  readonly beginsStatement: boolean;
  /** As it is written in assembly, with the labels of its address. */
  readonly text: string;
  readonly labels: readonly string[];
  /** What the compiler wrote. */
  readonly line?: Line;
}

export interface Storage {
  readonly address: number;
  readonly size: number;
}

export interface DebugInfo {
  /** Memory as the program first sees it. */
  readonly program: Loadable;
  readonly codeBytes: number;
  /** By address. */
  readonly instructions: readonly InstructionInfo[];
  readonly files: readonly FileInfo[];
  /** The static arrays, structs and strings of C--. */
  readonly storage: readonly Storage[];
  readonly globalLabels: ReadonlyMap<string, number>;
  readonly sources: ReadonlyMap<string, Source>;
}

export function debugInfoOf(parts: readonly Part[], linked: LinkedProgram, program: Loadable): DebugInfo {
  const globalLabels = new Map<string, number>();
  const localLabels = new Map<Unit | undefined, Map<string, number>>(parts.map((part) => [part, new Map()]));
  for (const { name, address, unit } of linked.symbols)
    (isLocal(name) ? localLabels.get(unit) : globalLabels)?.set(name, address);

  const [files, storage, instructions]: [FileInfo[], Storage[], InstructionInfo[][]] = [[], [], []];
  parts.forEach((part, i) => {
    const { compiled, assemblySource } = part;
    const addressOf = (label: string): number | undefined =>
      localLabels.get(part)?.get(label) ?? globalLabels.get(label);
    const rows = rowsOf(part, linked.addresses[Section.TEXT] + linked.bases[i][Section.TEXT]);
    if (assemblySource) instructions.push(assembledInstructions(rows, assemblySource.name));
    if (!compiled) return;

    const addresses = new Map<Global | Routine, number>();
    for (const declared of compiled.program.globals.values()) {
      const address = declared.kind === 'struct' ? undefined : addressOf(labelOf(declared));
      if (declared.kind !== 'struct' && address !== undefined) addresses.set(declared, address);
    }
    for (const { label, size } of compiled.pieces)
      if (size) storage.push({ address: addressOf(label) ?? 0, size });
    const file = { ...compiled, addresses };
    files.push(file);
    instructions.push(compiledInstructions(rows, file, compiled.assembly));
  });

  const sources = parts.flatMap(
    ({ compiled, assemblySource }) => assemblySource ?? [...(compiled?.sources.values() ?? [])],
  );
  return {
    program,
    codeBytes: linked.text.length,
    instructions: instructions.flat(),
    files,
    storage,
    globalLabels,
    sources: new Map(sources.map((source) => [source.name, source])),
  };
}

/** An instruction, by its line in the assembly. */
interface Row extends Pick<InstructionInfo, 'address' | 'size' | 'text' | 'labels'> {
  readonly line: number;
}

function rowsOf({ module }: Part, base: number): Row[] {
  if (!isAssembled(module)) return [];
  const labels = new Map<number, string[]>();
  for (const { name, section, value } of module.symbols) {
    if (section === Section.TEXT && !name.startsWith('@'))
      labels.set(value, [...(labels.get(value) ?? []), name]);
  }
  return module.extents.flatMap(({ kind, line, offset, size }) => {
    const text = module.sourceLines[line - 1]
      .replace(/^\S*\s*/, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?;(?!').*/, '');
    return kind === 'code'
      ? { address: base + offset, size, line, text, labels: labels.get(offset) ?? [] }
      : [];
  });
}

function assembledInstructions(rows: readonly Row[], file: string): InstructionInfo[] {
  let routine: RoutineInfo | undefined;
  return rows.map(({ line, ...row }) => {
    const name = row.labels.findLast((label) => !isLocal(label));
    if (name !== undefined || !routine)
      routine = { name: name ?? file.replace(/^.*[/\\]/, ''), address: row.address };
    return { ...row, routine, at: { file, line, start: 0, end: 0 }, beginsStatement: true };
  });
}

function compiledInstructions(
  rows: readonly Row[],
  file: FileInfo,
  assembly: AssemblyText,
): InstructionInfo[] {
  let next = 0;
  return file.pieces.flatMap((piece) => {
    const { definition } = piece;
    if (!definition) return [];
    const count = piece.lines.filter(({ mnemonic }) => mnemonic !== undefined).length;
    const own = rows
      .slice(next, (next += count))
      .map((row) => ({ ...row, line: assembly.lines[row.line - 1] }));
    const routine = { name: definition.routine.name, address: own[0].address, compiled: { piece, file } };
    const doWork = new Set(own.flatMap(({ line }) => (line?.mnemonic === 'JMP' ? [] : line?.at)));
    return own.map((row, i): InstructionInfo => {
      const at = row.line?.at ?? definition.routine.at;
      // A jump that only closes an if or a loop is no new visit to its statement.
      const onlyCloses = row.line?.mnemonic === 'JMP' && doWork.has(at);
      const beginsStatement = at !== definition.routine.at && at !== own[i - 1]?.line?.at && !onlyCloses;
      return { ...row, routine, at, beginsStatement };
    });
  });
}
