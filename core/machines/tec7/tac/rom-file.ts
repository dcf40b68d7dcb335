import type { NamedFile } from '../../../parts/asm/assembly';
import type { Revision } from '../../../parts/board/setup';
import { decodeText, splitLines } from '../../../parts/text/decode';
import { hex } from '../../../parts/text/hex';
import { text } from '../../../parts/text/language';
import { excerpt, Problem, within } from '../../../parts/text/problem';
import { explainSlipIn } from '../../../parts/text/stray-character';
import { TAC_DESIGNS } from './designs';
import { RAM_BYTES } from './devices/memory';

const WORD = /^[01]{16}$/;

/**
 * A user's own ROM: raw bytes, a .bin file for the ROM's address, or the board's text form,
 * which has one word a line in binary.
 */
export function readRomFile({ name, bytes }: NamedFile, revision: Revision): Uint8Array {
  const { romStart } = TAC_DESIGNS[revision];
  const most = RAM_BYTES - romStart;
  return within(name, () => {
    const lines = linesOf(bytes);
    const rom = lines ? parseWords(lines) : withoutBinHeader(bytes, romStart);
    if (rom.length > 0 && rom.length <= most) return rom;
    throw new Problem(
      text(
        `a ROM has 1 to ${most} bytes, but this has ${rom.length}`,
        `ROM は 1〜${most} バイトですが、このファイルは ${rom.length} バイトです`,
      ),
    );
  });
}

/** The trimmed lines, if this is text. Machine code always has control characters. */
function linesOf(bytes: Uint8Array): string[] | undefined {
  try {
    const lines = splitLines(decodeText(bytes)).map((line) => line.trim());
    return /^[01０１]{4}/.test(lines.find(Boolean) ?? '') || lines.every((line) => /^[ -~\t]*$/.test(line))
      ? lines
      : undefined;
  } catch {
    return undefined;
  }
}

function parseWords(lines: readonly string[]): Uint8Array {
  const bad = lines.findIndex((line) => line !== '' && !WORD.test(line));
  if (bad >= 0) {
    const found = excerpt(lines[bad]);
    throw new Problem(
      explainSlipIn(lines[bad]) ??
        text(`"${found}" is not 16 binary digits`, `「${found}」は 16 桁の 2進数ではありません`),
    ).onLine(bad + 1);
  }
  return Uint8Array.from(
    lines.filter(Boolean).flatMap((line) => [parseInt(line.slice(0, 8), 2), parseInt(line.slice(8), 2)]),
  );
}

function withoutBinHeader(bytes: Uint8Array, address: number): Uint8Array {
  const isBin = bytes.length > 4 && ((bytes[2] << 8) | bytes[3]) === bytes.length - 4;
  if (!isBin) return bytes;
  const loadAddress = (bytes[0] << 8) | bytes[1];
  if (loadAddress === address) return bytes.slice(4);
  // Taken as raw bytes, its header would be run as instructions.
  const [is, should] = [loadAddress, address].map((value) => `0x${hex(value, 4)}`);
  throw new Problem(
    text(
      `this .bin file is for the address ${is}, but the ROM is at ${should}: assemble it with --address ${should}`,
      `${is} 番地用の .bin ファイルですが、ROM は ${should} 番地です。--address ${should} を付けてアセンブルしてください`,
    ),
  );
}
