// Picks what a program needs from the library: single functions and variables of C--, and whole files of assembly.
import type { Source } from '../../../../parts/asm/assembly';
import { formatDiagnostic } from '../../../../parts/asm/diagnostics';
import { tacLinkage } from '../asm/build';
import { isLocal, Section, type Module } from '../asm/module';
import type { Piece } from './codegen/piece';
import { compile, type CompiledFile } from './compile';
import { LIBRARY_FILES } from './library-files';

export const START_FILE = 'tec7:lib/start.s';

/** What can be taken by itself. */
interface Part {
  readonly file: Source | CompiledFile;
  readonly piece?: Piece;
  readonly needs: readonly string[];
}

interface Library {
  readonly files: readonly (Source | CompiledFile)[];
  /** A private label is known together with its file. */
  readonly parts: ReadonlyMap<string, Part>;
}

let library: Library | undefined;

/** For modules that begin with the start file. */
export function takeFromLibrary(modules: readonly Module[]): (Source | CompiledFile)[] {
  const { files, parts } = (library ??= compileLibrary());
  const symbols = modules.flatMap((module) => module.symbols);
  const own = new Set(
    symbols.flatMap(({ name, section }) =>
      section === Section.TEXT || section === Section.DATA ? name : [],
    ),
  );
  const reserved = new Set(symbols.flatMap(({ name, section }) => (section === Section.BSS ? name : [])));
  const wanted = new Set(modules.flatMap(({ relocations }) => relocations.map(({ symbol }) => symbol.name)));

  const taken = new Set<Part['file'] | Piece>();
  for (const label of wanted) {
    const part = parts.get(label);
    // A header's `public FILE stdout;` reserves a word, which gives way to the library's value but not to code.
    if (!part || own.has(label) || (reserved.has(label) && part.piece?.lines[0].mnemonic !== 'DW')) continue;
    taken.add(part.file).add(part.piece ?? part.file);
    for (const needed of part.needs) wanted.add(needed);
  }
  return files
    .filter((file) => taken.has(file))
    .map((file) =>
      'pieces' in file ? { ...file, pieces: file.pieces.filter((piece) => taken.has(piece)) } : file,
    );
}

function compileLibrary(): Library {
  const files: (Source | CompiledFile)[] = [];
  const parts = new Map<string, Part>();
  for (const [name, source] of LIBRARY_FILES) {
    if (name.endsWith('.s') && name !== START_FILE) {
      const { defines, needs } = tacLinkage(source, {});
      files.push(source);
      for (const label of defines) parts.set(label, { file: source, needs });
    } else if (name.endsWith('.cmm')) {
      const { file, diagnostics } = compile(source);
      if (!file) throw new Error(formatDiagnostic(diagnostics[0], 'en'));
      files.push(file);
      const keyOf = (label: string): string => (isLocal(label) ? `${name} ${label}` : label);
      for (const piece of file.pieces) {
        const onlyReserves = piece.lines[0].mnemonic === 'WS' && parts.has(keyOf(piece.label));
        if (!onlyReserves) parts.set(keyOf(piece.label), { file, piece, needs: [...piece.needs].map(keyOf) });
      }
    }
  }
  return { files, parts };
}
