import type { HostEvent } from '../../core/protocol/events';
import type { Link, LinkListener } from './link';
import SocketWorker from './socket.worker?worker';

export function socketLink(listener: LinkListener): Link {
  const worker = new SocketWorker();
  worker.onmessage = ({ data }: MessageEvent<HostEvent | boolean>): void =>
    typeof data === 'boolean' ? listener.onConnection(data) : listener.onEvent(data);
  return {
    send: (request) => worker.postMessage(request),
    routeSound: (port) => worker.postMessage(null, [port]),
  };
}
