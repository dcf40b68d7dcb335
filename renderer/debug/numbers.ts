import { bitsOf } from '../../core/parts/machine/inspector';
import { hex, hexCells } from '../../core/parts/text/hex';
import { text } from '../../core/parts/text/language';
import { excerpt } from '../../core/parts/text/problem';
import type { NumberFormat } from '../../core/protocol/settings';
import { findLabel, parseNumber } from '../../core/tools/debug/condition';
import { workbench } from '../workbench.svelte';
import { knownLabels } from './stop-list';

export function formatNumber(value: number, bits: number, format: NumberFormat): string {
  if (format === 'hex') return hexCells([value], bits);
  if (format === 'binary') return bitsOf(value, bits);
  return String(format === 'signed' && value >= 2 ** (bits - 1) ? value - 2 ** bits : value);
}

/** Characters in the longest number of this format. */
export function widthOf(bits: number, format: NumberFormat): number {
  return Math.max(
    ...[2 ** bits - 1, 2 ** (bits - 1)].map((value) => formatNumber(value, bits, format).length),
  );
}

/** Digits are read in the format being shown; `0x1F` and `1FH` are always hexadecimal. */
export function readNumber(typed: string, bits: number, format: NumberFormat): number | undefined {
  const word = typed.normalize('NFKC').replace(/\s/g, '');
  const [pattern, base] =
    format === 'hex' ? [/^[\da-f]+$/i, 16] : format === 'binary' ? [/^[01]+$/, 2] : [/^-?\d+$/, 10];
  const value = pattern.test(word)
    ? parseInt(word, base)
    : /[xh#]/i.test(word)
      ? parseNumber(word)
      : undefined;
  return value !== undefined && value >= -(2 ** (bits - 1)) && value < 2 ** bits
    ? (value + 2 ** bits) % 2 ** bits
    : undefined;
}

/** A label, or a hexadecimal address. Anything else gets a notice. */
export function readAddress(typed: string): number | undefined {
  const word = typed.normalize('NFKC').trim();
  const address = findLabel(knownLabels(), word)?.address ?? readNumber(word, 16, 'hex');
  if (address !== undefined && address < (workbench.debug?.memorySize ?? 0)) return address;
  const shown = excerpt(word);
  workbench.notify({
    severity: 'info',
    message: text(
      `"${shown}" is neither a label nor a hexadecimal address in this memory.`,
      `「${shown}」は見つかりません。ラベルか、主記憶の番地（16進数）を入力してください。`,
    ),
  });
  return undefined;
}

export function addressOf(address: number): string {
  return hex(address, (workbench.debug?.memorySize ?? 256) > 256 ? 4 : 2);
}
