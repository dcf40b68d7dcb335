import { instructionOf, Op } from './instructions';

const ROWS = 0x1000;

/**
 * What the ID stage knows of a word, by its top twelve bits: its operation, the registers that it reads
 * through each field, and the one that it writes. Register 0 stands for none, since it causes no hazard.
 */
export class Decoder {
  readonly ops = new Uint8Array(ROWS);
  readonly high = new Uint8Array(ROWS);
  readonly low = new Uint8Array(ROWS);
  readonly written = new Uint8Array(ROWS);

  private static built: Decoder | undefined;

  /** Built on first use, since most sessions never need it. */
  static get shared(): Decoder {
    return (this.built ??= new Decoder());
  }

  private constructor() {
    for (let row = 0; row < ROWS; row++) {
      const { op = Op.UNKNOWN, reads = '', writes = '' } = instructionOf(row << 4) ?? {};
      const [high, low] = [(row >> 7) & 7, (row >> 4) & 7];
      this.ops[row] = op;
      this.high[row] = reads.includes('h') ? high : 0;
      this.low[row] = reads.includes('l') ? low : 0;
      this.written[row] = writes === 'h' ? high : writes === 'l' ? low : 0;
    }
  }
}
