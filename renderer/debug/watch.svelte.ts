import type { Watched } from '../../core/protocol/debugging';
import { workbench } from '../workbench.svelte';

const watched: Watched = {};
let sending = false;

function send(): void {
  if (sending) return;
  sending = true;
  queueMicrotask(() => {
    sending = false;
    void workbench.send('debugger.watch', { ...watched });
  });
}

workbench.onReconnect(send);

/** Has the host work out one part of the debugger's view, for as long as the calling component is shown. */
export function watch<Part extends keyof Watched>(part: Part, wanted: () => Watched[Part]): void {
  $effect(() => {
    watched[part] = wanted();
    send();
    return (): void => {
      delete watched[part];
      send();
    };
  });
}
