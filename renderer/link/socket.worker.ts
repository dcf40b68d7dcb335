// Holds the WebSocket off the page's thread, so that sound flows on while the page is busy.
// It posts the host's events, and `true` or `false` as the connection is made or lost.
import { fromWire, toWire } from '../../core/protocol/wire';

const RETRY_MS = 1000;
const ADDRESS = new URL('socket', location.href).href.replace(/^http/, 'ws');

let socket = connect();
/** What the page asked for before the first connection was made. Later, the page keeps what must not be lost. */
let early: string[] | undefined = [];
let soundPort: MessagePort | undefined;

function connect(): WebSocket {
  const opening = new WebSocket(ADDRESS);
  opening.binaryType = 'arraybuffer';
  opening.onopen = (): void => {
    for (const message of early ?? []) opening.send(message);
    early = undefined;
    postMessage(true);
  };
  opening.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>): void => {
    if (typeof data === 'string') postMessage(fromWire(data));
    else soundPort?.postMessage(new Float32Array(data));
  };
  opening.onclose = (): void => {
    early = undefined;
    postMessage(false);
    setTimeout(() => (socket = connect()), RETRY_MS);
  };
  return opening;
}

onmessage = ({ data, ports }: MessageEvent<unknown>): void => {
  if (ports.length > 0) soundPort = ports[0];
  else if (socket.readyState === WebSocket.OPEN) socket.send(toWire(data));
  else early?.push(toWire(data));
};
