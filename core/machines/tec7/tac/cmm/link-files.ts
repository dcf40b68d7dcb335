// Links compiled files with assembly, object files and the library, and tells of faults in terms of C--.
import type { NamedFile, PlacedLine, Source } from '../../../../parts/asm/assembly';
import type { Diagnostic } from '../../../../parts/asm/diagnostics';
import { buildUnits, unitOf, type BuildOptions } from '../asm/build';
import { losesBss } from '../asm/exe';
import { END } from '../asm/link';
import { isLocal, Section } from '../asm/module';

import { assemblyOf, type CompiledFile } from './compile';
import { debugInfoOf, type DebuggableAssembly, type Part } from './debug-info';
import { START_FILE, takeFromLibrary } from './library';
import { isLibraryFile, LIBRARY_FILES } from './library-files';
import { say } from './messages';
import { say as checkerSay } from './semantics/messages';
import { labelOf } from './semantics/program';
import type { Position } from './syntax/position';
import { Report } from './syntax/report';

/** A `Source` is assembly, and a `NamedFile` an object file. */
export type Linkable = CompiledFile | Source | NamedFile;

export interface LinkOptions extends Pick<BuildOptions, 'exe'> {
  /** The library is compiled as with `-O0`. */
  readonly plain?: boolean;
}

const MAIN = '_main';
const PADDING: Source = { name: 'tec7:padding.s', text: '\tDW\t0\n' };

/** An `exe` gets the library. Anything else is a memory image, and gets none. */
export function linkFiles(files: readonly Linkable[], options: LinkOptions): DebuggableAssembly {
  const own = files.map(partOf);
  const start = options.exe && LIBRARY_FILES.get(START_FILE);
  const parts = start ? [partOf(start), ...own] : own;
  if (start) {
    const modules = parts.map(({ module }) => module);
    parts.push(...takeFromLibrary(modules, options.plain ?? false).map(partOf));
    if (losesBss(parts.reduce((sum, { module }) => sum + module.data.length, 0))) parts.push(partOf(PADDING));
  }

  const missing = missingNames(parts, own);
  if (missing.length > 0) return { diagnostics: missing };
  const { diagnostics, output, linked } = buildUnits(parts, options);
  const byFile = new Map(parts.map((part) => [part.diagnostics.file, part.compiled]));
  const positionOf = ({ file, line }: { file: string; line: number }): Position | undefined =>
    byFile.get(file)?.assembly.lines[line - 1]?.at;

  const told = diagnostics.map((found) => {
    const { file, line, start, end } = positionOf(found) ?? found;
    return {
      ...found,
      file: isLibraryFile(file) && line === 0 ? own[0].diagnostics.file : file,
      line,
      start,
      end,
    };
  });
  if (!output || !linked) return { diagnostics: told };
  const lines = output.lines.flatMap((placed) => {
    const at = byFile.get(placed.file) ? placed.kind === 'code' && positionOf(placed) : placed;
    return at && !isLibraryFile(at.file)
      ? { file: at.file, line: at.line, address: placed.address, cells: placed.cells }
      : [];
  });
  const symbols = output.symbols.filter(({ name }) => !/\.\d+$/.test(name));
  return {
    diagnostics: told,
    debugInfo: () => debugInfoOf(parts, linked, output.program),
    output: { ...output, symbols, lines: joinLines(lines), hosted: Boolean(options.exe) },
  };
}

function partOf(file: Linkable): Part {
  if (!('pieces' in file)) return { ...unitOf(file), assemblySource: 'text' in file ? file : undefined };
  const assembly = assemblyOf(file);
  return { ...unitOf({ name: file.source.name, text: assembly.text }), compiled: { ...file, assembly } };
}

/** Functions that C-- declares and nothing defines. The linker itself tells of what assembly lacks. */
function missingNames(parts: readonly Part[], own: readonly Part[]): Diagnostic[] {
  const symbols = parts.flatMap(({ module }) => module.symbols);
  const defined = new Set(
    symbols.flatMap(({ name, section }) => (section === Section.UNDEFINED || isLocal(name) ? [] : name)),
  ).add(END);
  const report = new Report();
  report.attempt(() => {
    for (const { module, compiled } of own) {
      const wanted = new Set(
        module.symbols.flatMap(({ name, section }) => (section === Section.UNDEFINED ? name : [])),
      );
      for (const { at, declared, isDeclaration } of compiled?.program.references ?? []) {
        if (declared.kind !== 'function' || isDeclaration || defined.has(labelOf(declared))) continue;
        if (wanted.delete(labelOf(declared)))
          report.error(at, say.neverDefined(declared.name, declared.isPublic));
      }
    }
    if (parts[0] === own[0] || defined.has(MAIN)) return;
    const hidden = own
      .map(({ compiled }) => compiled?.program.globals.get('main'))
      .find((main) => main?.kind === 'function' && !main.isPublic);
    const [{ diagnostics, compiled }] = own;
    const first = { file: diagnostics.file, line: compiled ? 1 : 0, start: 0, end: 0 };
    report.error(hidden?.at ?? first, hidden ? checkerSay.privateMain : say.noMain);
  });
  return report.list();
}

/** The instructions of a line that lie together become one entry. */
function joinLines(lines: readonly PlacedLine[]): PlacedLine[] {
  const joined: (PlacedLine & { cells: number[] })[] = [];
  for (const placed of lines) {
    const last = joined.at(-1);
    const continues =
      last?.file === placed.file &&
      last.line === placed.line &&
      last.address + last.cells.length === placed.address;
    if (continues) last.cells.push(...placed.cells);
    else joined.push({ ...placed, cells: [...placed.cells] });
  }
  return joined;
}
