import type { InFlight } from './in-flight';
import { instructionOf, Op } from './isa/instructions';

let table: Int32Array | undefined;

/**
 * By a word's top twelve bits, a byte each for its operation, the registers that it reads through its two
 * fields, and the one that it writes. Register 0 stands for none, since it causes no hazard.
 */
export function decodings(): Int32Array {
  return (table ??= Int32Array.from({ length: 0x1000 }, (_, row) => {
    const { op = Op.UNKNOWN, reads = '', writes = '' } = instructionOf(row << 4) ?? {};
    const [high, low] = [(row >> 7) & 7, (row >> 4) & 7];
    const written = writes === 'h' ? high : writes === 'l' ? low : 0;
    return (
      op | ((reads.includes('h') ? high : 0) << 8) | ((reads.includes('l') ? low : 0) << 16) | (written << 24)
    );
  }));
}

export function decode(flight: InFlight, rows: Int32Array): void {
  const row = rows[flight.word >> 4];
  flight.op = row & 0xff;
  flight.highRegister = (row >> 8) & 7;
  flight.lowRegister = (row >> 16) & 7;
  flight.written = row >> 24;
}
