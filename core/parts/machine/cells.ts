// What one address holds is a cell: a byte on the TeC7, a word on the other machines.

export function bytesPerCell(bits: number): 1 | 2 | 4 {
  return bits <= 8 ? 1 : bits <= 16 ? 2 : 4;
}

/** The low bits of a whole number, without sign. */
export function wrap(value: number, bits: number): number {
  return (value << (32 - bits)) >>> (32 - bits);
}

export function signed(value: number, bits: number): number {
  return (value << (32 - bits)) >> (32 - bits);
}

export function cellsOf(bytes: Uint8Array, bits: number): number[] {
  const size = bytesPerCell(bits);
  return Array.from({ length: Math.floor(bytes.length / size) }, (_, cell) => {
    let value = 0;
    for (let i = 0; i < size; i++) value = 256 * value + bytes[size * cell + i];
    return value;
  });
}

export function bytesOfCells(cells: readonly number[], bits: number): Uint8Array {
  const size = bytesPerCell(bits);
  return new Uint8Array(size * cells.length).map(
    (_, i) => cells[Math.floor(i / size)] >>> (8 * (size - 1 - (i % size))),
  );
}
