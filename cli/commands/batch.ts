import type { Command } from 'commander';
import { LIMITS } from '../../core/parts/text/limits';
import { explain, Problem } from '../../core/parts/text/problem';
import { parseJson } from '../../core/parts/text/validate';
import { runJob, type JobResult } from '../../core/tools/jobs/run-job';
import { JOB_FILES } from '../../host/job-files';
import { readLines } from '../../host/files/line-reader';
import { t, tell, tr } from '../language';
import { print } from '../output';
import { examples } from '../usage';

interface Failure {
  readonly name: unknown;
  readonly error: string;
}

export function addBatch(program: Command): void {
  program
    .command('batch')
    .description(
      tr(
        'run jobs: a JSON line in on standard input, a JSON line out',
        'ジョブを実行する（標準入力の JSON 1 行ごとに結果を 1 行出力）',
      ),
    )
    .addHelpText(
      'after',
      examples(
        'tec7 batch < jobs.jsonl > results.jsonl',
        `echo '{"machine":"tec","memory":{"00":"1305FF"},"script":[{"run":100}]}' | tec7 batch`,
      ),
    )
    .action(runBatch);
}

async function runBatch(): Promise<void> {
  let lineNumber = 0;
  for await (const line of readLines(process.stdin, LIMITS.jobLineBytes)) {
    lineNumber++;
    if (typeof line === 'string' && line.trim() === '') continue;
    const result = runLine(line);
    if ('error' in result)
      tell(tr(`tec7: line ${lineNumber}: ${result.error}`, `tec7: ${lineNumber} 行目: ${result.error}`));
    await print(`${JSON.stringify(result)}\n`);
  }
}

function runLine(line: string | Problem): JobResult | Failure {
  let job: unknown;
  try {
    if (line instanceof Problem) throw line;
    job = parseJson(line);
    return runJob(job, JOB_FILES);
  } catch (error) {
    const name = typeof job === 'object' && job !== null && 'name' in job ? job.name : undefined;
    return { name: typeof name === 'object' ? undefined : name, error: t(explain(error)) };
  }
}
