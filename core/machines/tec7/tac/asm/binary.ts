import { viewOf } from '../../../../parts/card/disk';
import type { Program } from '../../../../parts/machine/machine';
import { text } from '../../../../parts/text/language';
import { Problem } from '../../../../parts/text/problem';
import { RAM_BYTES } from '../devices/memory';

const BIN_HEADER_BYTES = 4;

export function words(...values: number[]): number[] {
  return values.flatMap((value) => [value >> 8, value & 0xff]);
}

/** A TaC .bin file: the load address and the length as big-endian words, then the bytes. */
export function writeTacBinary({ address, bytes }: Program): Uint8Array {
  const file = new Uint8Array(BIN_HEADER_BYTES + bytes.length);
  file.set(words(address, bytes.length));
  file.set(bytes, BIN_HEADER_BYTES);
  return file;
}

export function readTacBinary(file: Uint8Array): Program {
  const bytes = file.slice(BIN_HEADER_BYTES);
  const length = file.length < BIN_HEADER_BYTES ? undefined : viewOf(file).getUint16(2);
  if (length !== bytes.length) {
    throw new Problem(
      length === undefined
        ? text('too short for a TaC .bin file', 'TaC の .bin ファイルとしては短すぎます')
        : text(
            `not a TaC .bin file, or a damaged one: its header says ${length} bytes, but ${bytes.length} follow`,
            `TaC の .bin ファイルではないか、壊れています。ヘッダの長さは ${length} バイトですが、実際は ${bytes.length} バイトです`,
          ),
    );
  }
  const address = viewOf(file).getUint16(0);
  if (address + length > RAM_BYTES) {
    throw new Problem(
      text(
        'the program goes past FFFFH, the end of memory',
        'プログラムが主記憶の最後（FFFFH 番地）を超えます',
      ),
    );
  }
  return { address, bytes };
}
