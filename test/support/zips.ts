// Zips written field by field, so that a test can have what real tools write, and what none would.
import { deflateRawSync, gzipSync } from 'node:zlib';

export interface ZipItem {
  name: string | Uint8Array;
  contents?: string | Uint8Array;
  stored?: boolean;
  /** The sizes follow the data, as when a zip is streamed. */
  descriptor?: boolean;
  flags?: number;
  extra?: Uint8Array;
  claimedSize?: number;
}

/** zlib's, from the end of a gzip file. */
export const crcOf = (bytes: Uint8Array) => gzipSync(bytes).subarray(-8).readUInt32LE();

/** Little-endian, from pairs of a width and a value. */
export function fields(...pairs: [number, number][]) {
  return Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

// prettier-ignore
export function writeZip(items: ZipItem[], { zip64 = false, comment = '' } = {}) {
  const [body, directory] = [[] as Uint8Array[], [] as Uint8Array[]];
  const lengthOf = (parts: Uint8Array[]) => parts.reduce((sum, part) => sum + part.length, 0);
  const narrow = (value: number) => (zip64 ? 0xffffffff : value);
  for (const item of items) {
    const [name, contents] = [Buffer.from(item.name), Buffer.from(item.contents ?? '')];
    const packed = item.stored ? contents : deflateRawSync(contents);
    const [crc, size, offset] = [crcOf(contents), item.claimedSize ?? contents.length, lengthOf(body)];
    const flags = (item.flags ?? (typeof item.name === 'string' ? 0x800 : 0)) | (item.descriptor ? 8 : 0);
    const common = fields([2, 20], [2, flags], [2, item.stored ? 0 : 8], [2, 0], [2, 0x5821]);
    const sizes = fields([4, crc], [4, packed.length], [4, size]);
    body.push(fields([4, 0x04034b50]), common, item.descriptor ? Buffer.alloc(12) : sizes);
    body.push(fields([2, name.length], [2, 0]), name, packed);
    if (item.descriptor) body.push(fields([4, 0x08074b50]), sizes);
    const wide = zip64 ? fields([2, 1], [2, 24], [8, size], [8, packed.length], [8, offset]) : Buffer.alloc(0);
    const extra = Buffer.concat([wide, item.extra ?? Buffer.alloc(0)]);
    directory.push(fields([4, 0x02014b50], [2, 20]), common, fields([4, crc], [4, narrow(packed.length)], [4, narrow(size)]));
    directory.push(fields([2, name.length], [2, extra.length], [2, 0], [4, 0], [4, 0], [4, narrow(offset)]), name, extra);
  }
  const [start, length, count] = [lengthOf(body), lengthOf(directory), items.length];
  const end64 = fields(
    [4, 0x06064b50], [8, 44], [4, 0], [8, 0], [8, count], [8, count], [8, length], [8, start],
    [4, 0x07064b50], [4, 0], [8, start + length], [4, 1],
  );
  const end = fields(
    [4, 0x06054b50], [4, 0], [2, zip64 ? 0xffff : count], [2, zip64 ? 0xffff : count],
    [4, narrow(length)], [4, narrow(start)], [2, comment.length],
  );
  return Buffer.concat([...body, ...directory, ...(zip64 ? [end64] : []), end, Buffer.from(comment)]);
}

export const zipOf = (files: Record<string, string | Uint8Array>) =>
  writeZip(Object.entries(files).map(([name, contents]) => ({ name, contents })));
