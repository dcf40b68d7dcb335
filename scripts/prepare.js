// Makes a checkout ready to run: installs and builds, each only if it is out of date.
// Plain JavaScript with no dependencies, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = ['assets', 'cli', 'core', 'electron', 'host', 'renderer', 'vite.config.ts', 'package.json'];
/** The last file that a build writes. */
const BUILT = 'dist/main/preload.cjs';

/**
 * The latest change to a file, or to anything in a folder; 0 if it does not exist.
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  const full = join(ROOT, path);
  if (!existsSync(full)) return 0;
  const status = statSync(full);
  const inside = status.isDirectory() ? readdirSync(full).map((name) => changedAt(join(path, name))) : [];
  return Math.max(status.mtimeMs, ...inside);
}

/**
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  // Progress goes to standard error, which leaves standard output to the address that `serve` prints.
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const installed = 'node_modules/.package-lock.json';
if (changedAt('package-lock.json') > changedAt(installed)) {
  console.error('Installing; this takes a minute or two. / インストールしています（1〜2 分かかります）。');
  run('npm ci --include=dev --loglevel=error');
}
if (Math.max(...[...SOURCES, installed].map(changedAt)) > changedAt(BUILT)) run('npm run --silent build');
