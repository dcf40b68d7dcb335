import { statSync } from 'node:fs';
import { decodeText } from '../../core/parts/text/decode';
import { within } from '../../core/parts/text/problem';
import { readProgram } from './read';

/** For `#include`, which tries several folders: nothing, unless there is a plain file at the path. */
export function readHeader(path: string): string | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
  } catch {
    return undefined;
  }
  const { bytes } = readProgram(path);
  return within(path, () => decodeText(bytes));
}
