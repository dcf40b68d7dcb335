// What the scripts know of the checkout and of whoever runs them.
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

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
