// How a program is put on a TacOS card, and started there.
import type { Disk } from '../../../parts/card/disk';
import { shorten } from '../../../parts/card/names';
import { Volume } from '../../../parts/card/volume';
import { Problem } from '../../../parts/text/problem';
import { commandName } from './command-name';

export const TACOS_PROMPT = '$ ';

/** A card that cannot be read has none. */
export function hasTacos(card: Disk): boolean {
  try {
    const volume = new Volume(card);
    return ['KERNEL.BIN', 'BIN/SHELL.EXE'].every((path) => volume.find(path) !== undefined);
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}

/** In the root, since in BIN a student's `hello` or `cat` would replace TacOS's own. */
export function pathOnTacos(sourceName: string): string {
  return `/${shorten(`${commandName(sourceName)}.exe`)}`;
}

/** What to type for a program in the root: the shell looks for every command from BIN. */
export function tacosCommand(path: string): string {
  return `../${commandName(path).toLowerCase()}`;
}
