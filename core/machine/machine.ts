import type { Panel } from '../board/panel';
import type { SerialCable } from '../board/serial-cable';
import type { Speaker } from '../board/speaker';
import type { Uart } from '../board/uart';
import type { Inspector } from '../debug/inspector';
import type { Clock } from './clock';
import type { Cpu } from './cpu';
import type { Runner } from './runner';
import type { State } from './snapshot';

export interface RegisterSpec {
  readonly name: string;
  readonly bits: number;
}

/** Bytes and where they go. Execution starts at the first. */
export interface Program {
  readonly address: number;
  readonly bytes: Uint8Array;
}

export interface Memory {
  /** The physical contents, for reading. A ROM that can be switched out is not among them. */
  readonly bytes: Uint8Array;
  /** Stores as the CPU would; false if the address is read-only. */
  write(address: number, byte: number): boolean;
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

/** A computer as jobs, the command line and the window see it. None of them asks which one it is. */
export interface Machine {
  readonly registers: readonly RegisterSpec[];
  readonly wordBits: number;
  readonly clock: Clock;
  readonly cpu: Cpu;
  readonly runner: Runner;
  readonly memory: Memory;
  readonly ports: Ports;
  readonly pins: Pins;
  readonly panel: Panel;
  readonly speaker: Speaker;
  /** The far end of the machine's serial line. */
  readonly serial: SerialCable;
  /** The serial port that a program's input and output usually go through. */
  readonly uart: Uart;
  readonly inspector: Inspector;
  /** Takes scan codes, where there is one. */
  readonly keyboard?: { type(codes: Iterable<number>): void };
  /** Does to a machine just reset what its firmware would do before handing it to a program. */
  readonly prepare?: () => void;
  /** See `takeSnapshot`. */
  readonly state: State;
}

/** Stores bytes at rising addresses, and returns how many fell on read-only memory. */
export function storeBytes(memory: Memory, { address, bytes }: Program): number {
  return bytes.reduce((dropped, byte, i) => dropped + (memory.write(address + i, byte) ? 0 : 1), 0);
}

/** Hexadecimal digits in one of this memory's addresses. */
export function addressDigits(memory: Memory): number {
  return (memory.bytes.length - 1).toString(16).length;
}

/** A byte with a bit set for each pin that passes the test. */
export function pinsWhere(levels: Uint8Array, isHigh: (level: number, pin: number) => boolean): number {
  let bits = 0;
  for (let pin = 0; pin < levels.length; pin++) if (isHigh(levels[pin], pin)) bits |= 1 << pin;
  return bits;
}
