import { deepStrictEqual } from 'node:assert';
import { MACHINES } from '../core/machines/catalog';
import type { BoardMachineName } from '../core/machines/names';
import { splitLines } from '../core/parts/text/decode';
import { runJob, type JobResult } from '../core/tools/jobs/run-job';
import { JOB_FILES } from '../host/job-files';
import { measureProcessors } from './processors';
import { cpuSeconds, report } from './report';
import jobLines from './speed.jsonl?raw';

import type { Job } from './workloads';

const ROUNDS = 5;
const TIMES_REAL: Record<BoardMachineName, number> = { tec: 200, tac: 25 };

const OLDER_TIMES_REAL = 8;

interface SpeedJob extends Job {
  readonly machine: BoardMachineName;
  readonly revision?: string;
  readonly instructions: number;
  readonly expect: Partial<JobResult>;
}

export const SPEED_JOBS: readonly SpeedJob[] = splitLines(jobLines)
  .map((line) => JSON.parse(line) as SpeedJob)
  .flatMap((job) => [job, ...onOlderBoards(job)]);

/** Long loops whose results are known, by CPU time: the median of several rounds. */
export function measureSpeed(): void {
  for (const job of SPEED_JOBS) {
    const target = job.machine === 'tac' && job.revision ? OLDER_TIMES_REAL : TIMES_REAL[job.machine];
    const rounds = Array.from({ length: ROUNDS }, () => timeOnce(job)).sort((a, b) => a.seconds - b.seconds);
    const { seconds, states } = rounds[ROUNDS >> 1];
    const { hertz } = MACHINES[job.machine].create({ revision: 'v2' }).clock;
    const factor = states / hertz / seconds;
    const figure = `${factor.toFixed(1)} times real, ${(job.instructions / seconds / 1e6).toFixed(0)} million instructions/s`;
    report(job.name, figure, `${target} times`, factor >= target);
  }
  measureProcessors();
}

/** The loops that need no TLB give the same results there, in other numbers of states. */
function onOlderBoards(job: SpeedJob): SpeedJob[] {
  if (job.machine !== 'tac' || job.name.endsWith('tlb')) return [];
  const { registers, stop } = job.expect;
  return ['v1', 'v1-vga'].map((revision) => ({
    ...job,
    name: `${job.name}-${revision}`,
    revision,
    expect: { registers, stop },
  }));
}

function timeOnce(job: SpeedJob): { seconds: number; states: number } {
  const start = cpuSeconds();
  const result = runJob(job, JOB_FILES);
  const seconds = cpuSeconds() - start;
  deepStrictEqual(
    { ...result, ...job.expect, registers: { ...result.registers, ...job.expect.registers } },
    result,
  );
  return { seconds, states: result.states };
}
