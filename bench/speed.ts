import { deepStrictEqual } from 'node:assert';
import { runJob, type JobResult } from '../core/jobs/run-job';
import { MACHINES } from '../core/machine/catalog';
import type { MachineName } from '../core/machine/names';
import { splitLines } from '../core/text/decode';
import { JOB_FILES } from '../host/job-files';
import { cpuSeconds, report } from './report';
import jobs from './speed.jsonl?raw';

const ROUNDS = 5;
const TIMES_REAL: Record<MachineName, number> = { tec: 200, tac: 8 };

interface SpeedJob {
  readonly name: string;
  readonly machine: MachineName;
  readonly instructions: number;
  readonly expect: Partial<JobResult>;
}

/** Long loops whose results are known, by CPU time: the median of several rounds. */
export function measureSpeed(): void {
  for (const line of splitLines(jobs)) {
    const job = JSON.parse(line) as SpeedJob;
    const times = Array.from({ length: ROUNDS }, () => timeOnce(job)).sort((a, b) => a - b);
    const seconds = times[ROUNDS >> 1];
    const kind = MACHINES[job.machine];
    const { hertz } = kind.create({ revision: 'v2', jumper: kind.jumper }).clock;
    const factor = (job.expect.states ?? 0) / hertz / seconds;
    const figure = `${factor.toFixed(1)} times real, ${(job.instructions / seconds / 1e6).toFixed(0)} million instructions/s`;
    report(job.name, figure, `${TIMES_REAL[job.machine]} times`, factor >= TIMES_REAL[job.machine]);
  }
}

function timeOnce(job: SpeedJob): number {
  const start = cpuSeconds();
  const result = runJob(job, JOB_FILES);
  const seconds = cpuSeconds() - start;
  deepStrictEqual(
    { ...result, ...job.expect, registers: { ...result.registers, ...job.expect.registers } },
    result,
  );
  return seconds;
}
