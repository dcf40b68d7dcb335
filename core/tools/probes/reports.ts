// Every probe reports in one form: bytes of memory, each followed by the sum of all so far.
import type { Program } from '../../parts/machine/machine';
import { Problem } from '../../parts/text/problem';
import { planTransfer } from '../usb/program-transfer';
import type { Dialogue, ProbeLine, Question } from './dialogue';
import { CORRUPTED, CUT, PRESS_RUN, SILENT, STOPPED, STRANGE } from './messages';

/** A report has no gaps, so this much silence means that no more will come. */
const QUIET_SECONDS = 3;
/** A first report is known by the code that it begins with. Several pieces are tried, in case one is damaged. */
const SIGNATURE = { pieces: 4, bytesEach: 6 };

const RUN_PROMPT: Question = { say: PRESS_RUN, controls: ['RUN'], replies: [] };

/** The board is there, but what it sent makes no sense. */
export class BadReply extends Problem {}

/** A probe's means of working. */
export interface Bench {
  readonly line: ProbeLine;
  readonly dialogue: Dialogue;
  /** Seconds to wait for RUN to be pressed. */
  readonly patience: number;
}

/**
 * Has a program keyed in and started, and returns its first report: `length` bytes from its own address.
 * Any reply to `question` means that RUN has had no effect.
 */
export async function launch(
  bench: Bench,
  program: Program,
  length: number,
  question = RUN_PROMPT,
): Promise<Uint8Array> {
  const { line, dialogue } = bench;
  // Every revision that has TWRITE is sent the same.
  await line.twrite(planTransfer('twrite', program, 'v2'));
  const beginning = await dialogue.during(question, () => awaitBeginning(bench, withSums(program.bytes)));
  return receiveReport(line, length, beginning);
}

export async function receiveReport(
  line: ProbeLine,
  length: number,
  beginning: readonly number[] = [],
): Promise<Uint8Array> {
  let heard = beginning;
  for (let heardAt = line.seconds; heard.length < 2 * length;) {
    const bytes = await line.receive();
    heard = heard.concat(Array.from(bytes));
    if (bytes.length > 0) heardAt = line.seconds;
    else if (line.seconds - heardAt > QUIET_SECONDS) throw new BadReply(heard.length === 0 ? STOPPED : CUT);
  }
  const memory = Uint8Array.from({ length }, (_, i) => heard[2 * i]);
  if (withSums(memory).some((byte, i) => byte !== heard[i])) throw new BadReply(CORRUPTED);
  return memory;
}

/** Passes over whatever comes first, such as an IPL's banner. */
async function awaitBeginning(
  { line, dialogue, patience }: Bench,
  expected: readonly number[],
): Promise<number[]> {
  const { pieces, bytesEach } = SIGNATURE;
  let heard: number[] = [];
  for (const end = line.seconds + patience; line.seconds < end && !dialogue.answer;) {
    heard = heard.slice(-pieces * bytesEach).concat(Array.from(await line.receive()));
    for (let offset = 0; offset < pieces * bytesEach; offset += bytesEach) {
      const piece = expected.slice(offset, offset + bytesEach);
      const found = heard.findIndex((_, at) => piece.every((byte, i) => heard[at + i] === byte));
      if (found < 0) continue;
      if (offset > 0) throw new BadReply(CORRUPTED);
      return heard.slice(found);
    }
  }
  const message = heard.length === 0 ? SILENT : STRANGE;
  throw dialogue.answer ? new BadReply(message) : new Problem(message);
}

function withSums(memory: Uint8Array): number[] {
  let sum = 0;
  return Array.from(memory).flatMap((byte) => [byte, (sum = (sum + byte) & 0xff)]);
}
