import { join } from 'node:path';

const BUILT = { worker: 'worker.cjs', marker: 'marker.cjs', preload: 'preload.cjs', page: '../page' };

/** Where the build puts the parts that are loaded by path. Every Node bundle lies in dist/main. */
export function builtPath(part: keyof typeof BUILT): string {
  return join(__dirname, BUILT[part]);
}
