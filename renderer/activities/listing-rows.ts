import type { Diagnostic } from '../../core/asm/diagnostics';
import type { ProgramView } from '../../core/protocol/events';
import { splitLines } from '../../core/text/decode';
import { bytesToHex } from '../../core/text/hex';
import { addressText } from '../address-text';

/** Beyond these, a file would stall the page. Lines with a message are always shown. */
const MOST_ROWS = 3000;
const LONGEST_LINE = 400;

export interface ListingRow {
  readonly line: number;
  /** The address and the first bytes, padded to one width. */
  readonly place: string;
  /** The text before, at and after the first diagnostic. */
  readonly parts: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export function listingRows({ source, machine, loaded, diagnostics }: ProgramView): {
  rows: ListingRow[];
  omitted: number;
} {
  // An instruction's greatest length in bytes happens to be an address's in digits.
  const shownBytes = addressText(machine, 0).length;
  const placed = new Map(loaded?.lines.map((entry) => [entry.line, entry]));
  const messages = new Map<number, Diagnostic[]>();
  for (const found of diagnostics) messages.set(found.line, [...(messages.get(found.line) ?? []), found]);

  const lines = splitLines(source);
  const rows = lines.flatMap((whole, index): ListingRow[] => {
    const line = index + 1;
    const own = messages.get(line) ?? [];
    if (index >= MOST_ROWS && own.length === 0) return [];

    const code = placed.get(line);
    const more = code && code.bytes.length > shownBytes ? '…' : '';
    const place = code
      ? `${addressText(machine, code.address)}: ${bytesToHex(code.bytes.slice(0, shownBytes), ' ')}${more}`
      : '';
    const shown = whole.slice(0, LONGEST_LINE);
    const parts =
      own.length === 0
        ? [shown]
        : [
            shown.slice(0, own[0].start),
            shown.slice(own[0].start, own[0].end) || ' ',
            shown.slice(own[0].end),
          ];
    return [{ line, place: place.padEnd(2 + 4 * shownBytes), parts, diagnostics: own }];
  });
  return { rows, omitted: lines.length - rows.length };
}
