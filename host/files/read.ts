import * as fs from 'node:fs';
import type { NamedFile } from '../../core/parts/asm/assembly';
import { LIMITS } from '../../core/parts/text/limits';
import { tooLarge } from '../../core/parts/text/problem';
import { onFile } from './errors';
import { locateOne, type Location } from './locations';

/** Reads a file, but never more than `limit` bytes: a device or a pipe does not tell its size. */
export function readLimited(path: string | Location, limit: number): Uint8Array {
  const { name, raw } = typeof path === 'string' ? { name: path, raw: path } : path;
  return onFile(name, () => {
    const descriptor = fs.openSync(raw, 'r');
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

export function readProgram(path: string | Location): NamedFile {
  const location = typeof path === 'string' ? locateOne(path) : path;
  return { name: location.name, bytes: readLimited(location, LIMITS.programFileBytes) };
}

export function isFolder(path: string | Location): boolean {
  const { name, raw } = typeof path === 'string' ? { name: path, raw: path } : path;
  return onFile(name, () => fs.statSync(raw).isDirectory());
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) =>
    onFile(path, () => fs.statSync(path, { bigint: true, throwIfNoEntry: false })),
  );
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}
