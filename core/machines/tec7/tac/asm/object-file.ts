import { viewOf } from '../../../../parts/card/disk';
import { Problem } from '../../../../parts/text/problem';
import { words } from './binary';
import { say } from './messages';
import { NO_POSITION, Section, type Module, type ModuleSymbol, type Relocation } from './module';

const MAGIC = 0x0107;
const HEADER_BYTES = 16;
/** A symbol and a relocation are each two words, one of which has a section in its top two bits. */
const RECORD_BYTES = 4;
const INDEX_MASK = 0x3fff;

/** Reads a .o file of as-- or ld--. */
export function readObjectFile(file: Uint8Array): Module {
  const damaged = new Problem(say.badObject);
  const view = viewOf(file);
  if (file.length < HEADER_BYTES || view.getUint16(0) !== MAGIC) throw damaged;

  let position = HEADER_BYTES;
  /** The next part of the file, whose size is in the given word of the header. */
  const part = (headerWord: number, unit: number): Uint8Array => {
    const size = view.getUint16(2 * headerWord);
    if (size % unit !== 0 || position + size > file.length) throw damaged;
    return file.slice(position, (position += size));
  };
  const records = (headerWord: number): number[][] => {
    const list = viewOf(part(headerWord, RECORD_BYTES));
    return Array.from({ length: list.byteLength / RECORD_BYTES }, (_, i) => [
      list.getUint16(4 * i),
      list.getUint16(4 * i + 2),
    ]);
  };

  const [text, data] = [part(1, 2), part(2, 2)];
  const [textRecords, dataRecords, symbolRecords] = [records(6), records(7), records(4)];
  const names = file.subarray(position);

  const symbols = symbolRecords.map(([packed, value]): ModuleSymbol => {
    const start = packed & INDEX_MASK;
    const length = names.subarray(start, start + 256).indexOf(0);
    if (length < 0) throw damaged;
    const name = new TextDecoder().decode(names.subarray(start, start + length));
    return { name, section: packed >> 14, value, origin: NO_POSITION };
  });
  const relocate = (section: Relocation['section'], bytes: Uint8Array, list: number[][]): Relocation[] =>
    list.map(([offset, packed]) => {
      const symbol = symbols.at(packed & INDEX_MASK);
      if (!symbol || offset + 2 > bytes.length) throw damaged;
      return { section, offset, symbol };
    });
  const relocations = [
    ...relocate(Section.TEXT, text, textRecords),
    ...relocate(Section.DATA, data, dataRecords),
  ];
  return { text, data, symbols, relocations };
}

/** As as-- writes one. Throws a `Problem` if the module is more than the format can hold. */
export function writeObjectFile({ text, data, symbols, relocations }: Module): Uint8Array {
  const names: number[] = [];
  const symbolRecords = symbols.flatMap(({ name, section, value }) => {
    const start = names.length;
    if (start > INDEX_MASK) throw new Problem(say.objectTooLarge);
    names.push(...new TextEncoder().encode(name), 0);
    return words((section << 14) | start, value);
  });
  const indices = new Map(symbols.map((symbol, index) => [symbol, index]));
  const [textRecords, dataRecords] = [Section.TEXT, Section.DATA].map((section) =>
    relocations
      .filter((relocation) => relocation.section === section)
      .flatMap(({ offset, symbol }) => words(offset, (symbol.section << 14) | (indices.get(symbol) ?? 0))),
  );
  const bss = symbols.reduce((sum, { section, value }) => (section === Section.BSS ? sum + value : sum), 0);
  const sizes = [
    text.length,
    data.length,
    bss,
    symbolRecords.length,
    0,
    textRecords.length,
    dataRecords.length,
  ];
  if (sizes.some((size) => size > 0xffff)) throw new Problem(say.objectTooLarge);
  const parts = [words(MAGIC, ...sizes), text, data, textRecords, dataRecords, symbolRecords, names];
  return Uint8Array.from(parts.flatMap((part) => [...part]));
}
