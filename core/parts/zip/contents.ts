import { Inflate } from 'fflate';
import { text } from '../text/language';
import { Problem, tooLarge } from '../text/problem';
import { crc32 } from './crc32';
import type { ZipEntry } from './directory';
import { DAMAGED, Fields } from './fields';

const LOCAL_SIGNATURE = [3, 4] as const;
const LOCAL_HEADER_BYTES = 30;
const METHODS = { stored: 0, deflated: 8 };
/** Deflate expands a thousand times at most, so a false size is found out within 16 MiB. */
const PIECE_BYTES = 16 * 1024;

const UNKNOWN_METHOD = text(
  'it is compressed by a method other than Deflate: unpack the zip, and give the folder',
  'Deflate 以外の方式で圧縮されています。zip を展開してから、そのフォルダを使ってください',
);

/** Throws a `Problem` unless the contents have the size and the CRC that the directory states. */
export function readZipEntry(bytes: Uint8Array, entry: ZipEntry, limit: number): Uint8Array {
  const { method, size, packedSize, headerOffset } = entry;
  if (size > limit) throw tooLarge(limit);
  if (method !== METHODS.stored && method !== METHODS.deflated) throw new Problem(UNKNOWN_METHOD);
  const zip = new Fields(bytes);
  if (!zip.hasSignature(headerOffset, LOCAL_SIGNATURE)) throw new Problem(DAMAGED);
  const nameAndExtra = zip.number(headerOffset + 26, 2) + zip.number(headerOffset + 28, 2);
  const packed = zip.slice(headerOffset + LOCAL_HEADER_BYTES + nameAndExtra, packedSize);
  const contents = method === METHODS.stored ? packed : inflate(packed, size);
  if (contents.length !== size || crc32(contents) !== entry.crc) throw new Problem(DAMAGED);
  return contents;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const contents = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((piece) => {
    if (length + piece.length > size) throw new Problem(DAMAGED);
    contents.set(piece, length);
    length += piece.length;
  });
  try {
    // Once all is there the CRC decides, and whatever follows in the stream is not worth the time.
    for (let start = 0; start < packed.length && length < size; start += PIECE_BYTES)
      stream.push(packed.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= packed.length);
  } catch {
    throw new Problem(DAMAGED);
  }
  return contents.subarray(0, length);
}
