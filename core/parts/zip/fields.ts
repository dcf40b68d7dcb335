import { text } from '../text/language';
import { Problem } from '../text/problem';

export const DAMAGED = text(
  'the zip is damaged or incomplete: download it again',
  'zip が壊れているか、途中で切れています。ダウンロードし直してください',
);

/** Little-endian fields. One that lies outside the bytes is a `Problem`, so no offset need be trusted. */
export class Fields {
  constructor(readonly bytes: Uint8Array) {}

  slice(offset: number, length: number): Uint8Array {
    if (offset < 0 || offset + length > this.bytes.length) throw new Problem(DAMAGED);
    return this.bytes.subarray(offset, offset + length);
  }

  number(offset: number, length: 2 | 4 | 8): number {
    return this.slice(offset, length).reduceRight((higher, byte) => higher * 256 + byte, 0);
  }

  /** Whether a record of this kind begins here: PK, and two more bytes. */
  hasSignature(offset: number, [third, fourth]: readonly [number, number]): boolean {
    const { bytes } = this;
    return (
      bytes[offset] === 0x50 &&
      bytes[offset + 1] === 0x4b &&
      bytes[offset + 2] === third &&
      bytes[offset + 3] === fourth
    );
  }

  /** The data of one kind in an entry's list of extra fields. Some tools pad that list with rubbish. */
  extraField(id: number): Fields | undefined {
    for (let offset = 0; offset + 4 <= this.bytes.length; offset += 4 + this.number(offset + 2, 2)) {
      if (this.number(offset, 2) !== id) continue;
      return new Fields(this.bytes.subarray(offset + 4, offset + 4 + this.number(offset + 2, 2)));
    }
    return undefined;
  }
}
