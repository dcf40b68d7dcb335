import type { TextFormat } from './decode';
import { text } from './language';
import { Problem } from './problem';

const tables = new Map<string, Map<string, readonly number[]>>();

/** Text as bytes, in the form that `detectFormat` found. `source` has LF for every line end. */
export function encodeText(source: string, { encoding, marked, newline }: TextFormat): Uint8Array {
  const whole = (marked ? '\uFEFF' : '') + source.replaceAll('\n', newline);
  if (encoding === 'utf-8') return new TextEncoder().encode(whole);
  if (encoding === 'shift_jis' || encoding === 'euc-jp') return encodeLegacy(whole, encoding);

  const view = new DataView(new ArrayBuffer(2 * whole.length));
  for (let i = 0; i < whole.length; i++) view.setUint16(2 * i, whole.charCodeAt(i), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** The text has a character that the file's encoding lacks. */
export class Unencodable extends Problem {}

function encodeLegacy(whole: string, encoding: string): Uint8Array {
  const table = tables.get(encoding) ?? invert(encoding);
  tables.set(encoding, table);
  const bytes: number[] = [];
  for (const character of whole) {
    const code = character < '\x80' ? [character.charCodeAt(0)] : table.get(character);
    if (!code) {
      const name = encoding === 'euc-jp' ? 'EUC-JP' : 'Shift_JIS';
      throw new Unencodable(
        text(
          `"${character}" cannot be written in ${name}, this file's encoding.`,
          `「${character}」は、このファイルの文字コード（${name}）では保存できません。`,
        ),
      );
    }
    bytes.push(...code);
  }
  return Uint8Array.from(bytes);
}

/** The platform decodes the Japanese code pages but cannot write them, so every code is decoded once. */
function invert(encoding: string): Map<string, readonly number[]> {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, readonly number[]>();
  for (let lead = 0x80; lead < 0x100; lead++) {
    for (const code of [[lead], ...Array.from({ length: 0xc0 }, (_, i) => [lead, 0x40 + i])]) {
      const character = decoder.decode(Uint8Array.from(code));
      if (character.length === 1 && character !== '\uFFFD' && !table.has(character))
        table.set(character, code);
    }
  }
  return table;
}
