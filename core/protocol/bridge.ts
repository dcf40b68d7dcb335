import type { Request } from './commands';
import type { HostEvent } from './events';

/** Electron's IPC channels. */
export const CHANNELS = {
  /** From the page, once it is listening. */
  connect: 'tec7:connect',
  request: 'tec7:request',
  event: 'tec7:event',
  /** The path of a file or folder that the user dropped. Only the preload script can learn it. */
  dropped: 'tec7:dropped',
  /** Carries the port through which samples reach the AudioWorklet. */
  sound: 'tec7:sound',
} as const;

/** What the preload script puts on `window.tec7`. */
export interface Bridge<File = unknown> {
  connect(onEvent: (event: HostEvent) => void): void;
  send(request: Request): void;
  /** Lets the host use a dropped file in place. False if it has no path. */
  offerDropped(file: File): boolean;
}
