import type { Design } from '../../machines/design';
import { runnableOf, type ProgramFile } from '../../machines/program-file';
import type { NamedFile } from '../../parts/asm/assembly';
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
  const { symbols = [], constants = [] } = (file.kind === 'source' && file.assembly.output) || {};
  return { machine: file.machine, revision, comet, ...runnableOf(file), names: [...symbols, ...constants] };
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
