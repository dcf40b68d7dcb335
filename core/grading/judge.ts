import type { NamedFile } from '../asm/assembly';
import { runnableOf, type ProgramFile } from '../asm/program-file';
import type { Design } from '../machine/design';
import { decodeText, detectUtf16 } from '../text/decode';
import { compose, text, type Text } from '../text/language';
import { Problem, within } from '../text/problem';
import { parseScript, type Script } from './script';
import { ScriptRun, type Candidate, type Deed } from './script-run';

/** Characters of a line shown on either side of a difference. */
const CONTEXT = 20;

export interface Case {
  readonly script: Script;
  /** One character a byte. */
  readonly expected: string;
}

export interface Verdict {
  readonly states: number;
  /** Why the case failed, if it did. */
  readonly failure?: Text;
}

/** A run that can be played again, up to where it went wrong. */
export interface Recording {
  readonly deeds: readonly Deed[];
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

/** The output may be any bytes, so it is taken for text only if an editor has marked it as such. */
export function readCase(script: NamedFile, output: Uint8Array): Case {
  const isMarked = [
    [0xef, 0xbb, 0xbf],
    [0xff, 0xfe],
    [0xfe, 0xff],
  ].some((mark) => mark.every((byte, i) => output[i] === byte));
  const decoded =
    isMarked && (output[0] === 0xef || (output.length % 2 === 0 && detectUtf16(output.subarray(2))));
  const bytes = decoded ? new TextEncoder().encode(decodeText(output)) : output;
  return {
    script: readScript(script),
    expected: Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''),
  };
}

/** Ends as soon as the output is wrong, so a program that prints for ever costs nothing. */
export function judge(
  candidate: Candidate,
  { script, expected }: Case,
  seconds?: number,
): Verdict & Recording {
  const comparison = new Comparison(expected);
  const run = new ScriptRun(candidate, { seconds, onOutput: (piece) => comparison.add(piece) });
  let failure: Text | undefined;
  try {
    run.play(script);
    comparison.end();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    failure = error.text;
  }
  const { runner, clock } = run.machine;
  return { failure, states: runner.state.workedStates, deeds: run.deeds, end: clock.now };
}

/**
 * Holds output to what is expected, byte for byte. Editors turn LF into CR LF and drop a last newline,
 * so the expected text is allowed to differ in just those ways.
 */
class Comparison {
  private position = 0;
  private mayEndInNewline: boolean;

  constructor(private readonly expected: string) {
    this.mayEndInNewline = expected !== '' && !expected.endsWith('\n');
  }

  add(piece: string): void {
    const { expected } = this;
    for (let i = 0; i < piece.length; i++) {
      if (
        piece[i] === '\n' &&
        expected.startsWith('\r\n', this.position) &&
        expected[this.position - 1] !== '\r'
      )
        this.position++;
      if (piece[i] === expected[this.position]) this.position++;
      else if (piece[i] === '\n' && this.position === expected.length && this.mayEndInNewline)
        this.mayEndInNewline = false;
      else throw this.difference(piece.slice(i));
    }
  }

  end(): void {
    if (this.position < this.expected.length) throw this.difference('');
  }

  private difference(found: string): Problem {
    const lines = this.expected.slice(0, this.position).split('\n');
    const same = lines[lines.length - 1].slice(-CONTEXT);
    const show = (rest: string): Text => {
      const shown = same + (/^[^\n]*\n?/.exec(rest.slice(0, CONTEXT))?.[0] ?? '');
      return shown === '' ? text('nothing more', '出力の終わり') : compose(() => quoted(shown));
    };
    const [wanted, got] = [show(this.expected.slice(this.position)), show(found)];
    return new Problem(
      text(
        `line ${lines.length}: expected ${wanted.en}, got ${got.en}`,
        `${lines.length} 行目: 正解は ${wanted.ja}、実際は ${got.ja}`,
      ),
    );
  }
}

function quoted(bytes: string): string {
  const escape = (byte: string): string =>
    ({ '\n': '\\n', '\r': '\\r' })[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${bytes.replace(/[^ -~]/g, escape)}"`;
}
