// A whole program from its files.
import type { Linkage, NamedFile, Source } from '../../../../parts/asm/assembly';
import type { Diagnostic } from '../../../../parts/asm/diagnostics';
import { tacLinkage } from '../asm/build';
import { analyse, type SourceOptions } from './analyse';
import { compile, type CompileOptions } from './compile';
import type { DebuggableAssembly } from './debug-info';
import { isLibraryFile } from './library-files';
import { linkFiles, type Linkable } from './link-files';
import { labelOf } from './semantics/program';
import { normalise } from './syntax/headers';

export interface CmmOptions extends CompileOptions {
  /** A memory image for address 0, without the library, in place of an .exe. */
  readonly flat?: boolean;
  /** `-P`: the .exe may use IN and OUT. */
  readonly io?: boolean;
}

const isAssembly = ({ name }: Source): boolean => /\.s$/i.test(name);
const isHeader = ({ name }: Source): boolean => /\.hmm$/i.test(name);

/** A `NamedFile` is an object file. A source is assembly if it is a .s, and is only there to be included if it is a .hmm. */
export function buildCmm(
  inputs: readonly (Source | NamedFile)[],
  options: CmmOptions = {},
): DebuggableAssembly {
  const readHeader = headerReader(
    inputs.filter((input) => 'text' in input),
    options,
  );
  const diagnostics: Diagnostic[] = [];
  const files = inputs.flatMap((input, i): (Linkable | undefined)[] => {
    if (!('text' in input) || isAssembly(input)) return [input];
    if (isHeader(input) && i > 0) return [];
    const compilation = compile(input, { ...options, readHeader });
    diagnostics.push(...compilation.diagnostics);
    return [compilation.file];
  });
  if (!files.every((file) => file !== undefined)) return { diagnostics: distinct(diagnostics) };

  const linked = linkFiles(
    files,
    options.flat ? {} : { exe: { io: options.io ?? false }, plain: options.plain },
  );
  return { ...linked, diagnostics: distinct([...linked.diagnostics, ...diagnostics]) };
}

/** What a source defines, and what it uses that the library does not have. */
export function cmmLinkage(source: Source, options: SourceOptions = {}): Linkage {
  if (isAssembly(source)) return tacLinkage(source, {});
  const [defines, needs] = [new Set<string>(), new Set<string>()];
  for (const { declared, isDeclaration } of analyse(source, options).program?.references ?? []) {
    if ((declared.kind !== 'function' && declared.kind !== 'global') || !declared.isPublic) continue;
    if (declared.kind === 'function' ? declared.definition : declared.initial) defines.add(labelOf(declared));
    else if (!isDeclaration && !isLibraryFile(declared.at.file)) needs.add(labelOf(declared));
  }
  return { defines: [...defines], needs: [...needs] };
}

/** A text that was given comes before a file of the same name. */
function headerReader(
  sources: readonly Source[],
  { readHeader }: SourceOptions,
): SourceOptions['readHeader'] {
  const texts = new Map(sources.map(({ name, text }) => [normalise(name), text]));
  return (path) => texts.get(path) ?? readHeader?.(path);
}

/** A header's fault is found by each file that includes it, and the linker repeats a warning as an error. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ file, line, start, message }) => {
    const key = `${file}:${line}:${start}:${message.en}`;
    return !seen.has(key) && seen.add(key);
  });
}
