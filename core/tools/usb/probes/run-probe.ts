import { explain } from '../../../parts/text/problem';
import type { ProbeName, ProbeResult } from '../probe-view';
import type { Bench } from './reports';
import { identify, read } from './short-probes';

export const DEFAULT_PATIENCE = 90;

const PROCEDURES: Readonly<Record<ProbeName, (bench: Bench) => Promise<ProbeResult>>> = {
  read,
  identify,
  check: read,
  compare: read,
};

/** Never fails: the dialogue's view ends with a result or with the trouble. */
export async function runProbe(bench: Bench): Promise<void> {
  const { dialogue } = bench;
  try {
    dialogue.update({ result: await PROCEDURES[dialogue.view.name](bench) });
  } catch (error) {
    dialogue.update({ trouble: explain(error) });
  }
}
