/** A browser's steps. Electron's own have no end, and miss 200%. */
const FACTORS = [0.5, 0.67, 0.75, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3];
/** Chromium keeps the logarithm, so a factor does not come back exactly. */
const SLACK = 0.01;

export type ZoomWay = 'in' | 'out' | 'reset';

export function nextZoom(factor: number, way: ZoomWay): number {
  if (way === 'in') return FACTORS.find((step) => step > factor + SLACK) ?? factor;
  if (way === 'out') return FACTORS.findLast((step) => step < factor - SLACK) ?? factor;
  return 1;
}
