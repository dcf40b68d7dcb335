import type { Program } from '../../../../parts/machine/machine';
import { hex } from '../../../../parts/text/hex';
import { text } from '../../../../parts/text/language';
import { Problem } from '../../../../parts/text/problem';

const HEADER_BYTES = 2;

/** A TeC .bin file: the load address, the length, then the bytes. */
export function writeTecBinary({ address, bytes }: Program): Uint8Array {
  return Uint8Array.of(address, bytes.length, ...bytes);
}

export function readTecBinary(file: Uint8Array): Program {
  if (file.length < HEADER_BYTES) {
    throw new Problem(
      text(
        'too short for a TeC .bin file, which starts with a load address and a length',
        'TeC の .bin ファイルとしては短すぎます（先頭に、書き込み先の番地と長さが必要です）',
      ),
    );
  }

  const [address, length] = file;
  const bytes = file.slice(HEADER_BYTES);
  if (bytes.length !== length) {
    throw new Problem(
      text(
        `not a TeC .bin file, or a damaged one: its header says ${length} bytes, but ${bytes.length} follow`,
        `TeC の .bin ファイルではないか、壊れています。ヘッダの長さは ${length} バイトですが、実際は ${bytes.length} バイトです`,
      ),
    );
  }
  if (address + length > 0x100) {
    throw new Problem(
      text(
        `${length} bytes loaded at ${hex(address)}H go past FFH, the end of memory`,
        `${hex(address)}H 番地から ${length} バイトを置くと、主記憶の最後（FFH 番地）を超えます`,
      ),
    );
  }
  return { address, bytes };
}
