import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export function findProgram(...names: string[]) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** The shell opens a page in a good deal less time than the whole browser. */
export function findChromium() {
  return (
    process.env.CHROMIUM ??
    findProgram('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome')
  );
}

/** Whether to skip a test for want of a system package. CI on Linux must have them all. */
export function lacking(what: string, found: unknown) {
  if (!found && process.env.CI && process.platform === 'linux')
    throw new Error(`${what} is needed when CI is set`);
  return !found;
}

export function readRecordings(name: string) {
  const lines = gunzipSync(readFileSync(join(ROOT, 'test/data', name)))
    .toString()
    .split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

/** A folder with a name as awkward as users' are. */
export function scratchFolder(parent = tmpdir()) {
  const path = mkdtempSync(join(parent, 'tec7 課題.'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }) };
}
