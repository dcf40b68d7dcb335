// Holds the WebSocket off the page's thread, so that sound flows on while the page is busy.
import { fromWire, toWire } from '../../core/protocol/wire';

const socket = new WebSocket(new URL('socket', location.href).href.replace(/^http/, 'ws'));
socket.binaryType = 'arraybuffer';
const opened = new Promise((resolve) => (socket.onopen = resolve));
let soundPort: MessagePort | undefined;

socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>): void => {
  if (typeof data === 'string') postMessage(fromWire(data));
  else soundPort?.postMessage(new Float32Array(data));
};
socket.onclose = (): void => postMessage('closed');

onmessage = ({ data, ports }: MessageEvent<unknown>): void => {
  if (ports.length > 0) soundPort = ports[0];
  else void opened.then(() => socket.send(toWire(data)));
};
