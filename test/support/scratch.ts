import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startServer, tec7 } from './cli';
import { Page } from './page';
import { scratchFolder } from './system';

/** A folder for the present test, with these files in it. */
export function scratch(files: Record<string, string | Uint8Array> = {}, parent?: string) {
  const { path, remove } = scratchFolder(parent);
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
    /** `tec7 serve` on the data folder `home`, and a page on it. */
    async serve(args: string[] = [], env = {}) {
      const server = await startServer(join(path, 'home'), env, args);
      const kill = (signal) => (server.child.kill(signal), server.exited);
      onTestFinished(async () => void (await kill('SIGKILL')));
      return { ...server, kill, page: server.url ? await Page.at(server.url) : undefined };
    },
    tec7: (args: string[], options = {}) => tec7(args, { cwd: path, ...options }),
  };
}
