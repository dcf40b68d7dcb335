import type { Text } from '@codemirror/state';

export const NAME = /[\w.]+/;

export const COLUMN_ONE = /^[\w.]+/;
export const QUOTED = /"(\\.|[^"\\])*"?|'\\?.'(?!')|'([^']|'')*'/;

export interface LabelPlace {
  readonly name: string;
  readonly line: number;
}

/** Found by their place in the line, so that it works while the source has errors. */
export function labelsIn(document: Text, label = COLUMN_ONE): LabelPlace[] {
  return [...document.iterLines()].flatMap((text, i) => {
    const name = label.exec(text)?.[0].trim();
    return name ? { name, line: i + 1 } : [];
  });
}

/** The name that an offset of a line is in or next to, and whether it stands where the mnemonic does. */
export function nameAt(
  text: string,
  offset: number,
  label = COLUMN_ONE,
): { name: string; start: number; isMnemonic: boolean } | undefined {
  const code = text.replace(new RegExp(`${QUOTED.source}|;.*`, 'g'), (hidden) => '\0'.repeat(hidden.length));
  if (code[offset - 1] === '\0') return undefined;
  let start = offset;
  while (start > 0 && NAME.test(code[start - 1])) start--;
  const name = /^[\w.]*/.exec(code.slice(start))?.[0] ?? '';
  const labelEnd = label.exec(code)?.[0].length ?? 0;
  return { name, start, isMnemonic: start >= labelEnd && /^[ \t:]*$/.test(code.slice(labelEnd, start)) };
}
