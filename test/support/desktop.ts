import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './system';

export interface DesktopApp {
  readonly executablePath: string;
  readonly args: readonly string[];
}

/** The packaged app that TEC7_APP names; or the checkout, on its own Electron or else the test runtime. */
export function findDesktopApp(): DesktopApp | undefined {
  if (process.env.TEC7_APP) return { executablePath: resolve(process.env.TEC7_APP), args: [] };
  const pointer = join(ROOT, 'node_modules/electron/path.txt');
  if (existsSync(pointer))
    return { executablePath: join(pointer, '../dist', readFileSync(pointer, 'utf8')), args: [ROOT] };
  const runtime = join(ROOT, '.cache/electron/electron');
  return existsSync(runtime) ? { executablePath: runtime, args: [] } : undefined;
}

/** A screen to open windows on: Xvfb on Linux, and elsewhere the real one. */
export async function startDisplay(): Promise<{ env: Record<string, string>; stop: () => void }> {
  if (process.platform !== 'linux') return { env: {}, stop: () => undefined };
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1920x1080x24']);
  const number = String(await once(xvfb.stdout, 'data')).trim();
  return { env: { DISPLAY: `:${number}`, XDG_SESSION_TYPE: 'x11' }, stop: () => void xvfb.kill() };
}
