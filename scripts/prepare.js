// Makes a checkout ready to run: installs and builds, each only if it is out of date.
// Plain JavaScript with no dependencies, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './checkout.js';

const SOURCES = [
  'assets',
  'cli',
  'core',
  'docs',
  'electron',
  'host',
  'renderer',
  'scripts/precompute.ts',
  'vite.config.ts',
  'package.json',
];
/** The last file that each build writes. */
const BUILT = { app: 'dist/main/preload.cjs', library: 'dist/library/index.d.ts' };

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
// `--package` comes from npm itself, before it packs or after it installs. What it installed then stands.
const forPackage = process.argv.includes('--package');
const mustInstall = forPackage
  ? !existsSync(join(ROOT, 'node_modules/vite'))
  : changedAt('package-lock.json') > changedAt(installed);
if (mustInstall) {
  console.error('Installing; this takes a minute or two. / インストールしています（1〜2 分かかります）。');
  // An outer `npm install --global` or `npm pack --dry-run` passes its options down.
  run('npm ci --include=dev --ignore-scripts --global=false --dry-run=false --loglevel=error');
}

const changed = Math.max(...[...SOURCES, installed].map(changedAt));
if (changed > changedAt(BUILT.app)) run('npm run --silent build');
if (forPackage && changed > changedAt(BUILT.library)) run('npm run --silent build:library');
