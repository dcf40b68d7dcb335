import type { Design } from '../../machines/design';
import type { MachineName } from '../../machines/names';
import { outputOf, runnableFrom, type ProgramFile } from '../../machines/program-file';
import { withKernel } from '../../machines/tec7/kernel/launch';
import type { AssemblyOutput, NamedFile } from '../../parts/asm/assembly';
import { decodeText } from '../../parts/text/decode';
import type { Text } from '../../parts/text/language';
import { Problem, within } from '../../parts/text/problem';
import type { Warn } from '../../parts/text/warning';
import { Expectation, readingsOf } from './expectation';
import { parseScript, type Script } from './script';
import { ScriptRun, type Candidate, type ScriptInput } from './script-run';

export interface Case {
  readonly script: Script;
  /** What the output may be, one character a byte. */
  readonly expected: readonly string[];
}

export interface Verdict {
  readonly states: number;
  /** Why the case failed, if it did. */
  readonly failure?: Text;
}

/** A run that can be played again, up to where it went wrong. */
export interface Recording {
  readonly inputs: readonly ScriptInput[];
  readonly end: number;
}

/** Throws a `SourceProblem` if the file did not assemble. */
export function candidateOf(file: ProgramFile, { revision, comet }: Design): Candidate {
  if (file.kind === 'source')
    return candidateFrom(file.machine, outputOf(file.assembly), { revision, comet });
  return { machine: file.machine, revision, comet, program: file.program, names: [] };
}

/** Throws a `Problem` if the program needs a kernel, and could not run under it. */
export function candidateFrom(machine: MachineName, output: AssemblyOutput, design: Design): Candidate {
  const { symbols, constants = [], hosted, binary } = output;
  if (hosted) withKernel(binary, { revision: design.revision, argv: [] });
  // Under a kernel the labels are not addresses in memory.
  return { machine, ...design, ...runnableFrom(output), names: hosted ? [] : [...symbols, ...constants] };
}

export function readScript({ name, bytes }: NamedFile): Script {
  return parseScript({ name, text: within(name, () => decodeText(bytes)) });
}

export function readCase(script: NamedFile, output: Uint8Array): Case {
  return { script: readScript(script), expected: readingsOf(output) };
}

/** Ends as soon as the output is wrong, so a program that prints for ever costs nothing. */
export function judge(
  candidate: Candidate,
  { script, expected }: Case,
  seconds?: number,
  warn?: Warn,
): Verdict & Recording {
  const comparison = new Expectation(expected);
  const run = new ScriptRun(candidate, { seconds, warn, onOutput: (piece) => comparison.add(piece) });
  let failure: Text | undefined;
  try {
    run.play(script);
    comparison.end();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    failure = error.text;
  }
  const { runner, clock } = run.machine;
  return { failure, states: runner.state.workedStates, inputs: run.inputs, end: clock.now };
}
