import type { PlacedLine } from '../../asm/assembly';
import { bytesToHex, hex } from '../../text/hex';
import type { PlacedSymbol } from './link';
import { Section } from './module';

const BYTES_PER_ROW = 4;
const CODE_WIDTH = 16;
const SECTION_NAMES = {
  [Section.UNDEFINED]: 'UNDF',
  [Section.TEXT]: 'TEXT',
  [Section.DATA]: 'DATA',
  [Section.BSS]: 'BSS',
};

/** A source in its own order, beside the addresses and words that it has after linking. */
export function formatListing(
  name: string,
  sourceLines: readonly string[],
  lines: readonly PlacedLine[],
): string {
  const placed = new Map(lines.map((entry) => [entry.line, entry]));
  const rows = sourceLines.flatMap((source, i) => {
    const { address = 0, bytes = [] } = placed.get(i + 1) ?? {};
    const code = (offset: number): string => {
      const digits = bytesToHex(bytes.slice(offset, offset + BYTES_PER_ROW));
      return digits && `${hex(address + offset, 4)}  ${digits.slice(0, 4)} ${digits.slice(4)}`;
    };
    const own = [code(0).padEnd(CODE_WIDTH) + source];
    for (let offset = BYTES_PER_ROW; offset < bytes.length; offset += BYTES_PER_ROW) own.push(code(offset));
    return own;
  });
  return [`; ${name}`, ...rows].map((row) => `${row.trimEnd()}\n`).join('');
}

/** The .map file: what objbin-- prints, sorted. */
export function formatMap(symbols: readonly PlacedSymbol[]): string {
  return symbols
    .map(
      ({ address, section, name }) =>
        `${hex(address, 4).toLowerCase()}\t${SECTION_NAMES[section]}\t${name}\n`,
    )
    .sort()
    .join('');
}
