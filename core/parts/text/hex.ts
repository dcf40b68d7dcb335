export function hex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

const BYTE_TEXT = Array.from({ length: 256 }, (_, byte) => hex(byte));

export function bytesToHex(bytes: Iterable<number>, separator = ''): string {
  return Array.from(bytes, (byte) => BYTE_TEXT[byte]).join(separator);
}

/** `digits` must be pairs of hexadecimal digits. */
export function hexToBytes(digits: string): Uint8Array {
  return Uint8Array.from({ length: digits.length / 2 }, (_, i) =>
    parseInt(digits.slice(2 * i, 2 * i + 2), 16),
  );
}

/** A byte as the lamps show it: `0001 0011`. */
export function nibbles(byte: number): string {
  const bits = byte.toString(2).padStart(8, '0');
  return `${bits.slice(0, 4)} ${bits.slice(4)}`;
}

/** Cells of so many bits, each with all its digits. */
export function hexCells(cells: Iterable<number>, bits: number, separator = ' '): string {
  return Array.from(cells, (cell) => hex(cell, Math.ceil(bits / 4))).join(separator);
}
