// What processes say to each other about the data folder: one line of JSON each way.
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { z } from 'zod';
import { explain } from '../../core/parts/text/problem';
import { errorCode } from '../files/errors';

const ANSWER_MS = 5000;
/** Reading a large folder as a card takes a while. */
const HAND_OVER_MS = 20_000;
const MESSAGE_BYTES = 64 * 1024;

const handOverSchema = z.object({ file: z.string().optional(), card: z.string().optional() });
/** What a second process was started with. The paths are absolute. */
export type HandOver = z.output<typeof handOverSchema>;

const questionSchema = z.object({ token: z.string(), handOver: handOverSchema.optional() });
const answerSchema = z.object({
  ready: z.boolean(),
  url: z.string().optional(),
  error: z.object({ en: z.string(), ja: z.string() }).optional(),
});
export type Answer = z.output<typeof answerSchema>;

/** The process that has the folder. */
export interface FolderOwner {
  /** Of `tec7 serve`. The desktop app has none. */
  readonly url?: string;
  readonly handOver: (wanted: HandOver) => Promise<void>;
}

/** There is no `owner` while this process is starting or closing. */
export async function answerRival(
  socket: Socket,
  token: string,
  owner: () => FolderOwner | undefined,
): Promise<void> {
  socket.unref().on('error', () => undefined);
  const question = questionSchema.safeParse(await readMessage(socket)).data;
  if (question?.token !== token) {
    socket.destroy();
    return;
  }
  const answer: Answer = { ready: owner() !== undefined, url: owner()?.url };
  try {
    if (question.handOver) await owner()?.handOver(question.handOver);
  } catch (error) {
    answer.error = explain(error);
  }
  socket.end(`${JSON.stringify(answer)}\n`);
}

/** `silent` is a process that lives but does not answer: one stopped with Ctrl+Z, say. */
export async function askOwner(
  { socket: path, token }: { socket: string; token: string },
  handOver?: HandOver,
): Promise<Answer | 'gone' | 'silent'> {
  if (path === '') return 'gone';
  const socket = connect(path).on('error', () => undefined);
  try {
    await once(socket, 'connect');
  } catch (error) {
    return ['ENOENT', 'ECONNREFUSED', 'ENOTSOCK'].includes(errorCode(error) ?? '') ? 'gone' : 'silent';
  }
  let timedOut = false;
  socket.setTimeout(handOver ? HAND_OVER_MS : ANSWER_MS, () => {
    timedOut = true;
    socket.destroy();
  });
  socket.write(`${JSON.stringify({ token, handOver })}\n`);
  const answer = answerSchema.safeParse(await readMessage(socket)).data;
  socket.destroy();
  // One that hangs up was ending just then, and the next look will find it gone.
  return answer ?? (timedOut ? 'silent' : { ready: false });
}

/** One line of JSON; nothing if the socket closes first, or sends anything else. */
function readMessage(socket: Socket): Promise<unknown> {
  let received = '';
  return new Promise((resolve) => {
    socket.on('close', () => resolve(undefined));
    socket.setEncoding('utf8').on('data', (piece: string) => {
      received += piece;
      if (!piece.includes('\n') && received.length <= MESSAGE_BYTES) return;
      try {
        resolve(JSON.parse(received));
      } catch {
        resolve(undefined);
      }
    });
  });
}
