import { hex } from '../../../../parts/text/hex';
import type { PlacedSymbol } from './link';
import { Section } from './module';

const SECTION_NAMES = {
  [Section.UNDEFINED]: 'UNDF',
  [Section.TEXT]: 'TEXT',
  [Section.DATA]: 'DATA',
  [Section.BSS]: 'BSS',
};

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
