import type { AssemblyOutput, Source } from '../../parts/asm/assembly';
import { splitLines } from '../../parts/text/decode';
import { hex } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';

/** One byte of a TeC program, or one word of a TaC's. */
export interface Word {
  readonly address: number;
  readonly value: number;
}

export interface Row extends Word {
  /** The source line, on its first row. */
  readonly source: string;
  readonly isData: boolean;
}

export function wordIn(bytes: ArrayLike<number>, offset: number, wordBytes: number): number {
  return wordBytes === 1 ? bytes[offset] : (bytes[offset] << 8) | (bytes[offset + 1] ?? 0);
}

/** The words that a program's lines fill, in order of address. */
export function worksheetOf(
  { program, lines }: AssemblyOutput,
  sources: readonly Source[],
  wordBytes: number,
): Row[] {
  const texts = new Map(sources.map(({ name, text }) => [name, splitLines(text)]));
  const rows = new Map<number, Row>();
  for (const { file, line, address: first, cells, kind } of lines) {
    const end = Math.min(first + cells.length, program.address + program.bytes.length);
    for (let address = first - (first % wordBytes); address < end; address += wordBytes) {
      const value = wordIn(program.bytes, address - program.address, wordBytes);
      if (!rows.has(address))
        rows.set(address, {
          address,
          value,
          isData: kind === 'data',
          source: address === first ? (texts.get(file)?.[line - 1] ?? '') : '',
        });
    }
  }
  return [...rows.values()].sort((a, b) => a.address - b.address);
}

/** If memory has the right words from some row on, but all one place late or early: what happened there. */
export function shiftIn(
  rows: readonly Row[],
  read: (address: number) => number,
  wordBytes: number,
): Text | undefined {
  const rest = rows.slice(rows.findIndex(({ address, value }) => read(address) !== value));
  const place = `${hex(rest[0].address, 2 * wordBytes)}H`;
  // Enough to be no accident. The last may have been pushed out of what is read.
  const telling = rest.slice(1, -1).slice(0, 3);
  const isShifted = (by: number): boolean =>
    telling.length > 0 &&
    telling.some(({ value }) => value !== 0) &&
    telling.every(({ address, value }) => read(address + by * wordBytes) === value);
  if (isShifted(1))
    return text(
      `From ${place} on, everything is one address late. Was there an extra INCA or WRITE?`,
      `${place} 番地から先が、1 つ後ろにずれています。INCA か WRITE を余計に押しませんでしたか。`,
    );
  if (isShifted(-1))
    return text(
      `From ${place} on, everything is one address early. Was that one left out?`,
      `${place} 番地から先が、1 つ前にずれています。この番地の分を飛ばしませんでしたか。`,
    );
  return undefined;
}

/** Such as "D2 should be 1". A word's high byte is D15 to D8. */
export function differenceOf(wanted: number, found: number): Text {
  const bits = Array.from({ length: 16 }, (_, i) => 15 - i).filter((bit) => ((wanted ^ found) >> bit) & 1);
  const list = bits.map((bit) => `D${bit}=${(wanted >> bit) & 1}`).join(', ');
  return text(`it should have ${list}`, `${list} のはずです`);
}
