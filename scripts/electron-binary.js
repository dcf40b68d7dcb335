// Gets Electron's binary. Its package would do so by itself, but shows nothing for half a minute, ignores a
// proxy unless asked, and gives "fetch failed" and a stack trace whatever went wrong.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT, tr } from './checkout.js';

const PACKAGE = join(ROOT, 'node_modules/electron');
/** A slow download may take as long as it needs, but not a silent one. */
const STALL_MS = 60_000;

const ADVICE = tr(
  'Behind a proxy, set HTTPS_PROXY or run "npm config set https-proxy URL". ELECTRON_MIRROR names another server.',
  'プロキシを使う環境では、環境変数 HTTPS_PROXY を設定するか、"npm config set https-proxy URL" を実行してください。取得先は ELECTRON_MIRROR で変更できます。',
);

/**
 * The path of the binary, which is downloaded if need be. If it cannot be had, says why and gives nothing.
 * @returns {Promise<string | undefined>}
 */
export async function findElectron() {
  const require = createRequire(join(PACKAGE, 'index.js'));
  try {
    if (!isInstalled()) {
      adoptProxy();
      await downloadToCache(require);
      unpack();
    }
    return require(PACKAGE);
  } catch (error) {
    const cause = rootCause(error);
    console.error(
      tr(`Electron could not be downloaded: ${cause}`, `Electron を取得できませんでした: ${cause}`),
    );
    console.error(ADVICE);
    return undefined;
  }
}

/** @returns {boolean} */
function isInstalled() {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return true;
  const pointer = join(PACKAGE, 'path.txt');
  return existsSync(pointer) && existsSync(join(PACKAGE, 'dist', readFileSync(pointer, 'utf8')));
}

/**
 * Whoever is behind a proxy has told npm of it, and npm passes its settings on to scripts.
 * @returns {void}
 */
function adoptProxy() {
  const { env } = process;
  const proxy = [
    env.https_proxy,
    env.HTTPS_PROXY,
    env.npm_config_https_proxy,
    env.npm_config_proxy,
    env.http_proxy,
    env.HTTP_PROXY,
  ].find(Boolean);
  if (!proxy) return;
  env.ELECTRON_GET_USE_PROXY = 'true';
  // The downloader passes over a proxy without a scheme in silence. It reads the lower-case names first.
  env.https_proxy = proxy.includes('://') ? proxy : `http://${proxy}`;
  env.http_proxy = env.https_proxy;
  env.no_proxy ||= env.NO_PROXY || env.npm_config_noproxy || '';
}

/**
 * @param {NodeJS.Require} require the electron package's own
 * @returns {Promise<void>}
 */
async function downloadToCache(require) {
  const { version } = require(join(PACKAGE, 'package.json'));
  /** @type {typeof import('@electron/get')} */
  const { downloadArtifact } = require('@electron/get');
  console.error(tr(`Downloading Electron ${version}.`, `Electron ${version} をダウンロードしています。`));

  const stall = new AbortController();
  const silence = new Error(tr('the server has stopped answering', 'サーバからの応答がなくなりました'));
  const timer = setTimeout(() => stall.abort(silence), STALL_MS);
  const showProgress = progressDisplay();
  try {
    await downloadArtifact({
      version,
      artifactName: 'electron',
      cacheRoot: process.env.electron_config_cache,
      checksums: require(join(PACKAGE, 'checksums.json')),
      downloadOptions: {
        quiet: true,
        signal: stall.signal,
        getProgressCallback: async (/** @type {import('@electron/get').Progress} */ { percent }) => {
          timer.refresh();
          showProgress(percent);
        },
      },
    });
  } finally {
    clearTimeout(timer);
  }
}

/**
 * A terminal has one line rewritten; a log gets a line for each tenth.
 * @returns {(fraction: number) => void}
 */
function progressDisplay() {
  const { stderr } = process;
  const step = stderr.isTTY ? 1 : 10;
  let shown = 0;
  return (fraction) => {
    const percent = step * Math.floor((100 * fraction) / step);
    if (percent > shown) stderr.write(`${percent}%${stderr.isTTY && percent < 100 ? '\r' : '\n'}`);
    shown = percent;
  };
}

/**
 * The package's own installer finds the download in the cache.
 * @returns {void}
 */
function unpack() {
  const { status, stderr } = spawnSync(process.execPath, [join(PACKAGE, 'install.js')], { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
}

/**
 * @param {unknown} error
 * @returns {string} one line
 */
function rootCause(error) {
  if (error instanceof AggregateError) return rootCause(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? rootCause(error.cause) : error.message.trim().split('\n')[0];
}
