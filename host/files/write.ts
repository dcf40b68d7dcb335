import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { text } from '../../core/parts/text/language';
import { explain, Problem } from '../../core/parts/text/problem';
import { onFile } from './errors';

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
    for (const temporary of temporaries) fs.rmSync(temporary, { force: true });
  }
}

/** Finds out now whether a file could be written later. */
export function checkWritable(path: string): void {
  const temporaries: string[] = [];
  try {
    onFile(path, () => stage({ path, contents: '' }, temporaries));
  } finally {
    for (const temporary of temporaries) fs.rmSync(temporary, { force: true });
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
  onFile(path, () => fs.renameSync(path, kept));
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
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw Object.assign(new Error(path), { code: 'EISDIR' });
  // Renaming onto /dev/null or a pipe would replace it.
  if (existing && !existing.isFile() && typeof contents !== 'function')
    return () => fs.writeFileSync(path, contents);
  if (existing && !existing.isFile()) throw Object.assign(new Error(path), { code: 'EINVAL' });
  if (existing) fs.accessSync(path, fs.constants.W_OK);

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
  return () => fs.renameSync(temporary, target);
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
