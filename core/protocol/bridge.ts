import type { Request } from './commands';
import type { HostEvent } from './events';

/** Electron's IPC channels. */
export const CHANNELS = {
  /** From the page, once it is listening. */
  connect: 'tec7:connect',
  request: 'tec7:request',
  event: 'tec7:event',
  /** Carries the port through which samples reach the AudioWorklet. */
  sound: 'tec7:sound',
} as const;

/** What the preload script puts on `window.tec7`. */
export interface Bridge {
  connect(onEvent: (event: HostEvent) => void): void;
  send(request: Request): void;
}
