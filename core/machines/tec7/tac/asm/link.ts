import type { Diagnostics } from '../../../../parts/asm/diagnostics';
import { explainLabelAsRegister } from '../../../../parts/asm/registers';
import { Speller } from '../../../../parts/asm/suggest';
import { viewOf } from '../../../../parts/card/disk';
import type { Text } from '../../../../parts/text/language';
import { prevailing } from './assemble';
import { say } from './messages';
import { isLocal, NO_POSITION, Section, type Module, type ModuleSymbol, type Relocation } from './module';
import { REGISTER_NAMING } from './vocabulary';

/** The address just past the BSS. */
export const END = '__end';

export interface Unit {
  readonly module: Module;
  readonly diagnostics: Diagnostics;
}

export interface Sizes {
  readonly text: number;
  readonly data: number;
}

export type Addresses = Readonly<Record<Section.TEXT | Section.DATA | Section.BSS, number>>;

export interface PlacedSymbol {
  readonly name: string;
  readonly section: Section;
  readonly address: number;
  /** Where it is defined. */
  readonly unit?: Unit;
}

export interface LinkedProgram {
  readonly text: Uint8Array;
  readonly data: Uint8Array;
  readonly bssSize: number;
  readonly addresses: Addresses;
  readonly symbols: readonly PlacedSymbol[];
  /** The words that hold a label's address, ascending. */
  readonly relocated: readonly number[];
  /** For each unit, the offsets of its text and data within the whole. */
  readonly bases: readonly Readonly<Record<Relocation['section'], number>>[];
}

interface Entry {
  readonly section: Section;
  readonly value: number;
  readonly symbol: ModuleSymbol;
  readonly unit: Unit;
}

/** Joins modules as ld-- does, at the addresses that `place` picks. Faults go to the units' diagnostics. */
export function link(units: readonly Unit[], place: (sizes: Sizes) => Addresses): LinkedProgram {
  const sizes = { text: 0, data: 0 };
  const bases = units.map(({ module }) => {
    const base = { [Section.TEXT]: sizes.text, [Section.DATA]: sizes.data };
    sizes.text += module.text.length;
    sizes.data += module.data.length;
    return base;
  });
  const addresses = place(sizes);

  const entries = units.flatMap((unit, i) =>
    unit.module.symbols.map((symbol): Entry => {
      const { section, value } = symbol;
      return {
        section,
        value: section === Section.TEXT || section === Section.DATA ? value + bases[i][section] : value,
        symbol,
        unit,
      };
    }),
  );
  const globals = mergeGlobals(entries);
  const survivors = entries.filter((entry) => (globals.get(entry.symbol.name) ?? entry) === entry);
  reportUndefined(survivors);

  // Space is handed out in the order of the surviving entries, which is not that of the WS lines.
  let bssSize = 0;
  const placed = new Map<ModuleSymbol, PlacedSymbol>();
  for (const { symbol, section, value, unit } of survivors) {
    if (section === Section.UNDEFINED) continue;
    placed.set(symbol, {
      name: symbol.name,
      section,
      unit,
      address: addresses[section] + (section === Section.BSS ? bssSize : value),
    });
    if (section === Section.BSS) bssSize += value;
  }
  const end = globals.get(END)?.symbol;
  if (end) placed.set(end, { name: END, section: Section.BSS, address: addresses[Section.BSS] + bssSize });

  const joined = { [Section.TEXT]: new Uint8Array(sizes.text), [Section.DATA]: new Uint8Array(sizes.data) };
  const relocated: number[] = [];
  units.forEach(({ module }, i) => {
    joined[Section.TEXT].set(module.text, bases[i][Section.TEXT]);
    joined[Section.DATA].set(module.data, bases[i][Section.DATA]);
    for (const { section, offset, symbol } of module.relocations) {
      const target = placed.get(globals.get(symbol.name)?.symbol ?? symbol);
      viewOf(joined[section]).setUint16(bases[i][section] + offset, target?.address ?? 0);
      relocated.push(addresses[section] + bases[i][section] + offset);
    }
  });
  return {
    text: joined[Section.TEXT],
    data: joined[Section.DATA],
    bssSize,
    addresses,
    symbols: [...placed.values()],
    relocated: relocated.sort((a, b) => a - b),
    bases,
  };
}

function mergeGlobals(entries: readonly Entry[]): Map<string, Entry> {
  const globals = new Map<string, Entry>();
  for (const entry of entries) {
    const { name } = entry.symbol;
    if (isLocal(name)) continue;
    if (name === END && entry.section !== Section.UNDEFINED) complain(entry, say.definesEnd);
    const earlier = globals.get(name);
    const winner = earlier ? prevailing(earlier, entry) : entry;
    if (winner) globals.set(name, winner);
    else if (earlier) complain(entry, say.definedElsewhere(name, earlier.unit.diagnostics.file));
  }
  return globals;
}

function reportUndefined(survivors: readonly Entry[]): void {
  const defined = survivors
    .filter(({ section }) => section !== Section.UNDEFINED)
    .map(({ symbol }) => symbol.name);
  const missing = survivors.filter(
    ({ section, symbol }) => section === Section.UNDEFINED && symbol.name !== END,
  );
  const speller = new Speller();
  missing.forEach((entry) => {
    const { name } = entry.symbol;
    const guess = speller.guess(name, defined);
    const asRegister = guess ? undefined : explainLabelAsRegister(name, REGISTER_NAMING);
    complain(entry, asRegister ?? say.undefinedLabel(name, guess === name ? undefined : guess));
  });
}

function complain({ unit, symbol }: Entry, message: Text): void {
  unit.diagnostics.error(symbol.origin.line, symbol.origin, message);
}

/** For a fault of the whole program. */
export function blameFirst(
  [{ diagnostics }]: readonly Unit[],
  severity: 'error' | 'warn',
  message: Text,
): void {
  diagnostics[severity](NO_POSITION.line, NO_POSITION, message);
}
