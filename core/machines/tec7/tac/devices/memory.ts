import type { Memory } from '../../../../parts/machine/machine';
import { Guards } from './guards';

export const RAM_BYTES = 0x10000;
/** The most that a ROM covers. */
export const ROM_START = 0xe000;
export const ROM_BYTES = RAM_BYTES - ROM_START;

/** No place in memory. */
export const NOWHERE = -1;

/** The address of a place in `TacMemory.view`. */
export function physicalOf(cell: number): number {
  return cell < RAM_BYTES ? cell : cell - ROM_BYTES;
}

/** 64 KiB of big-endian RAM, and the ROM that covers its top for the CPU's reads until it is detached. */
export class TacMemory implements Memory {
  /** The RAM, then the ROM. */
  readonly view: DataView;
  readonly bytes: Uint8Array;
  readonly cells: Uint8Array;
  readonly bits = 8;
  readonly guards = new Guards(RAM_BYTES + ROM_BYTES);

  constructor(
    rom: Uint8Array,
    readonly romStart = ROM_START,
    /** The card controller reaches only what is below. */
    readonly transferEnd = RAM_BYTES,
  ) {
    const cells = new Uint8Array(RAM_BYTES + ROM_BYTES);
    cells.set(rom.subarray(0, RAM_BYTES - romStart), romStart + ROM_BYTES);
    this.view = new DataView(cells.buffer);
    this.cells = this.bytes = cells.subarray(0, RAM_BYTES);
  }

  get rom(): Uint8Array {
    return new Uint8Array(this.view.buffer, this.romStart + ROM_BYTES);
  }

  /** The place in `view` that a read of this physical address finds while the ROM is attached. */
  cellOf(address: number): number {
    return address >= this.romStart ? address + ROM_BYTES : address;
  }

  /** A store from the CPU. A word's address is even. */
  store(address: number, value: number, isWord: boolean): void {
    if (isWord) this.setByte(address, value >> 8);
    this.setByte(isWord ? address + 1 : address, value);
  }

  write(address: number, byte: number): boolean {
    this.setByte(address, byte);
    return true;
  }

  /** While the machine runs, only translated code may change memory in any other way. */
  setByte(address: number, byte: number): void {
    if (this.bytes[address] !== (byte & 0xff)) this.guards.noteChange(address);
    this.bytes[address] = byte;
  }
}
