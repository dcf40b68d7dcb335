import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The file among the app's arguments. As with a drop, only the first counts. */
export function fileAmong(args: readonly string[], folder: string, skipped = 0): string | undefined {
  const word = args.filter((arg) => arg !== '' && !arg.startsWith('-')).at(skipped);
  return word && resolve(folder, pathOf(word));
}

/** Some Linux file managers pass URLs. */
function pathOf(word: string): string {
  try {
    return word.startsWith('file://') ? fileURLToPath(word) : word;
  } catch {
    // Opening it fails, and says so.
    return word;
  }
}
