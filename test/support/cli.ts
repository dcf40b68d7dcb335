import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from './system';

export const LAUNCHER = join(ROOT, 'bin/tec7.js');

export function tec7(args: string[], { input = '' as string | Uint8Array, cwd = ROOT, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, ...args], {
    input,
    cwd,
    env: { ...process.env, TEC7_LANG: 'en', ...env },
    maxBuffer: 1 << 28,
    timeout: 50_000,
  });
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

export function startTec7(args: string[], env = {}) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], {
    env: { ...process.env, TEC7_LANG: 'en', ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (output.stdout += data));
  child.stderr.on('data', (data) => (output.stderr += data));
  const exited = once(child, 'close').then(([status]) => status);
  return { child, output, exited, stop: () => (child.kill(), exited) };
}

/** `url` is empty if it ended without giving one. */
export async function startServer(home: string, env = {}, args: string[] = []) {
  const server = startTec7(['serve', '--no-open', ...args], { TEC7_HOME: home, ...env });
  await Promise.race([once(server.child.stdout, 'data'), server.exited]);
  return { ...server, url: server.output.stdout.trim() };
}
