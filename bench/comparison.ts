// The same jobs through `tec7 batch`, in this build and in the one that TEC7_BASELINE names.
import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { demoCardItems } from '../core/machines/tec7/demo-card.precomputed';
import { median, report } from './report';
import { SPEED_JOBS } from './speed';
import { demoCardJob, type Job, REWRITING_JOBS, tacOsJob } from './workloads';

const ROUNDS = 3;
/** How much more of its work a job is given, to be timed once the engine is warm. */
const REPEATS = 4;
const VER10_RATIO = 2.5;
/** Two runs of one build differ by this much. */
const NO_WORSE = 0.9;
/** Makes a process give its CPU time, all threads counted, as it exits. */
const TELL_CPU_TIME = `data:text/javascript,process.on('exit',()=>{const{user,system}=process.cpuUsage();console.error((user+system)/1e6)})`;

function runBatch(build: string, jobs: readonly object[]): { seconds: number; results: string } {
  const command = ['--import', TELL_CPU_TIME, join(build, 'bin/tec7.js'), 'batch'];
  const input = jobs.map((job) => `${JSON.stringify(job)}\n`).join('');
  const { stdout, stderr } = spawnSync(process.execPath, command, {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (stdout.includes('"error"')) throw new Error(stdout);
  return { seconds: Number(stderr.trim().split('\n').at(-1)), results: stdout };
}

/** A system goes on working on the same board. A loop, which ends, is run again on a new one. */
function prolong(job: Job): Job[] {
  if (job.card === undefined) return new Array<Job>(1 + REPEATS).fill(job);
  const [boot, ...work] = job.script;
  return [{ ...job, script: [boot, ...new Array<object[]>(1 + REPEATS).fill(work).flat()] }];
}

/** The first run pays for translating, and for the engine's compiling of the emulator. */
function timeOnce(build: string, job: Job): { first: number; later: number; results: string } {
  const starting = runBatch(build, [{ ...job, script: [] }]).seconds;
  const once = runBatch(build, [job]).seconds;
  const { seconds, results } = runBatch(build, prolong(job));
  return { first: once - starting, later: (seconds - once) / REPEATS, results };
}

function compare(baseline: string, job: Job, target: number): void {
  const rounds = Array.from({ length: ROUNDS }, () => [timeOnce(baseline, job), timeOnce('.', job)]);
  for (const [then, now] of rounds) deepStrictEqual(now.results, then.results);
  const [first, later] = (['first', 'later'] as const).map(
    (run) => median(rounds.map(([then]) => then[run])) / median(rounds.map(([, now]) => now[run])),
  );
  const figure = `${later.toFixed(2)} times the baseline once warm; ${first.toFixed(2)} in a new process`;
  report(job.name, figure, `${target} times`, later >= target);
}

export function measureAgainstBaseline(): void {
  const { TEC7_BASELINE: baseline, TEC7_TACOS: tacOs } = process.env;
  if (!baseline) return console.log('baseline          skipped: TEC7_BASELINE is not set');
  for (const job of SPEED_JOBS)
    compare(baseline, job, job.machine === 'tac' && !job.revision ? VER10_RATIO : NO_WORSE);
  for (const job of REWRITING_JOBS) compare(baseline, job, NO_WORSE);

  const card = mkdtempSync(join(tmpdir(), 'tec7-bench-'));
  try {
    for (const { path, bytes = '' } of demoCardItems()) writeFileSync(join(card, path), bytes);
    compare(baseline, demoCardJob(card), VER10_RATIO);
  } finally {
    rmSync(card, { recursive: true });
  }
  if (tacOs) compare(baseline, tacOsJob(tacOs), VER10_RATIO);
  else console.log('system-tacos      skipped: TEC7_TACOS is not set');
}
