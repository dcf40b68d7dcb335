import type { BrowserWindow, IpcMainEvent, MessagePortMain } from 'electron';
import { CHANNELS } from '../core/protocol/bridge';
import type { Connection, Host } from '../host/host';
import { PAGE_URL } from './page-protocol';

/** The one gate between the window's page and the host. */
export function connectPage({ webContents }: BrowserWindow, host: Host): void {
  let connection: Connection | undefined;
  let soundPort: MessagePortMain | undefined;

  const listen = (channel: string, handle: (event: IpcMainEvent, message: unknown) => void): void => {
    webContents.ipc.on(channel, (event, message: unknown) => {
      if (event.senderFrame?.url === PAGE_URL) handle(event, message);
    });
  };

  const disconnect = (): void => {
    connection?.close();
    connection = undefined;
  };

  listen(CHANNELS.connect, () => {
    disconnect();
    connection = host.connect({
      onEvent: (event) => {
        if (!webContents.isDestroyed()) webContents.send(CHANNELS.event, event);
      },
      onSound: (samples) => soundPort?.postMessage(samples),
    });
  });
  listen(CHANNELS.request, (_, message) => connection?.receive(message));
  listen(CHANNELS.dropped, (_, path) => (host.paths.offered = String(path)));
  listen(CHANNELS.sound, ({ ports }) => {
    soundPort?.close();
    soundPort = ports[0];
  });
  webContents.on('render-process-gone', disconnect);
  webContents.once('destroyed', disconnect);
}
