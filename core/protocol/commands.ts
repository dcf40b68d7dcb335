import { z } from 'zod';
import { MACHINE_NAMES, PROCESSORS } from '../machines/names';
import type { NamedFile } from '../parts/asm/assembly';
import { BUTTONS, TOGGLES } from '../parts/board/controls';
import { JUMPERS, REVISIONS } from '../parts/board/setup';
import { SECTOR_BYTES } from '../parts/card/disk';
import type { SparseImage } from '../parts/card/sparse-image';
import type { CardItem } from '../parts/card/volume';
import type { Text } from '../parts/text/language';
import { LIMITS } from '../parts/text/limits';
import { notOneOf, validate } from '../parts/text/validate';
import { MOVES } from '../tools/debug/debugger';
import type { Verdict } from '../tools/grading/judge';
import type { Lesson } from '../tools/learn/lesson';
import { ROUTES } from '../tools/usb/program-transfer';
import { debugSetupSchema, watchedSchema } from './debugging';
import { draftSchema, sourceText } from './document';
import { TARGETS } from './events';
import { settingsSchema } from './settings';
import { SPEED_NAMES } from './speed';

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

const label = z.string().max(1024);
const word = z.int().min(0).max(0xffff);
const wide = z.int().min(0).max(0xffffffff);
const target = z.enum(TARGETS);
const source = z.strictObject({
  machine: z.enum(MACHINE_NAMES),
  name: label,
  text: sourceText,
  address: word,
});
const cardItems = z
  .array(z.strictObject({ path: label, bytes: bytes.optional() }))
  .max(LIMITS.cardCopyEntries);
const sectorNumber = z
  .int()
  .min(0)
  .max(LIMITS.cardImageBytes / SECTOR_BYTES);

/** A page never names a path. It sends a card's contents, or has the desktop app ask the user. */
const cardSource = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['none', 'demo', 'blank', 'chosenImage', 'chosenFolder', 'dropped']) }),
  z.strictObject({ kind: z.literal('files'), name: label, items: cardItems }),
  z.strictObject({
    kind: z.literal('image'),
    name: label,
    image: z.strictObject({
      sectorCount: sectorNumber.min(1),
      runs: z.array(z.strictObject({ sector: sectorNumber, bytes })),
    }),
  }),
]);

/** Everything a page can ask of the host. Both ends take their types from this one map. */
const COMMANDS = {
  toggle: z.strictObject({ name: z.enum(TOGGLES), up: z.boolean() }),
  /** `down` acts at once. The page times the repeats, so a late `up` can never add one. */
  button: z.strictObject({ name: z.enum(BUTTONS), motion: z.enum(['down', 'repeat', 'up']) }),
  /** All eight data switches at once. */
  switches: z.strictObject({ data: word.max(0xff) }),
  power: z.strictObject({ on: z.boolean() }),
  jumper: z.strictObject({ jumper: z.enum(JUMPERS) }),
  /** Puts a bare processor on the desk, or with `null` goes back to the board. */
  processor: z.strictObject({ name: z.enum(PROCESSORS).nullable() }),
  /** Input for that processor. */
  console: z.strictObject({ bytes }),
  /** A .mif file for Group22's data memory, which every later load starts from; `null` for none. */
  data: z.strictObject({ name: label, bytes }).nullable(),
  speed: z.strictObject({ speed: z.enum(SPEED_NAMES) }),
  serial: z.strictObject({ target, bytes }),
  /** Scan codes for the PS/2 port. */
  keys: z.strictObject({ codes: z.array(word.max(0xff)).max(256) }),
  boardSave: z.strictObject({}),
  boardOpen: z.strictObject({ name: label, bytes }),
  /** The jumper is moved to the machine's own position, or with `inDemo` to DEMO1, which has RAM for a tune. */
  load: source.extend({ start: z.boolean(), inDemo: z.boolean() }),
  documentOpen: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('contents'), name: label, bytes }),
    z.strictObject({ kind: z.literal('recent'), index: z.int().min(0) }),
    z.strictObject({ kind: z.enum(['chosen', 'dropped', 'again']) }),
  ]),
  documentKeep: draftSchema,
  documentSave: z.strictObject({ text: sourceText, elsewhere: z.boolean(), asUtf8: z.boolean() }),
  debugWatch: watchedSchema,
  debugSetup: debugSetupSchema,
  debug: z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('move'), move: z.enum(MOVES) }),
    z.strictObject({ type: z.enum(['zeroStopwatch', 'reset']) }),
    z.strictObject({ type: z.literal('runTo'), address: word }),
    /** To the previous stop, or to the step that last changed a byte. */
    z.strictObject({ type: z.literal('runBack'), toWriteOf: word.optional() }),
    z.strictObject({ type: z.literal('setRegister'), name: label, value: wide }),
    z.strictObject({ type: z.literal('setCell'), address: word, value: wide }),
    z.strictObject({ type: z.literal('setPin'), pin: word.max(7), level: word.max(0xff) }),
  ]),
  /** With `debug`, the case is then played again on the window's board. */
  caseRun: z.strictObject({ program: source, name: label, script: bytes, output: bytes, debug: z.boolean() }),
  lessonRead: z.strictObject({ name: label, bytes }),
  tuneRecord: z.strictObject({ table: z.array(word.max(0xff)).max(0x80) }),
  usbRefresh: z.strictObject({}),
  /** For these two, `null` closes the port. */
  usbConnect: z.strictObject({ path: label.nullable() }),
  usbShare: z.strictObject({ path: label.nullable() }),
  usbAim: z.strictObject({ target }),
  usbSend: z.strictObject({
    target,
    route: z.enum(ROUTES),
    revision: z.enum(REVISIONS),
    name: label,
    source: sourceText,
  }),
  usbCopy: z.strictObject({ target, name: label, bytes }),
  usbCancel: z.strictObject({}),
  cardInsert: cardSource,
  cardProtect: z.strictObject({ on: z.boolean() }),
  cardBrowse: z.strictObject({ path: label }),
  /** If the TaC is using the card, it is restarted. */
  cardEdit: z.strictObject({ put: cardItems, remove: z.array(label).max(LIMITS.cardCopyEntries) }),
  cardRead: z.strictObject({ path: label }),
  /** The desktop app asks where to, and writes it. Otherwise the page gets it as the result. */
  cardSave: z.strictObject({ what: z.enum(['image', 'changes']) }),
  settings: settingsSchema.partial().strict(),
};

export type CommandName = keyof typeof COMMANDS;
export type CommandArguments = { [Name in CommandName]: z.output<(typeof COMMANDS)[Name]> };

/** What the commands that give something back give. */
interface Results {
  boardSave: string;
  /** False if the user cancelled. */
  documentOpen: boolean;
  documentSave: { readonly download?: NamedFile; readonly unencodable?: Text };
  caseRun: Verdict;
  lessonRead: Lesson;
  /** A WAV file. */
  tuneRecord: Uint8Array;
  cardRead: CardItem[];
  cardSave: { readonly image?: SparseImage; readonly changes?: CardItem[] };
}
export type ResultOf<Name extends CommandName> = Name extends keyof Results ? Results[Name] : unknown;

const requestSchema = z.strictObject({ id: z.int(), name: z.string(), args: z.unknown() });

/** Answered by a `reply` event with the same `id`, once the command has taken effect. */
export type Request = z.output<typeof requestSchema>;

export function isRequest(message: unknown): message is Request {
  return requestSchema.safeParse(message).success;
}

export function parseCommandName(name: string): CommandName {
  if (!Object.hasOwn(COMMANDS, name)) throw notOneOf(name, Object.keys(COMMANDS));
  return name as CommandName;
}

export function parseArguments<Name extends CommandName>(name: Name, args: unknown): CommandArguments[Name] {
  return validate<unknown>(COMMANDS[name], args, name) as CommandArguments[Name];
}
