import { text } from './language';
import { Problem } from './problem';

const NOT_TEXT = text('this is a binary file, not text', 'テキストではなくバイナリのファイルです');

/**
 * The text of a file, however an editor saved it: UTF-8 or UTF-16 with or without a byte-order mark,
 * Shift_JIS or EUC-JP. Every reader of users' text starts here.
 */
export function decodeText(bytes: Uint8Array): string {
  const decoded = new TextDecoder(detectEncoding(bytes)).decode(bytes);
  if (isBinary(decoded)) throw new Problem(NOT_TEXT);
  return stripMarks(decoded);
}

/** A file's name, which an archive made on Japanese Windows leaves in Shift_JIS. */
export function decodeName(bytes: Uint8Array): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes);
}

/** Machine code need not have a zero in it, but it has far more control characters than any text. */
function isBinary(decoded: string): boolean {
  const head = stripMarks(decoded).slice(0, 1024);
  const controls = head.match(/[^\P{Cc}\t\n\f\r]/gu)?.length ?? 0;
  return decoded.includes('\0') || (controls >= 2 && 8 * controls > head.length);
}

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'shift_jis', 'euc-jp'] as const;
export const LINE_ENDS = ['\n', '\r\n', '\r'] as const;

/** How a file was saved, so that it can be saved the same way. */
export interface TextFormat {
  readonly encoding: (typeof ENCODINGS)[number];
  /** It begins with a byte-order mark. */
  readonly marked: boolean;
  readonly newline: (typeof LINE_ENDS)[number];
}

export const PLAIN_FORMAT: TextFormat = { encoding: 'utf-8', marked: false, newline: '\n' };

/** Of mixed line ends, the first. */
export function detectFormat(bytes: Uint8Array): TextFormat {
  const encoding = detectEncoding(bytes);
  const marked =
    encoding === 'utf-8'
      ? bytes[0] === 0xef && bytes[1] === 0xbb
      : encoding.startsWith('utf') && bytes[0] >= 0xfe;
  const found = /\r\n?|\n/.exec(decodeText(bytes))?.[0];
  return { encoding, marked, newline: LINE_ENDS.find((end) => end === found) ?? '\n' };
}

/** Drops a byte-order mark, and the Ctrl-Z with which MS-DOS editors end a file. */
export function stripMarks(source: string): string {
  const start = source.startsWith('\uFEFF') ? 1 : 0;
  let end = source.trimEnd().length;
  // Node's Shift_JIS decoder follows IBM's table, which turns the byte 1A into U+001C.
  const isEndMark = (index: number): boolean => '\x1A\x1C'.includes(source.charAt(index));
  if (end === 0 || !isEndMark(end - 1)) return source.slice(start);
  while (end > 0 && isEndMark(end - 1)) end--;
  return source.slice(start, end);
}

/** Splits at LF, CRLF or a lone CR. The last line needs no line end. */
export function splitLines(source: string): string[] {
  const lines = source.split(/\r\n|\r|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** Recognises UTF-16 by its mark, or else by the zero halves of ASCII characters near the start. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 512);
  const isAscii = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || (byte >= 9 && byte <= 13);
  let little = 0;
  let big = 0;
  for (let i = 0; i < 2 * pairs; i += 2) {
    if (isAscii(bytes[i]) && bytes[i + 1] === 0) little++;
    if (bytes[i] === 0 && isAscii(bytes[i + 1])) big++;
  }
  if (Math.max(little, big) * 4 <= pairs) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

export function detectEncoding(bytes: Uint8Array): TextFormat['encoding'] {
  const utf16 = detectUtf16(bytes);
  if (utf16) return utf16;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf-8';
  } catch {
    // Many EUC-JP texts are valid Shift_JIS too, so validity cannot decide. Plausibility does.
    const candidates = ['shift_jis', 'euc-jp', 'utf-8'] as const;
    const scores = candidates.map((label) => implausibility(new TextDecoder(label).decode(bytes)));
    return candidates[scores.indexOf(Math.min(...scores))];
  }
}

/** A wrong decoding is full of replacement characters, private-use characters and half-width kana. */
function implausibility(decoded: string): number {
  let score = 0;
  for (let i = 0; i < decoded.length; i++) {
    const code = decoded.charCodeAt(i);
    if (code === 0xfffd || (code >= 0xe000 && code <= 0xf8ff) || (code >= 0x80 && code < 0xa0)) score += 8;
    else if (code >= 0xff61 && code <= 0xff9f) score += 1;
  }
  return score;
}
