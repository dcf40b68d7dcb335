import type { Label } from '../../core/asm/assembly';
import { wordAt } from '../../core/debug/condition';
import type { Machine } from '../../core/machine/machine';
import type { CodeLine, DebugView, Watched } from '../../core/protocol/debugging';

const CODE_LINES = 48;
const LINES_BEFORE_PC = 3;
/** Reading that starts in the middle of an instruction falls into step well within this many bytes. */
const LEAD_IN = 32;
const STACK_WORDS = 16;

/** Registers and memory as they were at a stop. */
export interface Moment {
  readonly registers: Readonly<Record<string, number>>;
  readonly memory: Uint8Array;
}

export function momentOf({ registers, cpu, memory }: Machine): Moment {
  return {
    registers: Object.fromEntries(registers.map(({ name }) => [name, cpu.readRegister(name)])),
    memory: memory.bytes.slice(),
  };
}

export function registersView(
  { registers, cpu, inspector }: Machine,
  before: Moment,
): DebugView['registers'] {
  const flags = cpu.readRegister('FLAG');
  return {
    words: registers.flatMap(({ name }) => {
      const value = cpu.readRegister(name);
      return name === 'FLAG' ? [] : { name, value, changed: value !== before.registers[name] };
    }),
    flagWord: flags,
    flags: inspector.flags.map(({ name, mask }) => ({
      name,
      mask,
      value: Number((flags & mask) !== 0),
      changed: ((flags ^ before.registers.FLAG) & mask) !== 0,
    })),
  };
}

export function memoryView(
  { memory }: Machine,
  { start, length }: NonNullable<Watched['memory']>,
  before: Moment,
): DebugView['memory'] {
  const bytes = [...memory.bytes.subarray(start, start + length)];
  return {
    start,
    bytes,
    changed: bytes.flatMap((byte, i) => (byte === before.memory[start + i] ? [] : start + i)),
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
  const { cpu, inspector, memory, wordBits } = machine;
  const wordBytes = wordBits / 8;
  const listFrom = (first: number, count: number): CodeLine[] => {
    const lines: CodeLine[] = [];
    for (let address = first; lines.length < count && address < memory.bytes.length;) {
      const { bytes, text } = inspector.decode(address, names.at);
      lines.push({ address, label: names.at(address) ?? '', bytes, text });
      address += bytes.length;
    }
    return lines;
  };
  // Code cannot be read backwards, so take the earliest start from which reading lands on PC.
  const startNearPc = (): number => {
    for (let first = Math.max(0, cpu.pc - LEAD_IN); first < cpu.pc; first += wordBytes) {
      const lines = listFrom(first, LEAD_IN + 1);
      const index = lines.findIndex(({ address }) => address === cpu.pc);
      if (index >= 0) return lines[Math.max(0, index - LINES_BEFORE_PC)].address;
    }
    return cpu.pc;
  };

  const sp = cpu.readRegister('SP');
  const stack = Array.from({ length: STACK_WORDS }, (_, i) => sp + i * wordBytes).flatMap((address) => {
    const value = address < memory.bytes.length ? wordAt(machine, address) : undefined;
    if (value === undefined) return [];
    // Only a word that follows a call is named, as the return address that it probably is.
    const followsCall =
      value >= 2 * wordBytes && inspector.decode(value - 2 * wordBytes, names.at).flow === 'call';
    return { address, value, label: followsCall ? names.near(value) : '' };
  });
  return { lines: listFrom(start ?? startNearPc(), CODE_LINES), stack };
}
