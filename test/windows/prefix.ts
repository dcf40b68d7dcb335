// Makes the one Wine installation that all these tests share, and removes it afterwards.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram, lacking, ROOT } from '../support/system';

/** The checkout, on drive C. */
export const APP_FOLDER = 'アプリ 1';
export const WINDOWS_NODE = '.cache/node/node.exe';

export function wineEnvironment(prefix: string) {
  return {
    PATH: process.env.PATH,
    HOME: prefix,
    LANG: 'C.UTF-8',
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Or Wine would offer to download .NET and a browser, and add to the desktop's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  };
}

export default function setup({ provide }) {
  const needs = 'Wine, with the Node.js of scripts/fetch-test-nodes.sh,';
  if (lacking(needs, findProgram('wine') && existsSync(join(ROOT, WINDOWS_NODE)))) {
    console.warn(`Skipped: ${needs} is not installed.`);
    return undefined;
  }
  const prefix = mkdtempSync(join(tmpdir(), 'tec7-wine-'));
  const options = { env: wineEnvironment(prefix), stdio: 'ignore' } as const;
  const remove = () => {
    // Each prefix has a server of its own, so this ends only what these tests started.
    spawnSync('wineserver', ['--kill'], options);
    spawnSync('wineserver', ['--wait'], options);
    rmSync(prefix, { recursive: true });
  };
  try {
    execFileSync('wineserver', ['--persistent'], options);
    execFileSync('wine', ['wineboot', '--init'], options);
    // Node refuses the Windows 7 that Wine claims to be.
    execFileSync('wine', ['winecfg', '-v', 'win10'], options);
    // Without this drive, a Linux path cannot work by accident.
    unlinkSync(join(prefix, 'dosdevices/z:'));
    symlinkSync(ROOT, join(prefix, 'drive_c', APP_FOLDER));
  } catch (error) {
    remove();
    throw error;
  }
  provide('winePrefix', prefix);
  return remove;
}
