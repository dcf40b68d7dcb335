import { explain } from '../../parts/text/problem';
import type { ProbeName, ProbeResult } from '../usb/probe-view';
import { check } from './check';
import { compare } from './compare';
import type { Bench } from './reports';
import { identify, read } from './short-probes';

export const DEFAULT_PATIENCE = 90;

const PROCEDURES: Readonly<Record<ProbeName, (bench: Bench) => Promise<ProbeResult>>> = {
  read,
  identify,
  check,
  compare,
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
