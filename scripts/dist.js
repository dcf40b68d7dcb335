// `npm run dist`: packages the desktop app for this system. docs/install.md has the options.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build, Platform } from 'electron-builder';
import { ROOT, tr } from './checkout.js';
import { findElectron } from './electron-binary.js';

const TEST_RUNTIME = join(ROOT, '.cache/electron');

const OFFLINE_ADVICE = tr(
  `Installers need to download Electron and electron-builder's tools. Without a network:
  npm run dist -- dir tar.gz --electron ZIP    from an Electron release that you already have
  npm run dist -- --test-electron              Linux only: a folder to test, never to ship`,
  `インストーラを作るには、Electron と electron-builder のツールをダウンロードします。ネットワークがないときは:
  npm run dist -- dir tar.gz --electron ZIP    手元にある Electron のリリースから作る
  npm run dist -- --test-electron              Linux のみ: テスト専用のフォルダを作る（配布は不可）`,
);

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`${message}\n${OFFLINE_ADVICE}`);
  process.exit(1);
}

/** @returns {import('electron-builder').Configuration} */
function onTestRuntime() {
  const { stdout } = spawnSync(join(TEST_RUNTIME, 'electron'), ['-p', 'process.versions.electron'], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    encoding: 'utf8',
  });
  if (!stdout) {
    const script = 'scripts/fetch-test-electron.sh';
    fail(tr(`Run ${script} first.`, `先に ${script} を実行してください。`));
  }
  return {
    electronDist: TEST_RUNTIME,
    electronVersion: stdout.trim(),
    directories: { output: 'release/test-only' },
    artifactName: '${name}-TEST-ONLY-${arch}.${ext}',
    // The runtime's stand-in app points at the checkout.
    afterExtract: ({ appOutDir }) => rmSync(join(appOutDir, 'resources/app'), { recursive: true }),
  };
}

/**
 * The system's own 7-Zip saves a download.
 * @returns {void}
 */
function useSystem7Zip() {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => resolve(folder, '7za'))
    .find((path) => existsSync(path));
  if (found) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= found;
}

/** @returns {Promise<void>} */
async function dist() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { electron: { type: 'string' }, 'test-electron': { type: 'boolean' } },
  });
  const forTests = values['test-electron'];
  // npm runs scripts in the checkout, wherever it was called from.
  const electronDist = values.electron && resolve(process.env.INIT_CWD ?? '', values.electron);
  if (forTests || electronDist) useSystem7Zip();
  else if (!(await findElectron())) fail(tr('Nothing was built.', '何も作成していません。'));

  await build({
    projectDir: ROOT,
    [Platform.current().buildConfigurationKey]: forTests && positionals.length === 0 ? ['dir'] : positionals,
    config: forTests ? onTestRuntime() : { electronDist },
    publish: 'never',
  });
}

await dist().catch((/** @type {unknown} */ error) =>
  fail(error instanceof Error ? error.message : String(error)),
);
