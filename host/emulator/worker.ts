// The emulator thread's entry point.
import { parentPort, workerData } from 'node:worker_threads';
import type { Beginning, NumberedOrder } from './messages';
import { rehearse } from './rehearsal';
import { Session } from './session';

const beginning = workerData as Beginning;
const session = new Session(beginning, (report) => parentPort?.postMessage(report));
let cancelTick = (): void => undefined;

function schedule(delay: number): void {
  cancelTick();
  const tick = (): void => schedule(session.tick());
  if (delay === 0) {
    const immediate = setImmediate(tick);
    cancelTick = () => clearImmediate(immediate);
  } else {
    const timeout = setTimeout(tick, delay);
    cancelTick = () => clearTimeout(timeout);
  }
}

parentPort?.on('message', (order: NumberedOrder) => {
  session.enqueue(order);
  schedule(0);
});
schedule(0);
void rehearse(beginning.setup.revision);
