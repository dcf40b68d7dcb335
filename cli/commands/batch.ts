import { createReadStream } from 'node:fs';
import type { Command } from 'commander';
import { parseJson } from '../../core/parts/text/json';
import type { Text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { explain, onLine, Problem } from '../../core/parts/text/problem';
import { warningsAt, withoutRepeats } from '../../core/parts/text/warning';
import { runJob, type JobResult } from '../../core/tools/jobs/run-job';
import { JOB_FILES } from '../../host/job-files';
import { asProblem } from '../../host/files/errors';
import { readLines } from '../../host/files/line-reader';
import { locateOne } from '../../host/files/locations';
import { t, tell, tr, warn } from '../language';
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
      tr('run jobs: a JSON line in, a JSON line out', 'ジョブを実行する（JSON 1 行ごとに結果を 1 行出力）'),
    )
    .argument('[FILE]', tr('the jobs; without it, standard input', 'ジョブのファイル。省略すると標準入力'))
    .addHelpText(
      'after',
      examples(
        'tec7 batch jobs.jsonl > results.jsonl',
        `echo '{"machine":"tec","memory":{"00":"1305FF"},"script":[{"run":100}]}' | tec7 batch`,
      ),
    )
    .action(runBatch);
}

async function runBatch(path: string | undefined): Promise<void> {
  const input = path === undefined ? process.stdin : chunksOf(path);
  let lineNumber = 0;
  for await (const line of readLines(input, LIMITS.jobLineBytes)) {
    lineNumber++;
    if (typeof line === 'string' && line.trim() === '') continue;
    await print(`${JSON.stringify(runLine(line, lineNumber))}\n`);
  }
}

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  const { name, raw } = locateOne(path);
  try {
    yield* createReadStream(raw) as AsyncIterable<Buffer>;
  } catch (error) {
    throw asProblem(name, error);
  }
}

function runLine(line: string | Problem, lineNumber: number): JobResult | Failure {
  const report = (message: Text): void => tell(`tec7: ${t(onLine(lineNumber, message))}`);
  let job: unknown;
  try {
    if (line instanceof Problem) throw line;
    job = parseJson(line, warningsAt('tec7', warn), lineNumber);
    return runJob(job, JOB_FILES, withoutRepeats(report));
  } catch (error) {
    const cause = explain(error);
    // An error in the JSON names its line already.
    if (typeof line === 'string' && job === undefined) tell(`tec7: ${t(cause)}`);
    else report(cause);
    const name = typeof job === 'object' && job !== null && 'name' in job ? job.name : undefined;
    return { name: typeof name === 'object' ? undefined : name, error: t(cause) };
  }
}
