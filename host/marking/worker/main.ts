// A marking thread's entry point.
import { parentPort, workerData } from 'node:worker_threads';
import { explain } from '../../../core/parts/text/problem';
import { invoke, type Call } from '../../../core/protocol/call';
import type { ExerciseSet } from '../../../core/tools/exercises/exercise-set';
import { Marker, type Reply } from './marker';

const services = { marker: new Marker(workerData as ExerciseSet) };

function replyTo(call: Call): Reply {
  try {
    return { result: invoke(services, call) };
  } catch (error) {
    return { error: explain(error) };
  }
}

parentPort?.on('message', (call: Call) => parentPort?.postMessage(replyTo(call)));
