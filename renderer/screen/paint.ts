import fontText from '../../assets/screen-font.txt?raw';
import { SCREEN, type Screen } from '../../core/machines/tec7/tac/devices/screen';
import { hexToBytes } from '../../core/parts/text/hex';

export const WIDTH = SCREEN.columns * SCREEN.glyphWidth;
export const HEIGHT = SCREEN.rows * SCREEN.rowHeight;

const GLYPHS = new Map(
  [...fontText.matchAll(/^(\w\w) (\w+)$/gm)].map(([, code, rows]) => [parseInt(code, 16), hexToBytes(rows)]),
);

/** Red, green and blue in bits 2, 1 and 0, as one of an `ImageData`'s pixels. */
function pixelOf(colour: number): number {
  const channels = [4, 2, 1].map((bit) => (colour & bit ? 255 : 0));
  return new Uint32Array(Uint8Array.of(...channels, 255).buffer)[0];
}

export function paint({ text, cursor, ink, paper }: Screen): ImageData {
  const image = new ImageData(WIDTH, HEIGHT);
  const pixels = new Uint32Array(image.data.buffer).fill(pixelOf(paper));
  const inkPixel = pixelOf(ink);
  for (let cell = 0; cell < text.length; cell++) {
    const glyph = GLYPHS.get(text.charCodeAt(cell));
    const top = Math.floor(cell / SCREEN.columns) * SCREEN.rowHeight;
    const left = (cell % SCREEN.columns) * SCREEN.glyphWidth;
    for (let y = 0; y < SCREEN.glyphHeight; y++) {
      const bits = (glyph?.[y] ?? 0) ^ (cell === cursor ? 0xff : 0);
      for (let x = 0; bits !== 0 && x < SCREEN.glyphWidth; x++)
        if (bits & (0x80 >> x)) pixels[(top + y) * WIDTH + left + x] = inkPixel;
    }
  }
  return image;
}
