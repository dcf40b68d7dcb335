import type { Memory } from '../machine/machine';

export const RAM_BYTES = 0x10000;
export const ROM_START = 0xe000;
export const ROM_BYTES = RAM_BYTES - ROM_START;

/** The address of a place in `TacMemory.cells`. */
export function physicalOf(cell: number): number {
  return cell < RAM_BYTES ? cell : cell - ROM_BYTES;
}

/** 64 KiB of big-endian RAM, and the ROM that covers its top for the CPU's reads until it is detached. */
export class TacMemory implements Memory {
  /** The RAM, then the ROM. */
  readonly cells: DataView;
  readonly bytes: Uint8Array;

  constructor(rom: Uint8Array) {
    const cells = new Uint8Array(RAM_BYTES + ROM_BYTES);
    cells.set(rom, RAM_BYTES);
    this.cells = new DataView(cells.buffer);
    this.bytes = cells.subarray(0, RAM_BYTES);
  }

  write(address: number, byte: number): boolean {
    this.bytes[address] = byte;
    return true;
  }
}
