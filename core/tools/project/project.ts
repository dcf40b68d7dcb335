// An operating system as a project: which files make its kernel and its programs, and what else is on its card.
import type { SourceOptions } from '../../machines/tec7/tac/cmm/analyse';
import { decodeText } from '../../parts/text/decode';
import { LIMITS } from '../../parts/text/limits';
import { tooLarge, within } from '../../parts/text/problem';

export const PROJECT_FILE = 'tec7-project.json';
export const KERNEL_PATH = 'kernel.bin';

/** A file of the project's folder, if there is one at that path. May throw a `Problem`. */
export type ReadFile = (path: string) => Uint8Array | undefined;

/** What is linked into one file of the card. Paths are from the project's folder, with `/` between names. */
export interface Target {
  /** On the card. */
  readonly path: string;
  /** In the order of linking. */
  readonly files: readonly string[];
  readonly include: readonly string[];
  readonly defines: readonly string[];
  readonly isKernel: boolean;
  readonly io: boolean;
}

export interface Project {
  /** The kernel is the first. */
  readonly targets: readonly Target[];
  /** Copied to the card as they are. */
  readonly copies: readonly { readonly path: string; readonly file: string }[];
}

export function optionsOf({ include, defines, isKernel }: Target): SourceOptions {
  return { includeFolders: include, defines, isKernel };
}

/** Of a path that has been normalised. */
export function isInFolder(path: string): boolean {
  return !/^(?:\/|[A-Za-z]:|\.\.(?:\/|$))/.test(path);
}

/** With LF at the ends of its lines, as the editor has it. */
export function readText(read: ReadFile, path: string): string | undefined {
  const bytes = isInFolder(path) ? read(path) : undefined;
  if (bytes && bytes.length > LIMITS.programFileBytes) throw tooLarge(LIMITS.programFileBytes).at(path);
  return bytes && within(path, () => decodeText(bytes)).replace(/\r\n?/g, '\n');
}
