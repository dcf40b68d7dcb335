import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { NamedFile } from '../core/parts/asm/assembly';
import { text, type Text } from '../core/parts/text/language';
import { LIMITS } from '../core/parts/text/limits';
import { Problem, tooLarge } from '../core/parts/text/problem';

const NO_PERMISSION = text('permission denied', 'アクセスする権限がありません');
const DISK_FULL = text('the disk is full', 'ディスクに空きがありません');
const CAUSES: Readonly<Record<string, Text | undefined>> = {
  ENOENT: text('no such file or folder', 'ファイルまたはフォルダが見つかりません'),
  EISDIR: text('this is a folder, not a file', 'ファイルではなくフォルダです'),
  ENOTDIR: text('part of this path is not a folder', 'パスの途中にフォルダでないものがあります'),
  EROFS: text('the disk is read-only', 'ディスクが読み取り専用です'),
  ENAMETOOLONG: text('the name is too long', '名前が長すぎます'),
  EBUSY: text('another program is using it', 'ほかのプログラムが使用中です'),
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Does file work, turning the system's refusal into a `Problem` that names the path. */
export function onFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw asProblem(path, error);
  }
}

/** An exception that is not the system's refusal comes back as it is. */
export function asProblem(path: string, error: unknown): unknown {
  if (error instanceof Problem) return error.at(path);
  const code = errorCode(error);
  if (code === undefined) return error;
  return new Problem(CAUSES[code] ?? text(`cannot be used (${code})`, `使用できません（${code}）`)).at(path);
}

/** Reads a file, but never more than `limit` bytes: a device or a pipe does not tell its size. */
export function readLimited(path: string, limit: number): Uint8Array {
  return onFile(path, () => {
    const descriptor = fs.openSync(path, 'r');
    try {
      const chunks: Buffer[] = [];
      for (let total = 0; total <= limit;) {
        const chunk = Buffer.allocUnsafe(64 * 1024);
        const length = fs.readSync(descriptor, chunk);
        if (length === 0) return new Uint8Array(Buffer.concat(chunks));
        chunks.push(chunk.subarray(0, length));
        total += length;
      }
      throw tooLarge(limit);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

export function readProgram(path: string): NamedFile {
  return { name: path, bytes: readLimited(path, LIMITS.programFileBytes) };
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) =>
    onFile(path, () => fs.statSync(path, { bigint: true, throwIfNoEntry: false })),
  );
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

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
