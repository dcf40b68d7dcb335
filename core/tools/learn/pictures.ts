import { MACHINES } from '../../machines/catalog';
import type { BoardMachineName } from '../../machines/names';
import { outputOf } from '../../machines/program-file';
import { assemblerFor } from '../../machines/toolchains';
import { lineAt, type PlacedLine, type Source } from '../../parts/asm/assembly';
import { DEFAULT_REVISION } from '../../parts/board/setup';
import type { DecodedInstruction } from '../../parts/machine/inspector';
import { cellsPerWord, loadProgram, type Machine } from '../../parts/machine/machine';
import { splitLines } from '../../parts/text/decode';
import { excerpt } from '../../parts/text/problem';
import type { Show } from './lesson';
import { type Word, wordIn } from './worksheet';

/** How deep a picture of the stack goes, in words. */
const STACK_DEPTH = 4;

export interface ListedLine {
  readonly address: number;
  readonly cells: readonly number[];
  /** The source line while memory holds it, and otherwise what memory spells. */
  readonly text: string;
  readonly differs: boolean;
  /** Empty memory before it has been left out. */
  readonly afterGap: boolean;
}

/** What a lesson's pictures need of the machine. */
export interface PictureData {
  readonly instructions: readonly DescribedInstruction[];
  readonly registers: readonly { readonly name: string; readonly value: number }[];
  readonly flags: readonly { readonly name: string; readonly value: number }[];
  readonly memory: readonly Word[];
  readonly stack: readonly Word[];
  readonly listing: readonly ListedLine[];
  readonly sp: number;
}

export interface DescribedInstruction extends Pick<DecodedInstruction, 'fields' | 'cells'> {
  readonly source: string;
}

export interface ListedProgram {
  readonly lines: readonly PlacedLine[];
  readonly sources: readonly Source[];
}

export function picturesOf(
  show: Show,
  machine: Machine,
  program: ListedProgram | undefined,
): Omit<PictureData, 'instructions'> {
  const { cpu, inspector, memory } = machine;
  const wordBytes = cellsPerWord(machine);
  const wordsFrom = (first: number, count: number): Word[] =>
    Array.from({ length: count }, (_, i) => first + i * wordBytes)
      .filter((address) => address >= 0 && address < memory.cells.length)
      .map((address) => ({ address, value: wordIn(memory.cells, address, wordBytes) }));
  const flagWord = cpu.readRegister(inspector.flagRegister);
  return {
    registers: (show.registers ?? []).map((name) => ({ name, value: cpu.readRegister(name) })),
    flags: inspector.flags
      .filter(({ name }) => show.flags && ['C', 'S', 'Z'].includes(name))
      .map(({ name, mask }) => ({ name, value: Number((flagWord & mask) !== 0) })),
    memory: show.memory ? wordsFrom(show.memory.from, show.memory.count) : [],
    stack: show.stack ? wordsFrom(show.stack - (STACK_DEPTH - 1) * wordBytes, STACK_DEPTH) : [],
    listing: listingOf(machine, show.listing ?? 0, program),
    sp: cpu.readRegister('SP'),
  };
}

/** Throws a `Problem` unless the source is one instruction. */
export function describeInstruction(source: string, name: BoardMachineName): DescribedInstruction {
  const { program } = outputOf(
    assemblerFor(name).assemble([{ name: excerpt(source), text: ` ${source}` }], {}),
  );
  const machine = MACHINES[name].create({ revision: DEFAULT_REVISION });
  loadProgram(machine, program);
  const { fields, cells } = machine.inspector.decode(0, () => undefined);
  return { source, fields, cells };
}

function listingOf(
  { inspector, memory, cpu }: Machine,
  end: number,
  program: ListedProgram | undefined,
): ListedLine[] {
  const sourceLines = end > 0 && program ? splitLines(program.sources[0].text) : [];
  const isEmpty = (address: number): boolean =>
    memory.cells[address] === 0 && address !== cpu.pc && !lineAt(program?.lines ?? [], address);
  const listing: ListedLine[] = [];
  for (let address = 0; address < end;) {
    const start = address;
    // Only a program can tell a gap from a NO that has been keyed in.
    if (program) while (address < end && isEmpty(address)) address++;
    if (address === end) break;
    const placed = program?.lines.find((line) => line.address === address);
    const differs = !placed?.cells.every((cell, i) => memory.cells[address + i] === cell);
    const decoded = inspector.decode(address, () => undefined);
    const label = placed ? /^\S*\s*/.exec(sourceLines[placed.line - 1])?.[0] : undefined;
    const line =
      placed && (!differs || placed.kind === 'data')
        ? {
            cells: [...memory.cells.subarray(address, address + placed.cells.length)],
            text: sourceLines[placed.line - 1],
          }
        : { cells: decoded.cells, text: (label ?? (program ? '\t' : '')) + (decoded.text || '?') };
    listing.push({ address, ...line, differs: differs && program !== undefined, afterGap: address > start });
    address += line.cells.length;
  }
  return listing;
}
