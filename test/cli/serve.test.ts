import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { startServer, tec7 } from '../support/cli';
import { scratch } from '../support/scratch';
import { scratchFolder } from '../support/system';

const home = scratchFolder();
let server;
let url: URL;
beforeAll(async () => {
  server = await startServer(home.path);
  url = new URL(server.url);
});
afterAll(async () => {
  expect(await server.stop()).toBe(0);
  home.remove();
});

async function request(path: string, headers = {}) {
  const [response] = await once(get({ host: url.hostname, port: url.port, path, headers }), 'response');
  response.resume();
  return response;
}

function connect(path: string, options) {
  return new WebSocket(`ws://${url.host}${path}socket`, options);
}

test('the page is served on loopback with a strict policy', async () => {
  const { statusCode, headers } = await request(url.pathname);
  expect([url.hostname, statusCode]).toEqual(['127.0.0.1', 200]);
  expect(headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/);
});

test('nothing is served without the token, to another origin or host, or from outside the page', async () => {
  expect((await request('/')).statusCode).toBe(403);
  expect((await request(`/${'0'.repeat(32)}/`)).statusCode).toBe(403);
  expect((await request(url.pathname, { Origin: 'http://example.invalid' })).statusCode).toBe(403);
  expect((await request(url.pathname, { Host: `example.invalid:${url.port}` })).statusCode).toBe(403);
  expect((await request(`${url.pathname}../main/cli.cjs`)).statusCode).toBe(404);
});

test('the socket wants the token and our own origin', async () => {
  for (const [path, origin] of [
    ['/', url.origin],
    [url.pathname, 'http://example.invalid'],
    [url.pathname, undefined],
  ]) {
    const [error] = await once(connect(path, { origin }), 'error');
    expect(error.message).toContain('403');
  }
});

test('a bad command is refused with its cause, and the host lives on', async () => {
  const socket = connect(url.pathname, { origin: url.origin });
  const replies = [];
  socket.on('message', (data, binary) => {
    const event = binary ? {} : JSON.parse(data.toString());
    if (event.name === 'reply') replies[event.data.id] = event.data.error?.en ?? 'done';
  });
  await once(socket, 'open');
  socket.send('null');
  [
    ['constructor', {}],
    ['board.toggle', { name: 'D9', up: true }],
    ['usb.type', { target: 'emulator', bytes: 'abc' }],
    ['board.power', { on: false }],
  ].forEach(([name, args], id) => socket.send(JSON.stringify({ id, name, args })));
  await vi.waitFor(() => expect(replies[3]).toBe('done'), 10_000);
  expect(replies.slice(0, 3)).toEqual(
    [/not one of/, /toggle.name: must be one of/, /usb.type.bytes: has the wrong form/].map((cause) =>
      expect.stringMatching(cause),
    ),
  );
  socket.close();
});

test('a port in use is explained', () => {
  const { status, stderr } = tec7(['serve', '--no-open', '--listen', url.port], {
    env: { TEC7_HOME: scratch().path },
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/is in use.*--listen 0/)]);
});
