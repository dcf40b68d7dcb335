import type { Text } from '@codemirror/state';

export const NAME = /[\w.]+/;

export interface LabelPlace {
  readonly name: string;
  readonly line: number;
}

/** Found by their place in column 1, so that it works while the source has errors. */
export function labelsIn(document: Text): LabelPlace[] {
  return [...document.iterLines()].flatMap((text, i) => {
    const name = /^[\w.]+/.exec(text)?.[0];
    return name ? { name, line: i + 1 } : [];
  });
}

/** The name that an offset of a line is in or next to, and whether it stands where the mnemonic does. */
export function nameAt(
  text: string,
  offset: number,
): { name: string; start: number; isMnemonic: boolean } | undefined {
  const code = text.replace(/"(\\.|[^"\\])*"|'.'|;.*/g, (hidden) => '\0'.repeat(hidden.length));
  if (code[offset - 1] === '\0') return undefined;
  let start = offset;
  while (start > 0 && NAME.test(code[start - 1])) start--;
  const name = /^[\w.]*/.exec(code.slice(start))?.[0] ?? '';
  return { name, start, isMnemonic: /^[\w.]*[ \t]+$/.test(code.slice(0, start)) };
}
