// `npm start`: opens the desktop app or, where Electron cannot run, the same page in a browser.
import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './prepare.js';

const DOWNLOAD_TIMEOUT_MS = 5 * 60 * 1000;
/** An app that fails sooner than this never opened its window. */
const STARTUP_MS = 5000;

const locale =
  process.env.TEC7_LANG ||
  process.env.LC_ALL ||
  process.env.LANG ||
  Intl.DateTimeFormat().resolvedOptions().locale;
const japanese = locale.startsWith('ja');

/**
 * The electron package downloads its binary when first required, and is noisy if it cannot.
 * @returns {string | undefined}
 */
function findElectron() {
  const options = { cwd: ROOT, timeout: DOWNLOAD_TIMEOUT_MS };
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], options);
  return status === 0 ? stdout.toString().trim().split('\n').at(-1) : undefined;
}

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
  const electron = hasDisplay ? findElectron() : undefined;
  if (electron) {
    const began = Date.now();
    // Chromium refuses to start its sandbox as root.
    const status = await launch(electron, [ROOT, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]);
    if (status === 0 || Date.now() - began > STARTUP_MS) return status;
  }

  console.error(
    japanese
      ? 'Electron をダウンロードまたは起動できないため、同じ画面をブラウザで開きます（tec7 serve）。'
      : 'Electron cannot be downloaded or started here, so the same page is served to your browser (tec7 serve).',
  );
  return launch(process.execPath, [join(ROOT, 'bin/tec7.js'), 'serve', ...process.argv.slice(2)]);
}

process.exitCode = await start();
