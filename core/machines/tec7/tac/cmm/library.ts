// Picks what a program needs from the library: single functions and variables of C--, and whole files of assembly.
import type { Source } from '../../../../parts/asm/assembly';
import { formatDiagnostic } from '../../../../parts/asm/diagnostics';
import { tacLinkage } from '../asm/build';
import { Section, type Module } from '../asm/module';
import { neededPieces } from './codegen/piece';
import { compile, type CompiledFile } from './compile';
import { LIBRARY_FILES } from './library-files';

export const START_FILE = 'tec7:lib/start.s';

/**
 * The file that defines each public function. They are found by their look, so that only the files in use
 * are compiled. Public variables need no index: they start as 0, and each file that uses one reserves it.
 */
export const LIBRARY_INDEX: ReadonlyMap<string, Source> = new Map(
  [...LIBRARY_FILES.values()].flatMap((source) => {
    const definitions = source.name.endsWith('.s') ? /^_(\w+)/gm : /^public \S+ (\w+)\([^)]*\) \{/gm;
    return [...source.text.matchAll(definitions)].map(([, name]) => [`_${name}`, source] as const);
  }),
);

const compiledFiles = { plain: new Map<Source, CompiledFile>(), optimised: new Map<Source, CompiledFile>() };

/** For modules that begin with the start file. */
export function takeFromLibrary(modules: readonly Module[], plain: boolean): (Source | CompiledFile)[] {
  const compiled = (source: Source): CompiledFile => compileOnce(source, plain);
  const symbols = modules.flatMap((module) => module.symbols);
  const own = new Set(symbols.flatMap(({ name, section }) => (section === Section.UNDEFINED ? [] : name)));
  const wanted = new Set(modules.flatMap(({ relocations }) => relocations.map(({ symbol }) => symbol.name)));

  const taken = new Map<Source, Set<string>>();
  for (const label of wanted) {
    const source = own.has(label) ? undefined : LIBRARY_INDEX.get(label);
    if (!source) continue;
    const labels = taken.get(source) ?? new Set();
    taken.set(source, labels);
    if (source.name.endsWith('.s')) {
      for (const needed of tacLinkage(source, {}).needs) wanted.add(needed);
      continue;
    }
    // Another public function is looked up afresh, since the program may have its own.
    const candidates = compiled(source).pieces.filter(
      (piece) => piece.label === label || !LIBRARY_INDEX.has(piece.label),
    );
    for (const piece of neededPieces(candidates, [label])) {
      labels.add(piece.label);
      for (const needed of piece.needs) wanted.add(needed);
    }
  }
  return [...taken].map(([source, labels]) =>
    source.name.endsWith('.s')
      ? source
      : { ...compiled(source), pieces: compiled(source).pieces.filter(({ label }) => labels.has(label)) },
  );
}

function compileOnce(source: Source, plain: boolean): CompiledFile {
  const cache = compiledFiles[plain ? 'plain' : 'optimised'];
  const known = cache.get(source);
  if (known) return known;
  const { file, diagnostics } = compile(source, { plain });
  if (!file) throw new Error(formatDiagnostic(diagnostics[0], 'en'));
  cache.set(source, file);
  return file;
}
