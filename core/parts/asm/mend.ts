import { splitLines } from '../text/decode';
import { halfWidthOf } from '../text/stray-character';
import type { Diagnostic } from './diagnostics';

/** By number, the lines that an error blames on a full-width character or a curly quote, as they were meant. */
export function mendLines(source: string, diagnostics: readonly Diagnostic[]): Map<number, string> {
  const mended = new Map<number, string>();
  const lines = diagnostics.length > 0 ? splitLines(source) : [];
  for (const { line, start } of diagnostics) {
    const text = lines[line - 1] ?? '';
    if (halfWidthOf(text.charAt(start)) === undefined) continue;
    const better = mendLine(text);
    if (better !== text) mended.set(line, better);
  }
  return mended;
}

/** Strings and comments are left alone. A comment begins at `;`, or at the first word of Japanese. */
function mendLine(line: string): string {
  let mended = '';
  let quote: string | undefined;
  for (let i = 0; i < line.length; i++) {
    const meant = halfWidthOf(line[i]) ?? line[i];
    if (quote === undefined && (meant === ';' || meant > '~')) return mended + meant + line.slice(i + 1);
    if (quote === undefined && (meant === '"' || meant === "'")) quote = meant;
    else if (meant === quote && line[i - 1] !== '\\') quote = undefined;
    else if (quote !== undefined) {
      mended += line[i];
      continue;
    }
    mended += meant;
  }
  return mended;
}
