import { decodeText, detectUtf16 } from '../../core/parts/text/decode';
import { Problem, tooLarge } from '../../core/parts/text/problem';

const LF = 0x0a;
const CR = 0x0d;

/**
 * The lines of a stream as they arrive, in any encoding that `decodeText` knows. A line that is too long
 * or is not text comes as a `Problem`, and the lines after it are still read.
 */
export async function* readLines(
  stream: AsyncIterable<Buffer>,
  limit: number,
): AsyncGenerator<string | Problem> {
  let pieces: Buffer[] = [];
  let length = 0;
  let afterCr = false;

  const add = (piece: Buffer): void => {
    length += piece.length;
    if (length <= limit) pieces.push(piece);
  };
  const finish = (): string | Problem => {
    const line = length > limit ? tooLarge(limit) : decodeLine(Buffer.concat(pieces));
    pieces = [];
    length = 0;
    return line;
  };

  for await (const chunk of withoutUtf16(stream)) {
    let start = 0;
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i];
      if (byte === CR || byte === LF) {
        add(chunk.subarray(start, i));
        start = i + 1;
        if (byte === CR || !afterCr) yield finish();
      }
      afterCr = byte === CR;
    }
    add(chunk.subarray(start));
  }
  if (length > 0) yield finish();
}

function decodeLine(bytes: Buffer): string | Problem {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

/** Recodes UTF-16 as UTF-8. In every other encoding we read, the bytes of CR and LF mean only that. */
async function* withoutUtf16(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let recode = (chunk: Buffer): Buffer => chunk;
  for await (let chunk of stream) {
    if (head) {
      head = chunk = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      const encoding = detectUtf16(head);
      const decoder = new TextDecoder(encoding);
      if (encoding) recode = (bytes) => Buffer.from(decoder.decode(bytes, { stream: true }));
      head = undefined;
    }
    yield recode(chunk);
  }
  if (head) yield head;
}
