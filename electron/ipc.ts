import type { BrowserWindow, IpcMainEvent, MessagePortMain } from 'electron';
import { CHANNELS } from '../core/protocol/bridge';
import type { Connection, Host } from '../host/host';
import { PAGE_URL } from './page-protocol';

type Handler = (host: Host, event: IpcMainEvent, message: unknown) => void;

/** A page that dies first never calls. */
const LONGEST_START_MS = 1000;

/** Resolves when the page has its files, and is busy with them for a while. */
export function pageStarted({ webContents }: BrowserWindow): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(resolve, LONGEST_START_MS);
    webContents.ipc.once(CHANNELS.connect, resolve);
  });
}

/** The one gate between the window's page and the host. Messages wait, in order, until the result is given one. */
export function connectPage({ webContents }: BrowserWindow): (host: Host) => void {
  let served: Host | undefined;
  const waiting: ((host: Host) => void)[] = [];
  let connection: Connection | undefined;
  let soundPort: MessagePortMain | undefined;

  const listen = (channel: string, handle: Handler): void => {
    webContents.ipc.on(channel, (event, message: unknown) => {
      if (event.senderFrame?.url !== PAGE_URL) return;
      if (served) handle(served, event, message);
      else waiting.push((host) => handle(host, event, message));
    });
  };

  const disconnect = (): void => {
    connection?.close();
    connection = undefined;
  };

  listen(CHANNELS.connect, (host) => {
    disconnect();
    connection = host.connect({
      onEvent: (event) => {
        if (!webContents.isDestroyed()) webContents.send(CHANNELS.event, event);
      },
      onSound: (samples) => soundPort?.postMessage(samples),
    });
  });
  listen(CHANNELS.request, (_host, _event, message) => connection?.receive(message));
  listen(CHANNELS.dropped, (host, _event, path) => (host.paths.offered = String(path)));
  listen(CHANNELS.sound, (_host, { ports }) => {
    soundPort?.close();
    soundPort = ports[0];
  });
  webContents.on('render-process-gone', disconnect);
  webContents.once('destroyed', disconnect);

  return (host) => {
    served = host;
    for (const handle of waiting.splice(0)) handle(host);
  };
}
