import type { MachineName } from '../machine/catalog';

/** Apart from the catalog, so that the page can know them without bundling the machines. */
export const SOURCE_EXTENSIONS: Readonly<Record<string, MachineName | undefined>> = {
  '.t7': 'tec',
  '.s': 'tac',
};

export const PROGRAM_EXTENSIONS: readonly string[] = [...Object.keys(SOURCE_EXTENSIONS), '.bin'];

export const IMAGE_EXTENSIONS: readonly string[] = ['.img', '.dmg'];

/** In lower case, with the dot; empty if there is none. */
export function extensionOf(name: string): string {
  return /\.[^./\\]*$/.exec(name)?.[0].toLowerCase() ?? '';
}
