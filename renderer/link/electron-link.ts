import { CHANNELS, type Bridge } from '../../core/protocol/bridge';
import type { Link, LinkListener } from './link';

declare global {
  interface Window {
    /** Present only in Electron. */
    readonly tec7?: Bridge<File>;
  }
}

export function electronLink(bridge: Bridge<File>, listener: LinkListener): Link {
  bridge.connect((event) => listener.onEvent(event));
  return {
    send: (request) => bridge.send(request),
    routeSound: (port) => window.postMessage(CHANNELS.sound, '*', [port]),
  };
}
