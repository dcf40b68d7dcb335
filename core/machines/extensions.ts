import type { MachineName } from './names';

export const SOURCE_EXTENSIONS: Readonly<Record<string, MachineName | undefined>> = {
  '.t7': 'tec',
  '.s': 'tac',
  '.cas': 'comet',
  '.casl2': 'comet',
  '.simple': 'group22',
};

export const MIF_EXTENSION = '.mif';
export const BINARY_EXTENSIONS: readonly string[] = ['.bin', MIF_EXTENSION];

export const PROGRAM_EXTENSIONS: readonly string[] = [
  ...Object.keys(SOURCE_EXTENSIONS),
  ...BINARY_EXTENSIONS,
];

export const BOARD_EXTENSION = '.tec7';
export const IMAGE_EXTENSIONS: readonly string[] = ['.img', '.dmg'];

/** In lower case, with the dot; empty if there is none. */
export function extensionOf(name: string): string {
  return /\.[^./\\]*$/.exec(name)?.[0].toLowerCase() ?? '';
}

export function sourceExtensionFor(machine: MachineName): string {
  return Object.keys(SOURCE_EXTENSIONS).find((extension) => SOURCE_EXTENSIONS[extension] === machine) ?? '';
}
