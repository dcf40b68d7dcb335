// The emulator thread's entry point.
import { parentPort } from 'node:worker_threads';
import type { EmulatorOptions } from './emulator';
import { EmulatorLoop } from './loop';
import type { NumberedCall } from './messages';
import { precompile } from './precompile';

function run(options: EmulatorOptions): void {
  const loop = new EmulatorLoop(options, (report) => parentPort?.postMessage(report));
  let cancelTick = (): void => undefined;

  function schedule(delay: number): void {
    cancelTick();
    const tick = (): void => schedule(loop.tick());
    if (delay === 0) {
      const immediate = setImmediate(tick);
      cancelTick = () => clearImmediate(immediate);
    } else {
      const timeout = setTimeout(tick, delay);
      cancelTick = () => clearTimeout(timeout);
    }
  }

  parentPort?.on('message', (call: NumberedCall) => {
    loop.enqueue(call);
    schedule(0);
  });
  schedule(0);
  void precompile(options.hardware.revision);
}

// The options come as a message, so that the thread can be started before the stores have been read.
parentPort?.once('message', run);
