import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server as HttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { text } from '../core/parts/text/language';
import { LIMITS } from '../core/parts/text/limits';
import { Problem } from '../core/parts/text/problem';
import { fromWire, toWire } from '../core/protocol/wire';
import { errorCode } from './files/errors';
import type { Host } from './host';
import { pageFile } from './pages/page-files';
import { StoredAddress } from './store/server-address';

const LOOPBACK = '127.0.0.1';
const SOCKET_PATH = 'socket';
/** A page this far behind has frozen; it gets no more sound. */
const SOUND_BACKLOG_BYTES = 256 * 1024;
/** A page this far behind is cut off, so that it cannot use up the host's memory. */
const GREATEST_BACKLOG_BYTES = 64 * 1024 * 1024;

export interface Server {
  readonly url: string;
  close(): void;
}

/**
 * Serves the page and its WebSocket on loopback. Every path begins with a random token, so other users
 * of the machine get nothing; Host and Origin are checked, so other web pages get nothing either.
 * If the last server left pages open, this one takes its port and token, and they reconnect.
 */
export async function serve(host: Host, port: number): Promise<Server> {
  const http = createServer();
  const stored = new StoredAddress(host.lock.folder);
  const former = stored.read();
  const resumes =
    former && [0, former.port].includes(port) && (await listen(http, former.port)) === undefined;
  const refusal = resumes ? undefined : await listen(http, port);
  if (refusal !== undefined) throw cannotListen(port, refusal);

  const token = resumes ? former.token : randomBytes(16).toString('hex');
  const prefix = Buffer.from(`/${token}/`);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.messageBytes });
  const boundPort = (): number => (http.address() as AddressInfo).port;

  /** The path after the token, if the request is our own page's. */
  const admit = ({ url = '', headers }: IncomingMessage): string | undefined => {
    const ownHosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${boundPort()}`).host);
    const given = Buffer.from(url).subarray(0, prefix.length);
    const admitted =
      ownHosts.includes(headers.host ?? '') &&
      (headers.origin === undefined || headers.origin === `http://${headers.host}`) &&
      given.length === prefix.length &&
      timingSafeEqual(given, prefix);
    return admitted ? url.slice(prefix.length).split('?')[0] : undefined;
  };

  http.on('request', (request, response) => {
    const path = admit(request);
    const file = path !== undefined && request.method === 'GET' ? pageFile(path) : undefined;
    if (file) response.writeHead(200, file.headers).end(file.body);
    else response.writeHead(path === undefined ? 403 : 404).end();
  });
  http.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admit(request) === SOCKET_PATH && request.headers.origin !== undefined) {
      sockets.handleUpgrade(request, socket, head, (webSocket) => attach(host, webSocket));
    } else {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    }
  });

  stored.write({ port: boundPort(), token });
  return {
    url: `http://${LOOPBACK}:${boundPort()}${prefix.toString()}`,
    close: () => {
      if (sockets.clients.size === 0) stored.write(undefined);
      for (const webSocket of sockets.clients) webSocket.terminate();
      http.close();
      http.closeAllConnections();
    },
  };
}

/** Gives the system's code for why not, if it cannot. */
async function listen(http: HttpServer, port: number): Promise<string | undefined> {
  try {
    await once(http.listen(port, LOOPBACK), 'listening');
    return undefined;
  } catch (error) {
    return errorCode(error) ?? '';
  }
}

function attach(host: Host, socket: WebSocket): void {
  const connection = host.connect({
    onEvent: (event) =>
      socket.bufferedAmount < GREATEST_BACKLOG_BYTES ? socket.send(toWire(event)) : socket.terminate(),
    onSound: (samples) => {
      if (socket.bufferedAmount < SOUND_BACKLOG_BYTES) socket.send(samples);
    },
  });
  socket.on('message', (data: Buffer) => {
    try {
      connection.receive(fromWire(data.toString()));
    } catch {
      socket.close(1007, 'not a message');
    }
  });
  socket.on('error', () => socket.terminate());
  socket.on('close', () => connection.close());
}

function cannotListen(port: number, code: string): Problem {
  const cause =
    code === 'EADDRINUSE'
      ? text('is in use', '使用中です')
      : text(`cannot be opened (${code})`, `開けません（${code}）`);
  return new Problem(
    text(
      `port ${port} ${cause.en}: choose another with --listen, or --listen 0 for any free one`,
      `ポート ${port} は${cause.ja}。--listen で別のポートを指定してください（0 なら空きポートを使います）`,
    ),
  );
}
