import { HEIGHT, WIDTH } from './paint';

const original = new OffscreenCanvas(WIDTH, HEIGHT);
const enlarged = new OffscreenCanvas(WIDTH, HEIGHT);

/**
 * Fits the picture into a canvas of so many device pixels. Dropping or doubling single pixels makes letters ragged,
 * so it is first enlarged by a whole number to well past its size, and then averaged down.
 */
export function drawScaled(
  canvas: HTMLCanvasElement,
  picture: ImageData | undefined,
  width: number,
  height: number,
): void {
  canvas.width = width;
  canvas.height = height;
  const context = canvas.getContext('2d');
  const scale = Math.min(width / WIDTH, height / HEIGHT);
  if (!context || scale === 0) return;
  const [shownWidth, shownHeight] = [Math.round(WIDTH * scale), Math.round(HEIGHT * scale)];
  const [left, top] = [Math.floor((width - shownWidth) / 2), Math.floor((height - shownHeight) / 2)];
  if (!picture) return context.fillRect(left, top, shownWidth, shownHeight);

  original.getContext('2d')?.putImageData(picture, 0, 0);
  const factor = Math.ceil(scale) + 1;
  enlarged.width = factor * WIDTH;
  enlarged.height = factor * HEIGHT;
  const enlarging = enlarged.getContext('2d');
  if (!enlarging) return;
  enlarging.imageSmoothingEnabled = false;
  enlarging.drawImage(original, 0, 0, enlarged.width, enlarged.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(enlarged, left, top, shownWidth, shownHeight);
}
