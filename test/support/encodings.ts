/** Node decodes the Japanese code pages but cannot write them, so this searches for each character's code. */
function codesIn(label: string) {
  const decoder = new TextDecoder(label);
  const codes = new Map<string, number[]>();
  for (let lead = 0x81; lead < 0xff; lead++) {
    for (let trail = 0x40; trail < 0xff; trail++) {
      const character = decoder.decode(Uint8Array.of(lead, trail));
      if (!codes.has(character)) codes.set(character, [lead, trail]);
    }
  }
  return codes;
}

const tables = {};

function encodeLegacy(text: string, label: string) {
  const codes = (tables[label] ??= codesIn(label));
  return Buffer.from(
    [...text].flatMap((character) => (character < '\x80' ? character.charCodeAt(0) : codes.get(character))),
  );
}

/** The ways in which people's editors save the same text. */
export const SAVED_AS: Record<string, (text: string) => Buffer> = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  Shift_JIS: (text) => encodeLegacy(text, 'shift_jis'),
  'Shift_JIS with CRLF and Ctrl-Z': (text) =>
    encodeLegacy(`${text.replaceAll('\n', '\r\n')}\x1A`, 'shift_jis'),
  'EUC-JP': (text) => encodeLegacy(text, 'euc-jp'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'trailing blanks': (text) => Buffer.from(text.replaceAll('\n', ' \t\n')),
  'no last newline': (text) => Buffer.from(text.trimEnd()),
};
