import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where the app keeps the user's things. The desktop app and `tec7 serve` share it. Always absolute. */
export function dataFolder(): string {
  const { TEC7_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (TEC7_HOME) return resolve(TEC7_HOME);
  if (process.platform === 'win32' && APPDATA) return join(APPDATA, 'tec7-workbench');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', 'tec7-workbench');
  return resolve(XDG_CONFIG_HOME || join(homedir(), '.config'), 'tec7-workbench');
}
