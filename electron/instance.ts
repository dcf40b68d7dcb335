import { app } from 'electron';
import { fileAmong } from './arguments';

export type OpenListener = (path: string | undefined) => void;

/**
 * Tells of each time the system calls on the app, with a file or without: this launch, a later one that
 * found the app running, or the Finder. The Finder may call before the app is ready.
 */
export function onOpenRequest(listener: OpenListener): void {
  // Run from a checkout, the first argument is the app's own folder.
  const fileIn = (argv: string[], folder: string): string | undefined =>
    fileAmong(argv.slice(1), folder, process.defaultApp ? 1 : 0);

  // Not the lock's `additionalData`, which Electron 25 often loses.
  app.on('second-instance', (_event, argv, folder) => listener(fileIn(argv, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    listener(path);
  });
  const path = fileIn(process.argv, process.cwd());
  if (path !== undefined) listener(path);
}
