import { TAC_DESIGNS } from '../../machines/tec7/tac/designs';
import { writeTecBinary } from '../../machines/tec7/tec/asm/binary';
import type { Revision } from '../../parts/board/setup';
import type { Program } from '../../parts/machine/machine';
import { text, type Text } from '../../parts/text/language';
import { Problem } from '../../parts/text/problem';

/** The two ways into a TeC: the TaC keys the program in, or the TeC's own ROM loader receives it. */
export const ROUTES = ['twrite', 'loader'] as const;
export type Route = (typeof ROUTES)[number];

const ESC = 0x1b;
const TWRITE_MARKER = Uint8Array.of(ESC, ...new TextEncoder().encode('TWRITE\r\n'));

const KEYSTROKE_SECONDS = 0.12;
/** Besides one a byte. Boards before design data 3.0 need only 9, but a board does not say which it is. */
const OTHER_KEYSTROKES = 15;
const ROM_START = 0xe0;
const LOADER_STACK = 0xdb;

const EMPTY = text(
  'the program is empty, so there is nothing to send',
  'プログラムが空なので、送るものがありません',
);
const TOO_LONG = text(
  'the program is too long: at most 255 bytes can be sent',
  'プログラムが長すぎます。送れるのは 255 バイトまでです',
);
const CAUGHT_BY_RELAY = text(
  "the board's relay would swallow part of this program, taking its byte 1BH for the start of TWRITE. Send it by TWRITE instead",
  'プログラム中の 1BH をボードが TWRITE の始まりと見なし、一部が届きません。TWRITE で送ってください',
);
const NO_TWRITE = text(
  'a board of revision v1-vga has no TWRITE. Send by the ROM loader instead',
  'リビジョン v1-vga のボードには TWRITE がありません。ROM ローダで送ってください',
);
const IN_ROM = text(
  'The bytes from E0H on lie in ROM, and cannot be loaded.',
  'E0H 番地以降は ROM なので、その部分は書き込まれません。',
);
const ON_STACK = text(
  "The byte at DBH will be overwritten by the loader's stack. TWRITE does not have this problem.",
  'DBH 番地の内容はローダのスタックで上書きされます。TWRITE ならこの問題はありません。',
);

export interface ProgramTransfer {
  /** All that goes down the line. */
  readonly bytes: Uint8Array;
  /** For how long afterwards the board is deaf. It never says when it has finished. */
  readonly keyingSeconds: number;
  readonly warnings: readonly Text[];
}

/** Checks a program before any of it is sent: after a bad transfer a board waits for ever. */
export function planTransfer(route: Route, program: Program, revision: Revision): ProgramTransfer {
  const hasRelay = !TAC_DESIGNS[revision].hasDisplay;
  if (route === 'twrite' && !hasRelay) throw new Problem(NO_TWRITE);
  const { length } = program.bytes;
  if (length === 0) throw new Problem(EMPTY);
  if (length > 255) throw new Problem(TOO_LONG);
  const file = writeTecBinary(program);
  const end = program.address + length;
  const warnings = end > ROM_START ? [IN_ROM] : [];
  if (route === 'twrite') {
    return {
      bytes: Uint8Array.of(...TWRITE_MARKER, ...file),
      keyingSeconds: (length + OTHER_KEYSTROKES) * KEYSTROKE_SECONDS,
      warnings,
    };
  }

  if (program.address <= LOADER_STACK && end > LOADER_STACK + 1) warnings.push(ON_STACK);
  // Bytes that the relay is still holding at the end come through only when another follows.
  return {
    bytes: hasRelay && heldByRelay(file) > 0 ? Uint8Array.of(...file, 0) : file,
    keyingSeconds: 0,
    warnings,
  };
}

/** Follows the relay's search for the marker. */
function heldByRelay(file: Uint8Array): number {
  let held = 0;
  for (const byte of file) {
    if (byte === ESC && held > 0) throw new Problem(CAUGHT_BY_RELAY);
    held = byte === TWRITE_MARKER[held] ? held + 1 : 0;
    if (held === TWRITE_MARKER.length) throw new Problem(CAUGHT_BY_RELAY);
  }
  return held;
}
