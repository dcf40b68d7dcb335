import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { explain, Problem, within } from '../../core/parts/text/problem';
import { asProblem } from '../files/errors';
import { readLimited } from '../files/read';
import { withRetriesInBackground } from '../files/retry';
import { copyPermissions, setAsideDamaged } from '../files/write';

/** After a failure, such as a full disk, which the user may put right at any time. */
const RETRY_MS = 3000;

/** The data folder, and where to report what goes wrong in it. */
export interface Storage {
  readonly folder: string;
  readonly onTrouble: (error: unknown) => void;
}

/**
 * A file of the data folder, rewritten as things change. It is written in the background, since a wait
 * for the disk would be heard as a gap in the sound, and atomically, so a crash leaves the last good copy.
 */
export class AutosavedFile {
  private readonly path: string;
  /** Makes the contents that have yet to be written. */
  private waiting: (() => string) | undefined;
  private writing: Promise<unknown> = Promise.resolve();
  /** Why the latest write failed. */
  private failure: unknown;
  /** The file there could not be read, and so must never be replaced. */
  private blockedBy: Problem | undefined;
  private retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly storage: Storage,
    name: string,
  ) {
    this.path = join(storage.folder, name);
  }

  /** A file that cannot be read is reported, and kept: under another name, or for the user to mend, in place. */
  read<T>(
    parse: (bytes: Uint8Array) => T,
    { limit = LIMITS.storedFileBytes, inPlace = false } = {},
  ): T | undefined {
    if (!fs.existsSync(this.path)) return undefined;
    try {
      const bytes = readLimited(this.path, limit);
      return within(this.path, () => parse(bytes));
    } catch (error) {
      this.storage.onTrouble(inPlace ? this.block(error) : this.setAside(error));
      return undefined;
    }
  }

  /** Resolves to whether these contents, or later ones, are on the disk. They are made only when their turn comes. */
  async write(contents: () => string): Promise<boolean> {
    if (this.blockedBy) return false;
    this.waiting = contents;
    await this.takeTurn();
    return this.failure === undefined;
  }

  /** Tries once more to write whatever is waiting, and throws if that fails. */
  async flush(): Promise<void> {
    await this.takeTurn();
    if (this.failure !== undefined) throw asProblem(this.path, this.failure);
  }

  private takeTurn(): Promise<unknown> {
    this.writing = this.writing.then(() => this.writeWaiting());
    return this.writing;
  }

  private async writeWaiting(): Promise<void> {
    const contents = this.waiting;
    if (!contents) return;
    this.waiting = undefined;
    clearTimeout(this.retry);
    try {
      await replaceInBackground(this.path, contents());
      this.failure = undefined;
    } catch (error) {
      if (this.failure === undefined) this.storage.onTrouble(asProblem(this.path, error));
      this.failure = error;
      this.waiting ??= contents;
      this.retry = setTimeout(() => void this.takeTurn(), RETRY_MS).unref();
    }
  }

  private setAside(error: unknown): Problem {
    try {
      return setAsideDamaged(this.path, error);
    } catch {
      return this.block(error);
    }
  }

  private block(error: unknown): Problem {
    const cause = explain(error);
    this.blockedBy = new Problem(
      text(
        `${cause.en}. Starting afresh; changes are not saved until that file is mended or removed.`,
        `${cause.ja}。新しい状態で始めます。このファイルを直すか消すまで、変更は保存されません。`,
      ),
    );
    return this.blockedBy;
  }
}

async function replaceInBackground(path: string, contents: string): Promise<void> {
  await fs.promises.mkdir(dirname(path), { recursive: true });
  const existing = await fs.promises.stat(path).catch(() => undefined);
  const target = existing ? await fs.promises.realpath(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    const file = await fs.promises.open(temporary, 'w', existing?.mode);
    try {
      if (existing) copyPermissions(file.fd, existing);
      await file.writeFile(contents);
      await file.sync();
    } finally {
      await file.close();
    }
    await withRetriesInBackground(() => fs.promises.rename(temporary, target));
  } catch (error) {
    await fs.promises.rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}
