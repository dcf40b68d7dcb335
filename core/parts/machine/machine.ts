import type { Panel } from '../board/panel';
import type { Clock } from '../devices/clock';
import type { Speaker } from '../devices/speaker';
import type { TextPort } from '../devices/text-port';
import type { Uart } from '../devices/uart';
import { hex } from '../text/hex';
import { text, type Text } from '../text/language';
import { Problem } from '../text/problem';
import { bytesPerCell, cellsOf } from './cells';
import type { Cpu } from './cpu';
import type { Inspector } from './inspector';
import type { Runner } from './runner';
import type { State } from './snapshot';

export interface RegisterSpec {
  readonly name: string;
  readonly bits: number;
}

/** What is loaded, and where. A cell wider than a byte takes several, the highest first. */
export interface Program {
  readonly address: number;
  readonly bytes: Uint8Array;
  /** Where execution starts, if the source can say. Otherwise at `address`. */
  readonly entry?: number;
}

export interface Memory {
  /** The physical contents by address, for reading. A ROM that can be switched out is not among them. */
  readonly cells: Uint8Array | Uint16Array | Uint32Array;
  /** The width of a cell. */
  readonly bits: number;
  /** Stores as the CPU would; false if the address is read-only. */
  write(address: number, value: number): boolean;
}

/** The I/O space as IN and OUT see it, side effects included. */
export interface Ports {
  read(port: number): number;
  write(port: number, value: number): void;
}

/** The I/O connector, a bit a pin. */
export interface Pins {
  readonly outputs: number;
  /** What the board drives onto inputs 7–4; 0 unless a program has made them outputs. */
  readonly extraOutputs: number;
  /** 1 is 3.3 V and 0 is 0 V. */
  setInputs(bits: number): void;
  /** What is put on the eight inputs, from 0 for 0 V to 255 for 3.3 V. Only 3–0 can tell what lies between. */
  readonly levels: Uint8Array;
  /** The inputs as a program reads them. */
  readonly inputs: number;
  setLevel(pin: number, level: number): void;
  /** Told whenever `outputs` may have changed. */
  onOutputs: (() => void) | undefined;
}

/** What the TeC7's two computers have, and a bare processor has not. */
export interface BoardIo {
  readonly ports: Ports;
  readonly pins: Pins;
  readonly panel: Panel;
  readonly speaker: Speaker;
  /** The serial port that a program's input and output usually go through. */
  readonly uart: Uart;
  /** Takes scan codes. Only the oldest TaC has one. */
  readonly keyboard?: { type(codes: Iterable<number>): void };
}

/** What firmware or an operating system would do for a program, on a machine whose programs expect it. */
export interface Loader {
  /** Readies a machine just reset. */
  prepare?(): void;
  /** Told where a program that has just been stored begins and ends. */
  noteProgram?(entry: number, end: number): void;
}

/** A computer as jobs, the command line and the window see it. None of them asks which one it is. */
export interface Machine {
  readonly registers: readonly RegisterSpec[];
  readonly wordBits: number;
  readonly clock: Clock;
  readonly cpu: Cpu;
  readonly runner: Runner;
  readonly memory: Memory;
  readonly serial: TextPort;
  readonly inspector: Inspector;
  /** See `takeSnapshot`. */
  readonly state: State;
  /** What the reset input does. The CPU is left stopped, and memory as it was. */
  readonly reset: () => void;

  // The capabilities, which only some machines have.
  readonly io?: BoardIo;
  readonly loader?: Loader;
  /** Where programs go, if not in `memory`. */
  readonly instructionMemory?: Memory;
}

export interface BoardMachine extends Machine {
  readonly io: BoardIo;
}

const NO_BOARD = text(
  'this machine has no panel, ports, pins or speaker',
  'このマシンにはコンソールパネル、I/O ポート、ピン、スピーカがありません',
);

/** Throws a `Problem` for a bare processor. */
export function boardIoOf({ io }: Machine): BoardIo {
  if (!io) throw new Problem(NO_BOARD);
  return io;
}

export function programMemoryOf(machine: Machine): Memory {
  return machine.instructionMemory ?? machine.memory;
}

/** The addresses that one word takes. */
export function cellsPerWord({ wordBits, memory }: Machine): number {
  return Math.ceil(wordBits / memory.bits);
}

/** Stores at rising addresses, and returns how many cells fell on read-only memory. */
export function storeBytes(memory: Memory, { address, bytes }: Program): number {
  return cellsOf(bytes, memory.bits).filter((value, i) => !memory.write(address + i, value)).length;
}

/** Stores a program and points PC at it. Returns how many cells fell on read-only memory. */
export function storeProgram(machine: Machine, program: Program): number {
  const memory = programMemoryOf(machine);
  const { address, bytes, entry = address } = program;
  machine.cpu.writeRegister('PC', entry);
  machine.loader?.noteProgram?.(entry, address + bytes.length / bytesPerCell(memory.bits));
  return storeBytes(memory, program);
}

/** Readies a machine just reset to run a program. Returns what `storeProgram` does. */
export function loadProgram(machine: Machine, program: Program): number {
  machine.loader?.prepare?.();
  return storeProgram(machine, program);
}

export function leftOutOfRom(count: number): Text {
  return text(
    `${count} bytes lie in ROM and were left out`,
    `${count} バイトは ROM の番地にあるため書き込めません`,
  );
}

/** An address in this memory, in hexadecimal. */
export function addressIn({ cells }: Memory, address: number): string {
  return hex(address, 2 * bytesPerCell(Math.log2(cells.length)));
}

/** A byte with a bit set for each pin that passes the test. */
export function pinsWhere(levels: Uint8Array, isHigh: (level: number, pin: number) => boolean): number {
  let bits = 0;
  for (let pin = 0; pin < levels.length; pin++) if (isHigh(levels[pin], pin)) bits |= 1 << pin;
  return bits;
}
