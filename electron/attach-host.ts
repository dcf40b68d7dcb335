import type { BrowserWindow } from 'electron';
import { handToPage, takeOver } from '../host/hand-over';
import { Host } from '../host/host';
import type { FolderLock } from '../host/store/folder-lock';
import { installContextMenu } from './context-menu';
import { NativeDialogs } from './dialogs';
import type { OpenListener } from './instance';
import { saveBeforeQuitting } from './lifetime';
import { installMenu } from './menu';
import { reloadOnCrash } from './recovery';
import { bringForward } from './window';

/** Puts a host behind the window. Returns what to do when the system asks the app to show itself, or a file. */
export function attachHost(
  window: BrowserWindow,
  lock: FolderLock,
  serve: (host: Host) => void,
): OpenListener {
  const host: Host = new Host(lock, new NativeDialogs(window, () => host));
  serve(host);
  installMenu(window, host);
  installContextMenu(window, host);
  reloadOnCrash(window, host);
  saveBeforeQuitting(host);
  lock.owner = {
    handOver: (wanted): Promise<void> => {
      bringForward(window);
      return takeOver(wanted, host);
    },
  };

  return (path) => {
    bringForward(window);
    try {
      if (path !== undefined) handToPage(path, host);
    } catch (error) {
      host.clients.reportError(error);
    }
  };
}
