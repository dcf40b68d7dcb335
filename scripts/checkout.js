// What the scripts know of the checkout and of whoever runs them.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DOWNLOAD_TIMEOUT_MS = 5 * 60 * 1000;

/**
 * @param {string} en
 * @param {string} ja
 * @returns {string}
 */
export function tr(en, ja) {
  const { TEC7_LANG, LC_ALL, LANG } = process.env;
  const locale = TEC7_LANG || LC_ALL || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  return locale.startsWith('ja') ? ja : en;
}

/**
 * The electron package downloads its binary when first required, and is noisy if it cannot.
 * @returns {string | undefined}
 */
export function findElectron() {
  const options = { cwd: ROOT, timeout: DOWNLOAD_TIMEOUT_MS };
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], options);
  return status === 0 ? stdout.toString().trim().split('\n').at(-1) : undefined;
}
