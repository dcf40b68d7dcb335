const NUMBER = /^(?:0[xX]([\da-fA-F]+)|(0[0-7]*)|([1-9]\d*))$/;
const LONGEST_NUMBER = 40;
const PIECES = /\\[xX]([\da-fA-F]+)|\\([0-7]{1,3})|\\([ntr])|\\\n|\\?(.)/gsu;
const ESCAPES: Readonly<Record<string, number>> = { n: 10, t: 9, r: 13 };
const UTF8 = new TextEncoder();

/** Decimal, `0x` or octal. */
export function numberOf(digits: string): bigint | undefined {
  const parts = digits.length > LONGEST_NUMBER ? null : NUMBER.exec(digits);
  if (!parts) return undefined;
  return BigInt(parts[2] ? `0o${digits}` : digits);
}

/** What stands between the quotes, in UTF-8 however the file was saved. An escape may give more than a byte holds. */
export function codesOf(quoted: string): number[] {
  return [...quoted.slice(1, -1).matchAll(PIECES)].flatMap(([, hexadecimal, octal, named, plain]) => {
    if (plain) return [...UTF8.encode(plain)];
    if (hexadecimal) return parseInt(hexadecimal, 16);
    if (octal) return parseInt(octal, 8);
    return named ? ESCAPES[named] : [];
  });
}

export function quote(words: string): string {
  return `"${words.replace(/["\\]/g, '\\$&')}"`;
}
