import type { Assembly, Linkage, NamedFile, PlacedLine, Source } from '../../../../parts/asm/assembly';
import { Diagnostics } from '../../../../parts/asm/diagnostics';
import { formatListing } from '../../../../parts/asm/listing';
import { warnOfSureSlips } from '../../../../parts/asm/sure-slips';
import { DEFAULT_REVISION, type Revision } from '../../../../parts/board/setup';
import { within } from '../../../../parts/text/problem';
import { RAM_BYTES } from '../devices/memory';
import { tacCode } from '../isa/effects';
import { INSTRUCTION_SETS } from '../isa/revisions';
import { assembleModule, isAssembled, type AssembledModule } from './assemble';
import { writeTacBinary } from './binary';
import { EXE_FORMATS, exeKindOf, type ExeFormat, type ExeOptions } from './exe';
import { blameFirst, link, type Addresses, type LinkedProgram, type Sizes, type Unit } from './link';
import { formatMap } from './map-file';
import { say } from './messages';
import { isLocal, Section } from './module';
import { readObjectFile } from './object-file';
import { Vocabulary } from './vocabulary';

export interface BuildOptions {
  readonly revision?: Revision;
  /** Where the program is to be loaded. */
  readonly address?: number;
  /** Makes a TacOS program instead of a memory image. */
  readonly exe?: ExeOptions;
  /** Puts the BSS here and leaves it out of the image, as a ROM needs. */
  readonly bssAddress?: number;
}

/** as--, ld-- and objbin-- or objexe-- in one. A `NamedFile` is an object file. */
export function buildTac(inputs: readonly (Source | NamedFile)[], options: BuildOptions = {}): Assembly {
  const { revision = DEFAULT_REVISION } = options;
  const units = inputs.map((input) => unitOf(input, revision));
  const { output } = buildUnits(units, options);
  const files = units.map((unit) => unit.diagnostics);
  // Nothing is sure of a program that has object files in it.
  if (output && inputs.every((input) => 'text' in input)) {
    const { address, bytes } = output.program;
    const code = tacCode(
      INSTRUCTION_SETS[revision],
      (at) => (bytes[at - address] << 8) | bytes[at - address + 1],
    );
    warnOfSureSlips({ lines: output.lines, sources: inputs, code, entry: address, addressDigits: 4 }, files);
  }
  return { diagnostics: files.flatMap((file) => file.list()), ...(output && { output }) };
}

/** Assembles a source, or reads an object file. */
export function unitOf(input: Source | NamedFile, revision: Revision = DEFAULT_REVISION): Unit {
  const diagnostics = new Diagnostics(input.name);
  const module =
    'text' in input
      ? assembleModule(input, new Vocabulary(INSTRUCTION_SETS[revision]), diagnostics)
      : within(input.name, () => readObjectFile(input.bytes));
  return { module, diagnostics };
}

export function buildUnits(
  units: readonly Unit[],
  options: BuildOptions,
): Assembly & { readonly linked?: LinkedProgram } {
  const { exe, revision = DEFAULT_REVISION } = options;
  const format = EXE_FORMATS[exeKindOf(revision)];
  const linked = link(units, (sizes) => placeSections(sizes, options, format));
  const { addresses, text, data, bssSize } = linked;
  const address = addresses[Section.TEXT];
  const imageSize =
    addresses[Section.DATA] - address + data.length + (options.bssAddress === undefined ? bssSize : 0);

  const end = Math.max(address + imageSize, addresses[Section.BSS] + bssSize);
  const headerTotal = exe ? format.size(linked, exe) : imageSize;
  if (end > RAM_BYTES || headerTotal >= RAM_BYTES) blameFirst(units, 'error', say.pastMemory);
  const warning = exe && format.warning?.(linked);
  if (warning) blameFirst(units, 'warn', warning);
  const files = units.map((unit) => unit.diagnostics);
  if (files.some((file) => file.failed)) return { diagnostics: files.flatMap((file) => file.list()) };

  const program = { address, bytes: new Uint8Array(imageSize) };
  program.bytes.set(text);
  program.bytes.set(data, addresses[Section.DATA] - address);
  const sources = units.flatMap(({ module, diagnostics: { file: name } }, unit) => {
    return isAssembled(module) ? { name, module, lines: placeLines(name, module, linked, unit) } : [];
  });
  const lines = sources.flatMap((source) => source.lines);
  return {
    diagnostics: files.flatMap((file) => file.list()),
    linked,
    output: {
      program,
      binary: exe ? format.write(linked, exe) : writeTacBinary(program),
      listing: sources
        .map(({ name, module, lines }) =>
          formatListing(name, module.sourceLines, lines, { bits: 8, cellsPerWord: 2, wordsPerRow: 2 }),
        )
        .join('\n'),
      symbols: linked.symbols
        .filter(({ name }) => !name.startsWith('@'))
        .map(({ name, address }) => ({ name, address })),
      map: formatMap(linked.symbols),
      lines,
    },
  };
}

export function tacLinkage(source: Source, { revision = DEFAULT_REVISION }: BuildOptions): Linkage {
  const globals = unitOf(source, revision).module.symbols.filter(({ name }) => !isLocal(name));
  return {
    defines: globals.flatMap(({ name, section }) => (section === Section.UNDEFINED ? [] : name)),
    needs: globals.flatMap(({ name, section }) => (section === Section.UNDEFINED ? name : [])),
  };
}

function placeSections(
  { text, data }: Sizes,
  { address = 0, exe, bssAddress }: BuildOptions,
  format: ExeFormat,
): Addresses {
  const dataAddress = exe ? format.dataAddress(text) : address + text;
  return {
    [Section.TEXT]: exe ? 0 : address,
    [Section.DATA]: dataAddress,
    [Section.BSS]: bssAddress ?? dataAddress + data,
  };
}

function placeLines(
  file: string,
  { extents }: AssembledModule,
  linked: LinkedProgram,
  unit: number,
): PlacedLine[] {
  return extents.map(({ line, section, offset, size, kind, spelling }) => {
    const start = linked.bases[unit][section] + offset;
    const bytes = (section === Section.TEXT ? linked.text : linked.data).subarray(start, start + size);
    return { file, line, address: linked.addresses[section] + start, cells: [...bytes], kind, spelling };
  });
}
