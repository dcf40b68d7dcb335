import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isReservedOnWindows } from '../../core/parts/card/windows-names';
import { text } from '../../core/parts/text/language';
import { explain, Problem } from '../../core/parts/text/problem';
import { onFile } from './errors';
import { withRetries } from './retry';

const RESERVED = text(
  'Windows keeps this name for a device. Choose another',
  'Windows がデバイス用に予約している名前です。別の名前を指定してください',
);

export interface Output {
  readonly path: string;
  /** The contents, or what writes them to an open file. */
  readonly contents: Uint8Array | string | ((descriptor: number) => void);
}

/**
 * Writes files so that a reader, or a crash, finds each either old or new and never partial. All are
 * written beside their places before any is moved in, so a failure to write one changes none.
 */
export function writeAtomically(...outputs: Output[]): void {
  const temporaries: string[] = [];
  try {
    const commits = outputs.map((output) => onFile(output.path, () => stage(output, temporaries)));
    commits.forEach((commit, i) => onFile(outputs[i].path, commit));
  } finally {
    temporaries.forEach(removeLitter);
  }
}

/** Finds out now whether a file could be written later. */
export function checkWritable(path: string): void {
  const temporaries: string[] = [];
  try {
    onFile(path, () => stage({ path, contents: '' }, temporaries));
  } finally {
    temporaries.forEach(removeLitter);
  }
}

/** Gives a file that will replace another that one's owner and mode. Opening alone would apply the umask. */
export function copyPermissions(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const steps = [
    () => fs.fchownSync(descriptor, -1, gid),
    () => fs.fchownSync(descriptor, uid, -1),
    () => fs.fchmodSync(descriptor, mode),
  ];
  for (const step of steps) {
    try {
      step();
    } catch {
      // Only root may give a file away, and a FAT drive has no modes.
    }
  }
}

/** Moves a file of ours out of the way, under a name that says when. Returns that. */
export function setAside(path: string, ending = ''): string {
  let kept = '';
  for (let time = Date.now(); kept === '' || fs.existsSync(kept); time++)
    kept = `${path}.${time}.kept${ending}`;
  onFile(path, () => withRetries(() => fs.renameSync(path, kept)));
  return kept;
}

/** Sets a file aside that could not be read, and says so. */
export function setAsideDamaged(path: string, error: unknown): Problem {
  const cause = explain(error);
  const kept = setAside(path);
  return new Problem(
    text(
      `${cause.en}. Starting afresh; it is kept as ${kept}`,
      `${cause.ja}。新しい状態で始めます。このファイルは ${kept} として残しました`,
    ),
  );
}

/** Prepares one output, and returns what puts it in place. */
function stage({ path, contents }: Output, temporaries: string[]): () => void {
  // Node would make a file of such a name, which Explorer could neither open nor delete.
  if (process.platform === 'win32' && isReservedOnWindows(basename(path))) {
    const isNullDevice = path.toUpperCase() === 'NUL';
    if (isNullDevice) return () => undefined;
    throw new Problem(RESERVED);
  }
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw Object.assign(new Error(path), { code: 'EISDIR' });
  // Renaming onto /dev/null or a pipe would replace it.
  if (existing && !existing.isFile() && typeof contents !== 'function')
    return () => fs.writeFileSync(path, contents);
  if (existing && !existing.isFile()) throw Object.assign(new Error(path), { code: 'EINVAL' });
  if (existing) checkReplaceable(path);

  const target = existing ? fs.realpathSync(path) : path;
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 32)}.${randomBytes(4).toString('hex')}.tmp`,
  );
  const descriptor = fs.openSync(temporary, 'wx', existing?.mode);
  temporaries.push(temporary);
  try {
    if (existing) copyPermissions(descriptor, existing);
    if (typeof contents === 'function') contents(descriptor);
    else fs.writeFileSync(descriptor, contents);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
  return () => withRetries(() => fs.renameSync(temporary, target));
}

function checkReplaceable(path: string): void {
  fs.accessSync(path, fs.constants.W_OK);
  // Only opening it shows that Excel has it, or that an access list forbids it.
  if (process.platform === 'win32') withRetries(() => fs.closeSync(fs.openSync(path, 'r+')));
}

/** Removes a file of ours that does no harm if it stays, or has gone already. */
export function removeLitter(path: string): void {
  try {
    fs.unlinkSync(path);
  } catch {
    // Failing here could only hide an error that matters.
  }
}

/** In the data folder, whose lock we hold, removes what a process that was killed while saving left behind. */
export function sweepTemporaries(folder: string): void {
  try {
    for (const path of fs.readdirSync(folder).map((name) => join(folder, name)))
      if (path.endsWith('.tmp')) fs.rmSync(path);
  } catch {
    // They are only litter.
  }
}
