// `npm run bench`. With names as arguments, only those parts run: `npm run bench -- speed`.
// `soak` takes 20 minutes, and so runs only when it is named.
import { cpus } from 'node:os';
import { measureChecks } from './checks';
import { measureAgainstBaseline } from './comparison';
import { measureCompiler } from './compiler';
import { measureDebugging } from './debugging';
import { measureIdleApp, measureLaunch } from './desktop';
import { measureGrading } from './grading';
import { measureHistory } from './history';
import { measureMarking } from './marking';
import { measureIdling, measurePacing } from './pacing';
import { measureSoak } from './soak';
import { measureSpeed } from './speed';
import { measureWindow } from './window';

const PARTS: Record<string, () => Promise<void> | void> = {
  speed: measureSpeed,
  baseline: measureAgainstBaseline,
  debugging: measureDebugging,
  checks: measureChecks,
  compiler: measureCompiler,
  history: measureHistory,
  grading: measureGrading,
  marking: measureMarking,
  window: measureWindow,
  launch: measureLaunch,
  'idle-app': measureIdleApp,
  idle: measureIdling,
  pacing: measurePacing,
};

async function main(): Promise<void> {
  console.log(`${cpus()[0].model}, Node ${process.version}`);
  const wanted = process.argv.slice(2);
  if (wanted.includes('soak')) await measureSoak();
  for (const [name, measure] of Object.entries(PARTS))
    if (wanted.length === 0 || wanted.includes(name)) await measure();
}

void main();
