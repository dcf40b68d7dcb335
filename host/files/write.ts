import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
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
    if (typeof contents === 'function') contents(descriptor);
    else fs.writeFileSync(descriptor, contents);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
  return () => fs.renameSync(temporary, target);
}

/** In a folder of our own, removes what a process that was killed while saving left behind. */
export function sweepTemporaries(folder: string): void {
  const oldestInUse = Date.now() - 60_000;
  try {
    for (const path of fs.readdirSync(folder).map((name) => join(folder, name)))
      if (path.endsWith('.tmp') && fs.statSync(path).mtimeMs < oldestInUse) fs.rmSync(path);
  } catch {
    // They are only litter.
  }
}
