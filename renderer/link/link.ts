import type { Request } from '../../core/protocol/commands';
import type { HostEvent } from '../../core/protocol/events';

export interface LinkListener {
  onEvent(event: HostEvent): void;
  /** Only a WebSocket can be lost. It is tried again until it is back. */
  onConnection(connected: boolean): void;
}

/** The way to the host: Electron's IPC, or a WebSocket. */
export interface Link {
  send(request: Request): void;
  /** Has samples delivered to `port` without passing through the page's thread, which layout can stall. */
  routeSound(port: MessagePort): void;
}
