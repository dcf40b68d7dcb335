import type { SerialTerminal } from './serial-terminal';

/** A hidden or busy page is never idle. */
const LONGEST_WAIT_MS = 300;

/** xterm.js is a third of the page's code, so it waits until the panel has been drawn. */
export async function loadSerialTerminal(): Promise<typeof SerialTerminal> {
  await new Promise((resolve) => {
    setTimeout(resolve, LONGEST_WAIT_MS);
    // Safari lacks it.
    window.requestIdleCallback?.(resolve);
  });
  return (await import('./serial-terminal')).SerialTerminal;
}
