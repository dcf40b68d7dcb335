// `npm run test:install`: the README's commands, into a folder of their own. The git URL gives the last commit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from '../support/scratch';
import { ROOT } from '../support/system';
import { compileAndRun, documentedExample, pack, shell } from './consumer';

const INSTALLING_MS = 600_000;
const isWindows = process.platform === 'win32';

async function expectServes(prefix: string) {
  // Not through the shim, whose child would outlive it on Windows.
  const launcher = join(prefix, isWindows ? '' : 'lib', 'node_modules/tec7-workbench/bin/tec7.js');
  const server = spawn(process.execPath, [launcher, 'serve', '--listen', '0', '--no-open'], {
    env: { ...process.env, TEC7_HOME: join(prefix, 'home') },
  });
  const closed = once(server, 'close');
  onTestFinished(async () => void (server.kill(), await closed));
  const url = String(await once(server.stdout, 'data')).trim();
  const [, script] = /src="(.*?)"/.exec(await (await fetch(url)).text());
  expect(await (await fetch(new URL(script, url))).text()).toContain('data-panel');
}

test.each([
  ['a tarball', (folder) => `./${pack(folder)}`],
  ['a git URL', () => `--install-links "git+${pathToFileURL(ROOT).href}"`],
])(
  'tec7 works when installed from %s',
  async (_, source) => {
    const { path, at } = scratch();
    const prefix = at('global');
    const env = {
      npm_config_prefix: prefix,
      PATH: join(prefix, isWindows ? '' : 'bin') + delimiter + process.env.PATH,
    };
    shell(`npm install -g ${source(path)}`, path, env);

    copyFileSync(join(ROOT, 'assets/examples/hello.t7'), at('hello.t7'));
    shell('tec7 asm hello.t7', path, env);
    expect(shell('tec7 run hello.bin', path, env)).toMatch(/hello/i);
    // This loads serialport's binding.
    shell('tec7 ports', path, env);
    await expectServes(prefix);
  },
  INSTALLING_MS,
);

test(
  'the library works as a dependency',
  () => {
    const { path } = scratch({ 'package.json': '{}' });
    shell(`npm install ./${pack(path)}`, path);
    const { source, output } = documentedExample();
    expect(compileAndRun(path, source)).toBe(output);
  },
  INSTALLING_MS,
);
