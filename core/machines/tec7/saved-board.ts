import { z } from 'zod';
import { JUMPERS, REVISIONS } from '../../parts/board/setup';
import { isTree, restoreSnapshot, type State } from '../../parts/machine/snapshot';
import { checksum } from '../../parts/text/checksum';
import { bytesToHex, hexToBytes } from '../../parts/text/hex';
import { text } from '../../parts/text/language';
import { Problem } from '../../parts/text/problem';
import { StoredFormat } from '../../parts/text/stored-format';
import { validate } from '../../parts/text/validate';
import { Board } from './board';
import { SECTOR_MASK } from './tac/devices/card-controller';
import { ROM_BYTES } from './tac/devices/memory';

const DAMAGED = text('this saved board is damaged', '保存されたボードのデータが壊れています');

const boardSchema = z.object({
  revision: z.enum(REVISIONS),
  jumper: z.enum(JUMPERS),
  /** The TaC may be in the middle of its ROM's code, so the ROM is part of the state. */
  rom: z.string().max(2 * ROM_BYTES),
  /** A mark of the card's contents: an OS may go on using a card only if it is still the same. */
  cardMark: z.number().nullable(),
  state: z.unknown(),
});
const fileSchema = z.object({ checksum: z.number(), board: boardSchema });
const FORMAT = new StoredFormat('tec7-board', 2, fileSchema, [fromVersion1]);

export interface SavedBoard {
  readonly board: Board;
  readonly cardMark: number | null;
}

/**
 * The whole state tree, as JSON. A change to any part's `state`, or to the order in which a clock's alarms
 * are made, needs a new version here and a migration; a test opens a file of each version.
 */
export function saveBoard({ board, cardMark }: SavedBoard): string {
  const { revision, jumper } = board.setup;
  const cells = board.tac.memory.rom;
  const rom = bytesToHex(cells.subarray(0, cells.findLastIndex(Boolean) + 1));
  const contents = { revision, jumper, rom, cardMark, state: encode(board.state) };
  return FORMAT.write({ checksum: checksumOf(contents), board: contents });
}

export function openBoard(bytes: Uint8Array): SavedBoard {
  const stored = FORMAT.read(bytes);
  if (stored.checksum !== checksumOf(stored.board)) throw new Problem(DAMAGED);
  const { revision, jumper, rom, cardMark, state } = stored.board;
  const board = new Board({ revision, jumper }, { rom: hexToBytes(rom) });
  restoreSnapshot(board.state, decode(state, board.state) as State);
  return { board, cardMark };
}

/** Its card controller latched nothing, and its PS/2 port had no shift register. */
function fromVersion1(stored: unknown): z.output<typeof fileSchema> {
  const { checksum: sum, board } = validate(fileSchema, stored);
  if (sum !== checksumOf(board)) throw new Problem(DAMAGED);
  const card = z.looseObject({ buffer: z.int(), sectorHigh: z.int(), sectorLow: z.int() });
  const { tac, ...others } = validate(
    z.looseObject({ tac: z.looseObject({ card, keyboard: z.looseObject({}).optional() }) }),
    board.state,
  );

  const { buffer, sectorHigh, sectorLow } = tac.card;
  tac.card.latched = { buffer, sector: ((sectorHigh << 16) | sectorLow) & SECTOR_MASK };
  if (tac.keyboard) tac.keyboard.shifterFreeAt = 0;
  const migrated = { ...board, state: { ...others, tac } };
  return { checksum: checksumOf(migrated), board: migrated };
}

function checksumOf(contents: z.output<typeof boardSchema>): number {
  return checksum(new TextEncoder().encode(JSON.stringify(contents)));
}

/** Bytes become hexadecimal, and the infinities, which JSON lacks, become their names. */
function encode(value: unknown): unknown {
  if (value instanceof Uint8Array) return bytesToHex(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return Array.from(value as ArrayLike<unknown>, encode);
  if (isTree(value))
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, encode(part)]));
  return value === Infinity || value === -Infinity ? String(value) : value;
}

/** `model` is the same place in a fresh board, and says what the stored value must be like. */
function decode(stored: unknown, model: unknown): unknown {
  if (model instanceof Uint8Array && typeof stored === 'string' && stored.length === 2 * model.length)
    return hexToBytes(stored);
  if (isTree(model) && isTree(stored))
    return Object.fromEntries(Object.entries(model).map(([key, part]) => [key, decode(stored[key], part)]));
  // Queues start out empty and have any length. Every other list has a fixed one.
  const length =
    Array.isArray(model) || ArrayBuffer.isView(model) ? (model as ArrayLike<unknown>).length : undefined;
  if (Array.isArray(stored) && (length === 0 || length === stored.length))
    return stored.map((item) => decode(item, 0));
  if (typeof model === 'number' && (stored === 'Infinity' || stored === '-Infinity')) return Number(stored);
  if (
    model === null
      ? stored === null || typeof stored === 'string'
      : typeof model !== 'object' && typeof stored === typeof model
  )
    return stored;
  throw new Problem(DAMAGED);
}
