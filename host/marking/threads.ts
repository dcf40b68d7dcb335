import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Problem } from '../../core/parts/text/problem';
import type { Call } from '../../core/protocol/call';
import type { MarkingProgress, SentFile } from '../../core/protocol/marking';
import type { ExerciseSet } from '../../core/tools/exercises/exercise-set';
import type { ClassMarks, StudentMarks } from '../../core/tools/marking/class-marks';
import type { Gathered } from '../../core/tools/marking/gather';
import { builtPath } from '../files/build-layout';
import type { Marker, Reply } from './worker/marker';

const MOST_THREADS = 4;
/** A thread takes as long to start as a few students take to mark. */
const STUDENTS_FOR_A_THREAD = 10;

/** The threads that mark one class. They are its own, so they can be ended in the middle of any program. */
export class MarkingThreads {
  private readonly workers: Worker[] = [];
  private readonly stopping = new AbortController();

  constructor(private readonly set: ExerciseSet) {}

  get isStopped(): boolean {
    return this.stopping.signal.aborted;
  }

  gather(files: readonly SentFile[]): Promise<Gathered> {
    return this.call(0, 'gather', files);
  }

  async mark(
    { students, remarks }: Gathered,
    onProgress: (progress: MarkingProgress) => void,
  ): Promise<ClassMarks> {
    const total = students.length;
    const marked: StudentMarks[] = [];
    let [next, done] = [0, 0];
    const keepBusy = async (thread: number): Promise<void> => {
      while (next < total) {
        const index = next++;
        marked[index] = await this.call(thread, 'mark', students[index]);
        onProgress({ done: ++done, total });
      }
    };
    onProgress({ done, total });
    // A core is left to the board and the window, if there are more than two.
    const cores = availableParallelism();
    const count = Math.min(
      MOST_THREADS,
      cores > 2 ? cores - 1 : cores,
      Math.ceil(total / STUDENTS_FOR_A_THREAD),
    );
    await Promise.all(Array.from({ length: count }, (_, thread) => keepBusy(thread)));
    return { students: marked, remarks };
  }

  /** Whatever is under way is rejected. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private async call<Name extends keyof Marker>(
    thread: number,
    name: Name,
    args: Parameters<Marker[Name]>[0],
  ): Promise<ReturnType<Marker[Name]>> {
    const { signal } = this.stopping;
    signal.throwIfAborted();
    // `once` passes an error on. One that comes after a stop must not end the process.
    this.workers[thread] ??= new Worker(builtPath('marker'), { workerData: this.set }).on(
      'error',
      () => undefined,
    );
    this.workers[thread].postMessage({ name: `marker.${name}`, args } satisfies Call);
    const [{ result, error }] = (await once(this.workers[thread], 'message', { signal })) as [Reply];
    if (error) throw new Problem(error);
    return result as ReturnType<Marker[Name]>;
  }
}
