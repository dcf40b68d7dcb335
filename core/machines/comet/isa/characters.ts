// COMET's characters are JIS X 0201: ASCII, and half-width katakana from A1H.

const KANA = { code: 0xa1, unicode: 0xff61, count: 63 };

/** Nothing if COMET has no such character. */
export function codeOf(character: string): number | undefined {
  const unicode = character === '¥' ? 0x5c : character.charCodeAt(0);
  if (unicode < 0x80) return unicode;
  const kana = unicode - KANA.unicode;
  return kana >= 0 && kana < KANA.count ? KANA.code + kana : undefined;
}

/** Only a word's low byte counts. */
export function characterOf(word: number): string {
  const code = word & 0xff;
  const kana = code - KANA.code;
  return code < 0x80
    ? String.fromCharCode(code)
    : kana >= 0 && kana < KANA.count
      ? String.fromCharCode(KANA.unicode + kana)
      : '?';
}
