import { viewOf } from '../../../parts/card/disk';
import { bytesPerCell } from '../../../parts/machine/cells';
import type { Program } from '../../../parts/machine/machine';
import { text } from '../../../parts/text/language';
import { Problem } from '../../../parts/text/problem';
import type { CometDesign } from '../isa/design';
import { say } from './messages';

const MARK = new TextEncoder().encode('COMET');
const VERSION = 1;
// prettier-ignore
const enum At { VERSION = 5, CELL_BITS, ENTRY, WORDS = 9 }

const DAMAGED = text(
  'not a COMET .bin file, or a damaged one',
  'COMET の .bin ファイルではないか、壊れています',
);
const NEWER = text('written by a newer TeC7 Workbench', '新しい版の TeC7 Workbench で作られたファイルです');

export function isCometBinary(file: Uint8Array): boolean {
  return MARK.every((byte, i) => file[i] === byte);
}

/** The mark, a version, the width of a word, the entry address, and the words from address 0, all big-endian. */
export function writeCometBinary({ entry = 0, bytes }: Program, { cellBits }: CometDesign): Uint8Array {
  const file = new Uint8Array(At.WORDS + bytes.length);
  file.set([...MARK, VERSION, cellBits, entry >> 8, entry]);
  file.set(bytes, At.WORDS);
  return file;
}

export function readCometBinary(file: Uint8Array, { cellBits, memory }: CometDesign): Program {
  if (!isCometBinary(file) || file.length < (At.WORDS as number)) throw new Problem(DAMAGED);
  if (file[At.VERSION] > VERSION) throw new Problem(NEWER);
  const bits = file[At.CELL_BITS];
  if (bits !== cellBits) {
    throw new Problem(
      text(
        `made for words of ${bits} bits, but this COMET's have ${cellBits}; change its width (--bits ${bits})`,
        `1 語 ${bits} ビット用のファイルですが、この COMET は ${cellBits} ビットです。ビット数を合わせてください（--bits ${bits}）`,
      ),
    );
  }
  const bytes = file.slice(At.WORDS);
  if (bytes.length % bytesPerCell(bits) !== 0) throw new Problem(DAMAGED);
  if (bytes.length / bytesPerCell(bits) > memory) throw new Problem(say.tooLarge(memory));
  return { address: 0, entry: viewOf(file).getUint16(At.ENTRY), bytes };
}
