// `npm start` in a copy of the checkout, with a stand-in for Electron on a server and a proxy of our own.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { devDependencies } from '../../package.json';
import { scratch } from '../support/scratch';
import { ROOT } from '../support/system';

const EXECUTABLE = { os: 3, attrs: 0o100755 * 0x10000 };
const ARCHIVE = zipSync({ electron: [Buffer.from('#!/bin/sh\necho the app\n'), EXECUTABLE] });
const ARCHIVE_NAME = `electron-v${devDependencies.electron}-${process.platform}-${process.arch}.zip`;

async function addressOf(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

const startMirror = (status = 200, body = ARCHIVE) =>
  addressOf(createServer((_, reply) => reply.writeHead(status, { 'content-length': body.length }).end(body)));

async function startProxy(status = 200) {
  const tunnels = [];
  const server = createServer().on('connect', ({ url }, client) => {
    tunnels.push(url);
    client.on('error', () => undefined).write(`HTTP/1.1 ${status} Proxy\r\n\r\n`);
    if (status !== 200) return client.end();
    const onward = connect(Number(url.split(':')[1]), '127.0.0.1').on('error', () => undefined);
    client.pipe(onward).pipe(client);
  });
  return { address: await addressOf(server), tunnels };
}

function checkout() {
  const folder = scratch({
    'package.json': '{ "type": "module" }',
    'bin/tec7.js': 'console.log("the browser")',
    'scripts/prepare.js': '',
    'node_modules/electron/checksums.json': JSON.stringify({
      [ARCHIVE_NAME]: createHash('sha256').update(ARCHIVE).digest('hex'),
    }),
  });
  const packageFiles = ['index.js', 'install.js', 'package.json'].map(
    (name) => `node_modules/electron/${name}`,
  );
  for (const path of ['scripts', ...packageFiles])
    cpSync(join(ROOT, path), folder.at(path), { recursive: true, force: false });
  for (const path of ['node_modules/@electron', 'node_modules/@electron-internal'])
    symlinkSync(join(ROOT, path), folder.at(path));

  return (mirror: string, env = {}) =>
    promisify(execFile)(process.execPath, [folder.at('scripts/start.js')], {
      env: { DISPLAY: ':0', TEC7_LANG: 'en', HOME: folder.path, ELECTRON_MIRROR: `${mirror}/`, ...env },
    });
}

describe.skipIf(process.platform !== 'linux')('npm start', () => {
  test('shows the download, and needs none the second time', async () => {
    const start = checkout();
    expect(await start(`http://${await startMirror()}`)).toEqual({
      stdout: 'the app\n',
      stderr: expect.stringMatching(/Downloading Electron.*\n100%\n/s),
    });
    expect(await start(`http://${await startMirror(404)}`)).toEqual({ stdout: 'the app\n', stderr: '' });
  });

  test.each([
    ['HTTPS_PROXY', 'http://'],
    ['http_proxy', ''],
    ['npm_config_https_proxy', 'http://'],
  ])('goes through the proxy that %s names', async (variable, scheme) => {
    const [mirror, proxy] = [await startMirror(), await startProxy()];
    const { stdout } = await checkout()(`http://${mirror}`, { [variable]: scheme + proxy.address });
    expect([stdout, proxy.tunnels]).toEqual(['the app\n', [mirror]]);
  });

  test("goes round the proxy to a server in npm's noproxy", async () => {
    const [mirror, proxy] = [await startMirror(), await startProxy()];
    const env = { npm_config_proxy: `http://${proxy.address}`, npm_config_noproxy: '127.0.0.1' };
    const { stdout } = await checkout()(`http://${mirror}`, env);
    expect([stdout, proxy.tunnels]).toEqual(['the app\n', []]);
  });

  test('says why the download failed, and serves the page instead', async () => {
    const start = checkout();
    const refusing = { HTTPS_PROXY: `http://${(await startProxy(407)).address}` };
    const hangingUp = await addressOf(createServer(({ socket }) => socket.destroy()));
    for (const [mirror, env, cause] of [
      [`http://${await startMirror(404)}`, {}, /downloaded: .*404/],
      [`http://${await startMirror(200, Buffer.from('log in'))}`, {}, /downloaded: .*checksum/],
      [`http://${hangingUp}`, { TEC7_LANG: 'ja' }, /取得できませんでした: other side closed/],
      [`https://${await startMirror()}`, refusing, /downloaded: .*407/],
    ] as const) {
      const { stdout, stderr } = await start(mirror, env);
      expect([stdout, stderr]).toEqual(['the browser\n', expect.stringMatching(cause)]);
      expect(stderr).not.toMatch(/\n\s+at /);
    }
  });
});
