import { Worker } from 'node:worker_threads';
import { builtPath } from '../files/build-layout';

let spare: Worker | undefined;

/** Has a thread load the emulator's code now, on a core that would be idle. It then waits for its options. */
export function startSpareThread(): void {
  const worker = new Worker(builtPath('worker'));
  // If it fails while it waits, the next thread will too, with someone to report it.
  worker.on('error', () => {
    if (spare === worker) spare = undefined;
  });
  spare = worker;
}

/** An emulator thread whose first message must be its options. */
export function takeThread(): Worker {
  const worker = spare ?? new Worker(builtPath('worker'));
  spare = undefined;
  return worker;
}
