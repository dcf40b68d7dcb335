import { excerpt, Problem } from '../text/problem';
import { say } from './messages';

const LETTERS = "A-Za-z0-9!#$%&'()@^_`{}~-";
const SHORT_NAME = new RegExp(`^[${LETTERS}]{1,8}(\\.[${LETTERS}]{1,3})?$`);
const OTHER_LETTER = new RegExp(`[^${LETTERS}]`, 'g');
const BASE_LENGTH = 8;
export const NAME_BYTES = 11;

export function isShortName(name: string): boolean {
  return SHORT_NAME.test(name);
}

/** The nearest 8.3 name. */
export function shorten(name: string): string {
  const dot = name.lastIndexOf('.');
  const [base, extension] = (dot > 0 ? [name.slice(0, dot), name.slice(dot + 1)] : [name, '']).map((part) =>
    part.normalize('NFKC').replace(OTHER_LETTER, '').toUpperCase(),
  );
  return (base.slice(0, BASE_LENGTH) || 'FILE') + (extension && `.${extension.slice(0, 3)}`);
}

/** The names in a path on a card, from the root, in capitals. */
export function splitPath(path: string): string[] {
  const names = path.split(/[/\\]/).filter((name) => name !== '' && name !== '.');
  if (names.includes('..')) throw new Problem(say.escapes).at(excerpt(path));
  return names.map(toCapitals);
}

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join('/');
}

/** A name as a directory entry holds it: padded with blanks, and without the dot. */
export function encodeName(name: string): Uint8Array {
  if (!isShortName(name)) throw new Problem(say.notShort(shorten(name)));
  const [base, extension = ''] = name.split('.');
  return new TextEncoder().encode(base.padEnd(BASE_LENGTH) + extension.padEnd(NAME_BYTES - BASE_LENGTH));
}

/** Other systems may have put anything there. Japanese Windows writes Shift_JIS. */
export function decodeName(entry: Uint8Array): string {
  const bytes = Uint8Array.from(entry.subarray(0, NAME_BYTES));
  // E5H would mean "deleted", so a name that begins with it is stored with 05H.
  if (bytes[0] === 0x05) bytes[0] = 0xe5;
  const [base, extension] = [bytes.subarray(0, BASE_LENGTH), bytes.subarray(BASE_LENGTH)].map((part) =>
    (part.every((byte) => byte < 0x80)
      ? String.fromCharCode(...part)
      : new TextDecoder('shift_jis').decode(part)
    ).replace(/ +$/, ''),
  );
  return toCapitals(extension ? `${base}.${extension}` : base);
}

/** Whether a name from a card can be given to a file on any computer without leading somewhere else. */
export function isHarmless(name: string): boolean {
  return !/[/\\:\p{Cc}]|^[. ]*$/u.test(name);
}

function toCapitals(name: string): string {
  return name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}
