import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { explain, Problem, within } from '../../core/parts/text/problem';
import { asProblem, onFile } from '../files/errors';
import { readLimited } from '../files/read';

/** After a failure, such as a full disk, which the user may put right at any time. */
const RETRY_MS = 3000;

/**
 * A file of the app's own, rewritten as things change. It is written in the background, since a wait
 * for the disk would be heard as a gap in the sound, and atomically, so a crash leaves the last good copy.
 */
export class AutosavedFile {
  private waiting: string | undefined;
  private writing: Promise<void> = Promise.resolve();
  private failing = false;
  private retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly path: string,
    private readonly onTrouble: (error: unknown) => void,
  ) {}

  /** A file that cannot be read is reported, and kept under another name. */
  read<T>(parse: (bytes: Uint8Array) => T): T | undefined {
    if (!fs.existsSync(this.path)) return undefined;
    try {
      const bytes = readLimited(this.path, LIMITS.savedWorkBytes);
      return within(this.path, () => parse(bytes));
    } catch (error) {
      const kept = `${this.path}.${Date.now()}.kept`;
      const cause = explain(error);
      try {
        onFile(this.path, () => fs.renameSync(this.path, kept));
        this.onTrouble(
          new Problem(
            text(
              `${cause.en}. Starting afresh; it is kept as ${kept}`,
              `${cause.ja}。新しい状態で始めます。このファイルは ${kept} として残しました`,
            ),
          ),
        );
      } catch {
        this.onTrouble(error);
      }
      return undefined;
    }
  }

  /** Resolves when these contents, or later ones, are on the disk. */
  write(contents: string): Promise<void> {
    this.waiting = contents;
    return (this.writing = this.writing.then(() => this.writeWaiting()));
  }

  private async writeWaiting(): Promise<void> {
    const contents = this.waiting;
    if (contents === undefined) return;
    this.waiting = undefined;
    clearTimeout(this.retry);
    const temporary = `${this.path}.${process.pid}.tmp`;
    try {
      await fs.promises.mkdir(dirname(this.path), { recursive: true });
      const file = await fs.promises.open(temporary, 'w');
      await file
        .writeFile(contents)
        .then(() => file.sync())
        .finally(() => file.close());
      await fs.promises.rename(temporary, this.path);
      this.failing = false;
    } catch (error) {
      await fs.promises.rm(temporary, { force: true }).catch(() => undefined);
      if (!this.failing) this.onTrouble(asProblem(this.path, error));
      this.failing = true;
      this.retry = setTimeout(() => void this.write(this.waiting ?? contents), RETRY_MS).unref();
    }
  }
}
