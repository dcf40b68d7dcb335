import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { tec7 } from './cli';
import { scratchFolder } from './system';

/** A folder for the present test, with these files in it. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const { path, remove } = scratchFolder();
  onTestFinished(remove);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), contents);
  }
  return {
    path,
    at: (name: string) => join(path, name),
    read: (name: string) => readFileSync(join(path, name)),
    list: () => readdirSync(path).sort(),
    tec7: (args: string[], options = {}) => tec7(args, { cwd: path, ...options }),
  };
}
