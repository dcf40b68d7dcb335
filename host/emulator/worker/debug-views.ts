import type { Label, PlacedLine } from '../../../core/parts/asm/assembly';
import {
  cellsPerWord,
  programMemoryOf,
  type Machine,
  type Memory,
} from '../../../core/parts/machine/machine';
import type { CodeLine, DebugView, Watched } from '../../../core/protocol/debugging';
import { wordAt } from '../../../core/tools/debug/condition';

const CODE_LINES = 48;
const LINES_BEFORE_PC = 3;
/** Reading that starts in the middle of an instruction falls into step well within this many bytes. */
const LEAD_IN = 32;
const STACK_WORDS = 16;
const MARGIN_CELLS = 4;

/** Registers and memory as they were at a stop. */
export interface StopSnapshot {
  readonly registers: Readonly<Record<string, number>>;
  readonly memory: Memory['cells'];
}

export function snapshotOf({ registers, cpu, memory }: Machine): StopSnapshot {
  return {
    registers: Object.fromEntries(registers.map(({ name }) => [name, cpu.readRegister(name)])),
    memory: memory.cells.slice(),
  };
}

export function registersView(
  { registers, cpu, inspector }: Machine,
  before: StopSnapshot,
): DebugView['registers'] {
  const { flagRegister } = inspector;
  const flags = cpu.readRegister(flagRegister);
  return {
    words: registers.flatMap(({ name, bits }) => {
      const value = cpu.readRegister(name);
      return name === flagRegister ? [] : { name, value, bits, changed: value !== before.registers[name] };
    }),
    flagRegister,
    flagWord: flags,
    flags: inspector.flags.map(({ name, mask }) => ({
      name,
      mask,
      bits: 1,
      value: Number((flags & mask) !== 0),
      changed: ((flags ^ before.registers[flagRegister]) & mask) !== 0,
    })),
  };
}

export function memoryView(
  { memory }: Machine,
  { start, length }: NonNullable<Watched['memory']>,
  before: StopSnapshot,
): DebugView['memory'] {
  const cells = [...memory.cells.subarray(start, start + length)];
  return {
    start,
    cells,
    changed: cells.flatMap((cell, i) => (cell === before.memory[start + i] ? [] : start + i)),
  };
}

/** Only as much of each line as a margin can show. */
export function overwrittenCells(machine: Machine, lines: readonly PlacedLine[]): DebugView['overwritten'] {
  const memory = programMemoryOf(machine).cells;
  const found: [number, number][] = [];
  for (const { address, cells } of lines) {
    for (let i = 0; i < Math.min(cells.length, MARGIN_CELLS); i++) {
      if (memory[address + i] !== cells[i]) found.push([address + i, memory[address + i]]);
    }
  }
  return found;
}

/** Whether the CPU is standing still, or takes at least so many states over each step. */
export function isFollowable({ cpu, runner }: Machine, leastPace: number): boolean {
  return !cpu.running || cpu.waiting === true || runner.state.pace >= leastPace;
}

export function marksOf({ cpu, inspector, instructionMemory }: Machine): DebugView['marks'] {
  if (inspector.translating || instructionMemory) return { instruction: [] };
  const { cells, operandAddress } = inspector.decode(cpu.pc, () => undefined);
  return {
    instruction: cells.map((_, i) => cpu.pc + i),
    sp: cpu.readRegister('SP'),
    operand: operandAddress,
  };
}

/** Addresses by name, for a listing. */
export class Names {
  private readonly exact: ReadonlyMap<number, string>;
  private readonly sorted: readonly Label[];

  constructor(labels: readonly Label[]) {
    // A compiler's local labels, such as .L12, are not what anyone is looking for.
    const isLocal = ({ name }: Label): number => Number(/^\.L\d/.test(name));
    this.exact = new Map(
      labels.toSorted((a, b) => isLocal(b) - isLocal(a)).map(({ address, name }) => [address, name]),
    );
    this.sorted = labels.filter((label) => !isLocal(label)).sort((a, b) => a.address - b.address);
  }

  readonly at = (address: number): string | undefined => this.exact.get(address);

  /** Such as `_open+12`. */
  near(address: number): string {
    const label = this.sorted.findLast((candidate) => candidate.address <= address);
    return !label ? '' : label.address === address ? label.name : `${label.name}+${address - label.address}`;
  }
}

export function codeView(machine: Machine, start: number | undefined, names: Names): DebugView['code'] {
  const { cpu, inspector } = machine;
  const wordSize = cellsPerWord(machine);
  const listFrom = (first: number, count: number): CodeLine[] => {
    const lines: CodeLine[] = [];
    for (let address = first; lines.length < count && address < programMemoryOf(machine).cells.length;) {
      const { cells, text } = inspector.decode(address, names.at);
      lines.push({ address, label: names.at(address) ?? '', cells, text });
      address += cells.length;
    }
    return lines;
  };
  // Code cannot be read backwards, so take the earliest start from which reading lands on PC.
  const startNearPc = (): number => {
    for (let first = Math.max(0, cpu.pc - LEAD_IN); first < cpu.pc; first += wordSize) {
      const lines = listFrom(first, LEAD_IN + 1);
      const index = lines.findIndex(({ address }) => address === cpu.pc);
      if (index >= 0) return lines[Math.max(0, index - LINES_BEFORE_PC)].address;
    }
    return cpu.pc;
  };
  const lines = listFrom(start ?? startNearPc(), CODE_LINES);
  return { lines, stack: inspector.callLevel === undefined ? stackView(machine, names) : undefined };
}

function stackView(machine: Machine, names: Names): NonNullable<DebugView['code']>['stack'] {
  const { cpu, inspector, memory } = machine;
  const wordSize = cellsPerWord(machine);
  // A stack that starts at the top of memory is empty when SP has wrapped to 0.
  const sp = cpu.readRegister('SP') || memory.cells.length;
  return Array.from({ length: STACK_WORDS }, (_, i) => sp + i * wordSize).flatMap((address) => {
    const value = address < memory.cells.length ? wordAt(machine, address) : undefined;
    if (value === undefined) return [];
    // Only a word that follows a call is named, as the return address that it probably is.
    const followsCall =
      value >= 2 * wordSize && inspector.decode(value - 2 * wordSize, names.at).flow === 'call';
    return { address, value, label: followsCall ? names.near(value) : '' };
  });
}
