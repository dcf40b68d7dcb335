import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../support/system';

/** Runs a command line as a user would type it, and gives its output. It must succeed. */
export function shell(line: string, cwd: string, env = {}) {
  // npm passes its settings down to the scripts that it runs, which a user's shell would not have.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name),
  );
  const { status, stdout, stderr } = spawnSync(line, {
    cwd,
    shell: true,
    encoding: 'utf8',
    env: { ...Object.fromEntries(own), TEC7_LANG: 'en', ...env },
  });
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Packs the checkout into a folder, and gives the tarball's name. */
export function pack(folder: string) {
  return shell(`npm pack --silent --pack-destination "${folder}"`, ROOT).trim();
}

/** Compiles a module against the installed package, as strictly as a consumer might, and runs it. */
export function compileAndRun(folder: string, source: string) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['use.mts'] }));
  writeFileSync(
    join(folder, 'use.mts'),
    `declare const console: { log(...all: unknown[]): void };\n${source}`,
  );
  shell(`node "${join(ROOT, 'node_modules/typescript/bin/tsc')}"`, folder);
  return shell('node use.mjs', folder);
}

/** The example in docs/library.md, and what that page says it prints. */
export function documentedExample() {
  const [, source, output] = /```ts\n(.*?)```.*?```text\n(.*?)```/s.exec(
    readFileSync(join(ROOT, 'docs/library.md'), 'utf8'),
  );
  return { source, output };
}
