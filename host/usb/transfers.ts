import { say } from '../../core/parts/card/messages';
import { isShortName, shorten } from '../../core/parts/card/names';
import { text, type Text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import type { Progress } from '../../core/protocol/events';
import type { ProgramTransfer } from '../../core/tools/usb/program-transfer';
import { pause, writePaced, type ByteStream } from './byte-stream';

const LARGEST_FILE = 65_535;
/** `sr` takes up to 80, the size of TacOS's input buffer. */
const BLOCK_BYTES = 60;
const GO_ON = '!';
const ANSWER_MS = 5000;
/**
 * TacOS drops input while it has output waiting, so a copy starts only after this much silence. It is counted
 * in looks, or a stall of our own, with the board's bytes still unread, would pass for it.
 */
const QUIET = { looks: 5, apartMs: 30 };
/** A block, and the wait for its answer. */
const SECONDS_PER_BYTE = 0.0015;
const KEPT_CHARACTERS = 400;

const TOO_LARGE = text(
  `TacOS takes files of at most ${LARGEST_FILE} bytes`,
  `TacOS に送れるのは ${LARGEST_FILE} バイトまでです`,
);
const HAS_BANG = text(
  'the name must not contain "!", which the protocol uses',
  '名前に「!」は使えません（転送の合図に使うため）',
);
const NOT_RELAYING = text(
  'The board echoed the request instead of obeying it, so an OS seems to be running. Set the jumper to TeC, cycle the power, and send again.',
  'ボードが要求をそのまま送り返しました。OS が動いているようです。ジャンパを TeC にして電源を入れ直し、もう一度送ってください。',
);
const NEVER_QUIET = text(
  'The board keeps sending. Stop the program that is running on it, wait for the TacOS prompt, and try again.',
  'ボードが送信を続けています。動いているプログラムを止め、TacOS のプロンプトが出てからやり直してください。',
);
const SILENT = text(
  'The board did not answer. Check that the jumper is at TaC and that TacOS shows its prompt, then try again.',
  'ボードから応答がありません。ジャンパが TaC で、TacOS のプロンプトが出ていることを確かめて、やり直してください。',
);
const STALLED = text(
  'The board stopped answering in mid-copy, and the file on its card is incomplete. Press RESET on the board, and copy again.',
  '転送の途中で応答がなくなりました。カード上のファイルは不完全です。ボードの RESET を押して、送り直してください。',
);
export const CANCELLED = text(
  'Cancelled. If the board had begun to receive, it is still waiting for the rest: cycle its power before sending again.',
  '中止しました。受信が始まっていた場合、ボードは続きを待っています。次に送る前に電源を入れ直してください。',
);
const refused = (words: string): Text =>
  text(
    `The board did not accept the file. It said: ${words}`,
    `ボードがファイルを受け付けませんでした。ボードからの応答: ${words}`,
  );

export interface Transfer<Kind extends ByteStream = ByteStream> {
  readonly line: Kind;
  readonly cancelled: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

/** Sends a program and, for TWRITE, waits out the keying, during which anything else sent would be lost. */
export async function sendProgram(
  { line, cancelled, onProgress }: Transfer,
  { bytes, keyingSeconds }: ProgramTransfer,
): Promise<void> {
  const replies = new ReplyLog(line);
  try {
    const keys = keyingSeconds > 0;
    await writePaced(line, bytes, cancelled, (sent) =>
      onProgress({ phase: 'sending', fraction: keys ? 0 : sent / bytes.length, secondsLeft: keyingSeconds }),
    );
    await line.drain();
    for (let secondsLeft = keyingSeconds, end = performance.now() + 1000 * keyingSeconds; secondsLeft > 0;) {
      onProgress({ phase: 'keying', fraction: 1 - secondsLeft / keyingSeconds, secondsLeft });
      await pause(50, line.lost, cancelled);
      if (replies.heard.includes('TWRITE')) throw new Problem(NOT_RELAYING);
      secondsLeft = (end - performance.now()) / 1000;
    }
  } finally {
    replies.close();
  }
}

/** Throws if TacOS could not take this file. `name` may have folders before it. */
export function checkCopy(name: string, bytes: Uint8Array): void {
  const bad = name
    .replace(/^\//, '')
    .split('/')
    .find((part) => !isShortName(part));
  if (bytes.length > LARGEST_FILE) throw new Problem(TOO_LARGE).at(name);
  if (name.includes(GO_ON)) throw new Problem(HAS_BANG).at(name);
  if (bad !== undefined || name.length > BLOCK_BYTES)
    throw new Problem(say.notShort(shorten(bad ?? name))).at(name);
}

/** The ss/sr protocol: starts `sr` at TacOS's prompt, which then asks for each block with a `!`. */
export async function copyToTacos(
  { line, cancelled, onProgress }: Transfer,
  name: string,
  bytes: Uint8Array,
): Promise<void> {
  const replies = new ReplyLog(line);
  const waitForQuiet = async (): Promise<void> => {
    const end = performance.now() + ANSWER_MS;
    for (let quietLooks = 0; quietLooks < QUIET.looks;) {
      replies.forget();
      await pause(QUIET.apartMs, line.lost, cancelled);
      if (replies.heard === '') quietLooks++;
      else if (performance.now() < end) quietLooks = 0;
      else throw new Problem(NEVER_QUIET);
    }
  };
  let answersUsed = 0;
  const goAhead = async (failure: Text): Promise<void> => {
    const end = performance.now() + ANSWER_MS;
    while (replies.answers <= answersUsed) {
      if (performance.now() > end) throw new Problem(replies.words === '' ? failure : refused(replies.words));
      await pause(2, line.lost, cancelled);
    }
    answersUsed++;
  };
  const show = (sent: number): void =>
    onProgress({
      phase: 'sending',
      fraction: sent / (bytes.length || 1),
      secondsLeft: (bytes.length - sent) * SECONDS_PER_BYTE,
    });

  try {
    show(0);
    await waitForQuiet();
    await writePaced(
      line,
      new TextEncoder().encode(`sr\n${name}\n${bytes.length}\n${BLOCK_BYTES}\n`),
      cancelled,
    );
    await goAhead(SILENT);
    for (let sent = 0; sent < bytes.length; sent += BLOCK_BYTES) {
      const block = bytes.subarray(sent, sent + BLOCK_BYTES);
      await writePaced(line, block, cancelled);
      if (block.length === BLOCK_BYTES) await goAhead(STALLED);
      show(sent + block.length);
    }
    // One more says that the file is closed.
    await goAhead(STALLED);
  } finally {
    replies.close();
  }
}

/** Keeps a bounded account of what the board says during a transfer. */
class ReplyLog {
  heard = '';
  answers = 0;
  readonly close: () => void;

  constructor(line: ByteStream) {
    this.close = line.listen((bytes) => {
      const characters = Buffer.from(bytes).toString('latin1');
      this.answers += characters.split(GO_ON).length - 1;
      this.heard = (this.heard + characters).slice(-KEPT_CHARACTERS);
    });
  }

  /** What came after the last `!`, on one line and without control characters. */
  get words(): string {
    const rest = this.heard.slice(this.heard.lastIndexOf(GO_ON) + 1);
    return Buffer.from(rest, 'latin1')
      .toString()
      .replace(/[\p{Cc} ]+/gu, ' ')
      .trim();
  }

  forget(): void {
    this.heard = '';
    this.answers = 0;
  }
}
