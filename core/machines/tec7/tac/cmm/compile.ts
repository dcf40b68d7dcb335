// One C-- source into assembly. docs/cmm-compiler.md is the guide to the stages.
import type { Source } from '../../../../parts/asm/assembly';
import type { Diagnostic } from '../../../../parts/asm/diagnostics';
import { analyse, type SourceOptions } from './analyse';
import { formatPieces, type AssemblyText } from './codegen/listing';
import { neededPieces, type Piece } from './codegen/piece';
import { generate } from './generate';
import { isLibraryFile } from './library-files';
import { labelOf, type Program } from './semantics/program';
import type { Macro } from './syntax/macros';

export interface CompileOptions extends SourceOptions {
  /** `-O0`. */
  readonly plain?: boolean;
}

export interface CompiledFile {
  readonly source: Source;
  /** That one and its headers, by name. */
  readonly sources: ReadonlyMap<string, Source>;
  /** As they are at its end. */
  readonly macros: ReadonlyMap<string, Macro>;
  readonly program: Program;
  readonly pieces: readonly Piece[];
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there was any error. */
  readonly file?: CompiledFile;
}

export function compile(source: Source, options: CompileOptions = {}): Compilation {
  const { isKernel = false, plain = false } = options;
  const { report, preprocessed, program } = analyse(source, options);
  if (!preprocessed || !program || report.failed) return { diagnostics: report.list() };
  const pieces = report.attempt(() => generate(program, { isKernel, optimises: !plain }, report));
  if (!pieces) return { diagnostics: report.list() };

  const roots = rootsOf(program, isLibraryFile(source.name), plain);
  const file = {
    source,
    sources: preprocessed.sources,
    macros: preprocessed.macros.defined,
    program,
    pieces: neededPieces(pieces, roots),
  };
  return { diagnostics: report.list(), file };
}

/**
 * What is kept even if no code names it. That leaves out what optimisation has made needless, but not
 * a function that has yet to be called, whose code its author may want to read.
 */
function rootsOf({ globals, references }: Program, isOfLibrary: boolean, plain: boolean): string[] {
  const used = new Set(references.flatMap(({ declared, isDeclaration }) => (isDeclaration ? [] : declared)));
  return [...globals.values()].flatMap((declared) => {
    if (declared.kind === 'struct') return [];
    // A variable that a header of the library only mentions is not the program's own.
    if (isLibraryFile(declared.at.file) && !isOfLibrary) return [];
    return declared.isPublic || plain || !used.has(declared) ? labelOf(declared) : [];
  });
}

/** The text of the .s file. */
export function assemblyOf({ pieces, sources }: CompiledFile): AssemblyText {
  return formatPieces(pieces, sources);
}
