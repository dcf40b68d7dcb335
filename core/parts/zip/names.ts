import { detectEncoding } from '../text/decode';
import { crc32 } from './crc32';
import type { Fields } from './fields';

const UNICODE_PATH_FIELD = 0x7075;
const SLASH = 0x2f;

export interface StoredName {
  readonly bytes: Uint8Array;
  readonly isUtf8: boolean;
}

/** The Unicode path field counts only while its CRC shows that no tool has renamed the entry since. */
export function storedName(bytes: Uint8Array, isUtf8: boolean, extra: Fields): StoredName {
  const unicode = extra.extraField(UNICODE_PATH_FIELD);
  const applies = unicode && unicode.bytes.length > 5 && unicode.number(1, 4) === crc32(bytes);
  return applies ? { bytes: unicode.bytes.subarray(5), isUtf8: true } : { bytes, isUtf8 };
}

/** One name is too short to tell its encoding by, so those that state none are judged together. */
export function decodeNames(names: readonly StoredName[]): string[] {
  const unstated = names.filter(({ isUtf8 }) => !isUtf8);
  const joined = new Uint8Array(unstated.reduce((sum, { bytes }) => sum + bytes.length + 1, 0)).fill(SLASH);
  let offset = 0;
  for (const { bytes } of unstated) {
    joined.set(bytes, offset);
    offset += bytes.length + 1;
  }
  const [utf8, detected] = [new TextDecoder('utf-8'), new TextDecoder(detectEncoding(joined))];
  // Backslashes go only after decoding: in Shift_JIS that byte is also the second half of 表 and ソ.
  return names.map(({ bytes, isUtf8 }) =>
    (isUtf8 ? utf8 : detected).decode(bytes).normalize('NFC').replaceAll('\\', '/'),
  );
}
