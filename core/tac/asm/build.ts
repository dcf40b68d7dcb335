import type { AssembleOptions, Assembly, NamedFile, PlacedLine, Source } from '../../asm/assembly';
import { Diagnostics } from '../../asm/diagnostics';
import { within } from '../../text/problem';
import { RAM_BYTES } from '../memory';
import { assembleModule, type AssembledModule } from './assemble';
import { exeBssSize, roundUpToPage, writeExe, writeTacBinary } from './binary';
import { blameFirst, link, type Addresses, type LinkedProgram, type Sizes, type Unit } from './link';
import { formatListing, formatMap } from './listing';
import { say } from './messages';
import { Section, type Module } from './module';
import { readObjectFile } from './object-file';

export interface BuildOptions extends AssembleOptions {
  /** Makes a TacOS program instead of a memory image; `io` lets it use IN and OUT. */
  readonly exe?: 'user' | 'io';
  /** Puts the BSS here and leaves it out of the image, as a ROM needs. */
  readonly bssAddress?: number;
}

/** as--, ld-- and objbin-- or objexe-- in one. A `NamedFile` is an object file. */
export function buildTac(inputs: readonly (Source | NamedFile)[], options: BuildOptions = {}): Assembly {
  const units = inputs.map((input): Unit => {
    const diagnostics = new Diagnostics(input.name);
    const module =
      'text' in input
        ? assembleModule(input, diagnostics)
        : within(input.name, () => readObjectFile(input.bytes));
    return { module, diagnostics };
  });
  const linked = link(units, (sizes) => placeSections(sizes, options));
  const { addresses, text, data, bssSize } = linked;
  const address = addresses[Section.TEXT];
  const imageSize =
    addresses[Section.DATA] - address + data.length + (options.bssAddress === undefined ? bssSize : 0);

  const end = Math.max(address + imageSize, addresses[Section.BSS] + bssSize);
  const headerTotal = options.exe
    ? roundUpToPage(text.length) + roundUpToPage(data.length) + exeBssSize(linked)
    : imageSize;
  if (end > RAM_BYTES || headerTotal >= RAM_BYTES) blameFirst(units, 'error', say.pastMemory);
  if (options.exe && bssSize > 0 && data.length === roundUpToPage(data.length))
    blameFirst(units, 'warn', say.shortBss);
  const diagnostics = units.flatMap((unit) => unit.diagnostics.list());
  if (units.some((unit) => unit.diagnostics.failed)) return { diagnostics };

  const program = { address, bytes: new Uint8Array(imageSize) };
  program.bytes.set(text);
  program.bytes.set(data, addresses[Section.DATA] - address);
  const sources = units.flatMap(({ module }, i) =>
    isAssembled(module) ? { name: inputs[i].name, module, lines: placeLines(module, linked, i) } : [],
  );
  return {
    diagnostics,
    output: {
      program,
      binary: options.exe ? writeExe(linked, options.exe === 'io') : writeTacBinary(program),
      listing: sources
        .map(({ name, module, lines }) =>
          formatListing(name.replace(/.*[/\\]/, ''), module.sourceLines, lines),
        )
        .join('\n'),
      symbols: linked.symbols
        .filter(({ name }) => !name.startsWith('@'))
        .map(({ name, address }) => ({ name, address })),
      map: formatMap(linked.symbols),
      lines: sources.at(0)?.lines ?? [],
    },
  };
}

function placeSections({ text, data }: Sizes, { address = 0, exe, bssAddress }: BuildOptions): Addresses {
  const dataAddress = exe ? roundUpToPage(text) : address + text;
  return {
    [Section.TEXT]: exe ? 0 : address,
    [Section.DATA]: dataAddress,
    [Section.BSS]: bssAddress ?? dataAddress + data,
  };
}

function isAssembled(module: Module): module is AssembledModule {
  return 'extents' in module;
}

function placeLines({ extents }: AssembledModule, linked: LinkedProgram, unit: number): PlacedLine[] {
  return extents.map(({ line, section, offset, size }) => {
    const start = linked.bases[unit][section] + offset;
    const bytes = (section === Section.TEXT ? linked.text : linked.data).subarray(start, start + size);
    return { line, address: linked.addresses[section] + start, bytes: [...bytes] };
  });
}
