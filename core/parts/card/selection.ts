import { LIMITS } from '../text/limits';
import { Problem, tooLarge } from '../text/problem';
import { say } from './messages';
import { isShortName } from './names';
import { isHiddenOnWindows } from './windows-names';

/** Chooses what of a computer's folder can go on a card, and keeps the copy within its limits. */
export class Selection {
  /** Paths that are not 8.3. Hidden files, such as .git and Thumbs.db, are left out without a word. */
  readonly leftOut: string[] = [];
  private readonly taken = new Set<string>();
  private bytes = 0;

  /** Asked before a file is read or a folder entered. */
  admits(path: string, size: number): boolean {
    const names = path.split('/');
    if (names.some((name) => name.startsWith('.') || isHiddenOnWindows(name))) return false;
    if (
      this.taken.size + this.leftOut.length >= LIMITS.cardCopyEntries ||
      names.length > LIMITS.cardFolderDepth
    ) {
      throw new Problem(say.tooMany);
    }
    if (!names.every(isShortName)) {
      this.leftOut.push(path);
      return false;
    }
    if (this.taken.has(path.toUpperCase())) throw new Problem(say.sameName).at(path);
    this.taken.add(path.toUpperCase());
    if ((this.bytes += size) > LIMITS.cardCopyBytes) throw tooLarge(LIMITS.cardCopyBytes);
    return true;
  }
}
