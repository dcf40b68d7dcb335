// The two probes that report once and halt. They leave 00H to BFH alone.
import identifySource from '../../../assets/probes/identify.t7?raw';
import readSource from '../../../assets/probes/read.t7?raw';
import report from '../../../assets/probes/report.t7?raw';
import { Problem } from '../../parts/text/problem';
import { READ_OVERWRITES, type ProbeResult } from '../usb/probe-view';
import { UNKNOWN_CPU } from './messages';
import { buildProbe } from './program';
import { launch, type Bench } from './reports';

export const IDENTIFY_OVERWRITES = { first: 0xc2, last: 0xdf };
const MEMORY_BYTES = 256;

export async function read(bench: Bench): Promise<ProbeResult> {
  const program = buildProbe(readSource, { ORIGIN: READ_OVERWRITES.first, report });
  const memory = await launch(bench, program, MEMORY_BYTES);
  return { probe: 'read', bytes: Array.from(memory.subarray(MEMORY_BYTES - program.address)) };
}

export async function identify(bench: Bench): Promise<ProbeResult> {
  const program = buildProbe(identifySource, { ORIGIN: IDENTIFY_OVERWRITES.first, report });
  const memory = await launch(bench, program, MEMORY_BYTES);
  const result = program.addressOf('RESULT');
  return { probe: 'identify', revision: revisionOf(memory[result - program.address] - result) };
}

export function revisionOf(poppedByReti: number): 'v2' | 'v3' {
  if (poppedByReti === 1) return 'v2';
  if (poppedByReti === 2) return 'v3';
  throw new Problem(UNKNOWN_CPU);
}
