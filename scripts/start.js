// `npm start`: opens the desktop app or, where Electron cannot run, the same page in a browser.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, tr } from './checkout.js';
import { findElectron } from './electron-binary.js';
import './prepare.js';

/** An app that fails sooner than this never opened its window. */
const STARTUP_MS = 5000;

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {Promise<number>} the exit status
 */
function launch(command, args) {
  const child = spawn(command, args, { stdio: 'inherit' });
  let told = false;
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) {
    process.once(signal, () => (told = child.kill(signal) || true));
  }
  return new Promise((resolve) => {
    child.on('error', () => resolve(1));
    child.on('exit', (status) => resolve(told ? 0 : (status ?? 1)));
  });
}

/** @returns {Promise<number>} the exit status */
async function start() {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const electron = hasDisplay ? await findElectron() : undefined;
  if (electron) {
    const began = Date.now();
    // Chromium refuses to start its sandbox as root.
    const status = await launch(electron, [ROOT, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]);
    if (status === 0 || Date.now() - began > STARTUP_MS) return status;
  }

  console.error(
    tr(
      'Electron cannot be downloaded or started here, so the same page is served to your browser (tec7 serve).',
      'Electron をダウンロードまたは起動できないため、同じ画面をブラウザで開きます（tec7 serve）。',
    ),
  );
  return launch(process.execPath, [join(ROOT, 'bin/tec7.js'), 'serve', ...process.argv.slice(2)]);
}

process.exitCode = await start();
