import { wrap } from './cells';
import type { Memory } from './machine';

/** Memory with a word at each address, and nothing special about any of them. */
export class Ram implements Memory {
  readonly cells: Uint16Array | Uint32Array;

  constructor(
    size: number,
    readonly bits: number,
    initial = 0,
  ) {
    this.cells = (bits > 16 ? new Uint32Array(size) : new Uint16Array(size)).fill(wrap(initial, bits));
  }

  write(address: number, value: number): boolean {
    this.cells[address] = wrap(value, this.bits);
    return true;
  }
}
