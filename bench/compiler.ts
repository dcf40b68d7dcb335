import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { outputOf } from '../core/machines/program-file';
import { Board } from '../core/machines/tec7/board';
import { buildCmm } from '../core/machines/tec7/tac/cmm/build';
import { compile } from '../core/machines/tec7/tac/cmm/compile';
import { loadProgram } from '../core/parts/machine/machine';
import { cpuSeconds, median, report } from './report';

const MOST_STATES = 0.8;
const PAGE_MS = 50;
/** Of the time for each function, when a source is eight times as long. */
const MOST_GROWTH = 1.5;
const CALLER = { name: 'caller.s', text: '\tCALL\t_main\n\tHALT\n' };

interface Case {
  readonly source: string;
  readonly states?: number;
}

function statesOf(text: string): number {
  const { program } = outputOf(buildCmm([CALLER, { name: 'a.cmm', text }], { isKernel: true, flat: true }));
  const tac = new Board({ revision: 'v2', jumper: 'tac' }).front;
  loadProgram(tac, program);
  tac.cpu.writeRegister('SSP', 0xe000);
  const start = tac.clock.now;
  tac.runner.run(1e8);
  return tac.clock.now - start;
}

function millisecondsOf(work: () => unknown, rounds: number): number {
  const once = (): number => {
    const start = cpuSeconds();
    work();
    return 1000 * (cpuSeconds() - start);
  };
  return median(Array.from({ length: rounds }, once));
}

export function measureCompiler(): void {
  const lines = gunzipSync(readFileSync('test/data/cmm-cases.jsonl.gz')).toString().trim().split('\n');
  const ratios = lines
    .map((line) => JSON.parse(line) as Case)
    .flatMap(({ source, states }) => (states ? statesOf(source) / states : []));
  const mean = ratios.reduce((a, b) => a * b) ** (1 / ratios.length);
  report(
    'cmm-states',
    `${mean.toFixed(2)} of the original's, in ${ratios.length} programs`,
    String(MOST_STATES),
    mean <= MOST_STATES,
  );

  const page = { name: 'list.cmm', text: readFileSync('assets/examples/list.cmm', 'utf8') };
  const pageMs = millisecondsOf(() => outputOf(buildCmm([page])), 21);
  report('cmm-page', `${pageMs.toFixed(0)} ms to an .exe`, `${PAGE_MS} ms`, pageMs < PAGE_MS);

  const each = (count: number): number => {
    const body =
      '(int[] a, int n) { int s = 0; for (int i = 0; i < n; i = i + 1) if (a[i] > s) s = a[i]; return s; }\n';
    const text = Array.from({ length: count }, (_, i) => `public int f${i}${body}`).join('');
    return millisecondsOf(() => compile({ name: 'a.cmm', text }), 5) / count;
  };
  const growth = each(1600) / each(200);
  report(
    'cmm-growth',
    `${growth.toFixed(2)} times as long a function in 8 times the source`,
    `${MOST_GROWTH} times`,
    growth < MOST_GROWTH,
  );
}
