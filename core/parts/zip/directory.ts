// What a zip holds, by its central directory. That has the sizes even of entries with data descriptors.
import { text } from '../text/language';
import { LIMITS } from '../text/limits';
import { Problem, tooLarge } from '../text/problem';
import { DAMAGED, Fields } from './fields';
import { decodeNames, storedName, type StoredName } from './names';

export interface ZipEntry {
  /** In NFC, with `/` between its names and at neither end. */
  readonly path: string;
  readonly isFolder: boolean;
  /** Milliseconds since 1970, as if the clock that stamped it showed UTC. */
  readonly modified: number;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  /** Only a claim, until the entry has been read. */
  readonly size: number;
  readonly headerOffset: number;
}

type DirectoryRecord = Omit<ZipEntry, 'path' | 'isFolder'> & {
  readonly name: StoredName;
  readonly length: number;
};

const SIGNATURES = { entry: [1, 2], end: [5, 6], end64: [6, 6], locator64: [6, 7] } as const;
const FLAGS = { encrypted: 0x0001, utf8: 0x0800 };
const ENTRY_BYTES = 46;
const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const LONGEST_COMMENT = 0xffff;
const ZIP64_FIELD = 0x0001;
const SEE_ZIP64 = 0xffffffff;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

const NOT_A_ZIP = text('this is not a zip file', 'zip ファイルではありません');
const ENCRYPTED = text(
  'the zip is encrypted: unpack it with its password, and give the folder',
  'zip が暗号化されています。パスワードで展開してから、そのフォルダを使ってください',
);
const EXPANDS = text(
  `the zip would expand to more than ${LIMITS.zipExpansion} times its size, so it is not opened`,
  `展開すると ${LIMITS.zipExpansion} 倍を超える大きさになる zip なので、開きません`,
);
const LONG_PATH = text(
  `a name in the zip is longer than ${LIMITS.zipPathBytes} bytes`,
  `zip の中に、${LIMITS.zipPathBytes} バイトを超える名前があります`,
);
export const TOO_MANY_FILES = text(
  `more than ${LIMITS.gradedFiles} files`,
  `ファイルが ${LIMITS.gradedFiles} 個を超えています`,
);

/** Inflates nothing. Throws a `Problem` if the zip is damaged, encrypted or past a limit. */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  if (bytes.length > LIMITS.zipFileBytes) throw tooLarge(LIMITS.zipFileBytes);
  const zip = new Fields(bytes);
  const { start, length, count } = findDirectory(zip);
  if (count > LIMITS.gradedFiles) throw new Problem(TOO_MANY_FILES);

  const directory = new Fields(zip.slice(start, length));
  const records: DirectoryRecord[] = [];
  for (let offset = 0; offset < length && records.length <= count;) {
    const record = readRecord(directory, offset);
    records.push(record);
    offset += record.length;
  }
  if (records.length !== count) throw new Problem(DAMAGED);

  const claimed = records.reduce((sum, { size }) => sum + size, 0);
  if (claimed > Math.max(LIMITS.zipSuspectBytes, LIMITS.zipExpansion * bytes.length))
    throw new Problem(EXPANDS);

  const names = decodeNames(records.map(({ name }) => name));
  return records.map(({ modified, method, crc, packedSize, size, headerOffset }, i) => {
    const parts = names[i].split('/').filter((part) => part !== '' && part !== '.');
    const isFolder = names[i].endsWith('/');
    if (parts.length === 0 && !isFolder) throw new Problem(DAMAGED);
    return { path: parts.join('/'), isFolder, modified, method, crc, packedSize, size, headerOffset };
  });
}

function findDirectory(zip: Fields): { start: number; length: number; count: number } {
  const end = findEnd(zip);
  if (!zip.hasSignature(end - LOCATOR_BYTES, SIGNATURES.locator64))
    return {
      count: zip.number(end + 10, 2),
      length: zip.number(end + 12, 4),
      start: zip.number(end + 16, 4),
    };
  const end64 = zip.number(end - LOCATOR_BYTES + 8, 8);
  if (!zip.hasSignature(end64, SIGNATURES.end64)) throw new Problem(DAMAGED);
  return {
    count: zip.number(end64 + 32, 8),
    length: zip.number(end64 + 40, 8),
    start: zip.number(end64 + 48, 8),
  };
}

function findEnd(zip: Fields): number {
  const last = zip.bytes.length - END_BYTES;
  for (let end = last; end >= Math.max(0, last - LONGEST_COMMENT); end--) {
    if (!zip.hasSignature(end, SIGNATURES.end)) continue;
    // A zip that was cut short may show the end of another that is stored in it, whose offsets do not lead here.
    const follows = zip.number(end + 16, 4) + zip.number(end + 12, 4) === end;
    if (follows || zip.hasSignature(end - LOCATOR_BYTES, SIGNATURES.locator64)) return end;
  }
  throw new Problem(zip.bytes[0] === 0x50 && zip.bytes[1] === 0x4b ? DAMAGED : NOT_A_ZIP);
}

function readRecord(directory: Fields, offset: number): DirectoryRecord {
  if (!directory.hasSignature(offset, SIGNATURES.entry)) throw new Problem(DAMAGED);
  const header = new Fields(directory.slice(offset, ENTRY_BYTES));
  const flags = header.number(8, 2);
  if (flags & FLAGS.encrypted) throw new Problem(ENCRYPTED);
  const [nameLength, extraLength, commentLength] = [28, 30, 32].map((at) => header.number(at, 2));
  const extra = new Fields(directory.slice(offset + ENTRY_BYTES + nameLength, extraLength));
  const name = storedName(
    directory.slice(offset + ENTRY_BYTES, nameLength),
    Boolean(flags & FLAGS.utf8),
    extra,
  );
  if (name.bytes.length > LIMITS.zipPathBytes) throw new Problem(LONG_PATH);

  // The zip64 field has, in this order, only those of the three that did not fit in the header.
  let wideFields = 0;
  const [size, packedSize, headerOffset] = [24, 20, 42].map((at) => {
    const value = header.number(at, 4);
    if (value !== SEE_ZIP64) return value;
    return extra.extraField(ZIP64_FIELD)?.number(8 * wideFields++, 8) ?? value;
  });
  return {
    name,
    modified: timeOf(header.number(14, 2), header.number(12, 2)),
    method: header.number(10, 2),
    crc: header.number(16, 4),
    packedSize,
    size,
    headerOffset,
    length: ENTRY_BYTES + nameLength + extraLength + commentLength,
  };
}

/** From the packed fields of MS-DOS. */
function timeOf(date: number, time: number): number {
  const [year, month, day] = [1980 + (date >> 9), (date >> 5) & 15, date & 31];
  const [hours, minutes, seconds] = [time >> 11, (time >> 5) & 63, 2 * (time & 31)];
  const leapDays = Math.floor((year - (month > 2 ? 1968 : 1969)) / 4);
  const days = 365 * (year - 1970) + leapDays + (DAYS_BEFORE_MONTH.at(month - 1) ?? 0) + day - 1;
  return 1000 * (((24 * days + hours) * 60 + minutes) * 60 + seconds);
}
