import type { Memory, Program } from '../../../parts/machine/machine';

/** 256 bytes of RAM, with ROM laid over whichever parts the jumper chooses. */
export class TecMemory implements Memory {
  readonly bytes = new Uint8Array(256);
  readonly cells = this.bytes;
  readonly bits = 8;
  private readonly writable = new Uint8Array(256).fill(1);

  constructor(roms: readonly Program[]) {
    for (const { address, bytes } of roms) {
      this.bytes.set(bytes, address);
      this.writable.fill(0, address, address + bytes.length);
    }
  }

  isRom(address: number): boolean {
    return this.writable[address] === 0;
  }

  write(address: number, byte: number): boolean {
    if (this.writable[address] === 0) return false;
    this.bytes[address] = byte;
    return true;
  }
}
