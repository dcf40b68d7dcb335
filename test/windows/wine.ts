import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { scratch } from '../support/scratch';
import { APP_FOLDER, WINDOWS_NODE, wineEnvironment } from './prefix';

export const PREFIX: string = inject('winePrefix');
export const NO_WINE = PREFIX === undefined;

/** A file of the checkout, as Windows names it. */
export const inApp = (path: string) => `C:\\${APP_FOLDER}\\${path.replaceAll('/', '\\')}`;

/** A folder on drive C for the present test, with a Japanese name and a space, and ways to run Windows Node in it. */
export function onWindows(files: Record<string, string | Uint8Array> = {}) {
  const { path, at, read, list } = scratch(files, join(PREFIX, 'drive_c'));

  function node(args: string[], { input = '' as string | Uint8Array, env = {} } = {}) {
    // Node under Wine cannot use a Linux pipe, so its streams are files.
    const streams = scratch();
    writeFileSync(streams.at('in'), input);
    const stdio = [
      openSync(streams.at('in'), 'r'),
      ...['out', 'err'].map((name) => openSync(streams.at(name), 'a')),
    ];
    const child = spawn('wine', [inApp(WINDOWS_NODE), ...args], {
      cwd: path,
      env: { ...wineEnvironment(PREFIX), TEC7_LANG: 'en', ...env },
      stdio,
    });
    stdio.forEach((descriptor) => closeSync(descriptor));
    const output = () => ({
      stdout: readFileSync(streams.at('out'), 'utf8'),
      stderr: readFileSync(streams.at('err'), 'utf8'),
    });
    const ended = once(child, 'exit').then(([status]) => ({ status, ...output() }));
    const stop = (signal: 'SIGINT' | 'SIGKILL') => (child.kill(signal), ended);
    onTestFinished(async () => void (await stop('SIGKILL')));
    return { output, ended, stop };
  }

  const start = (args: string[], options = {}) => node([inApp('bin/tec7.js'), ...args], options);
  return {
    path,
    at,
    read,
    list,
    /** A name in this folder, as Windows has it. */
    fullName: (name: string) => `C:\\${basename(path)}\\${name}`,
    node,
    start,
    tec7: (args: string[], options = {}) => start(args, options).ended,
    async serve(args: string[] = [], env: object = { TEC7_HOME: 'home' }) {
      const server = start(['serve', '--no-open', ...args], { env });
      await expect.poll(() => server.output().stderr).toContain('Open that address');
      return { ...server, url: server.output().stdout.trim() };
    },
    /** Has another program open a file: as Excel does, letting nobody write, or as a virus scanner does. */
    async hold(name: string, manner: 'excel' | 'scanner') {
      const shareNothing = 0x10000000;
      const flags = manner === 'excel' ? shareNothing : 0;
      const script = `fs.openSync(process.argv[1], ${flags}); console.log('held'); setInterval(() => {}, 1000)`;
      const holder = node(['-e', script, name]);
      await expect.poll(() => holder.output().stdout).toContain('held');
      return () => holder.stop('SIGKILL');
    },
  };
}
