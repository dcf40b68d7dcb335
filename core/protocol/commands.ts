import { z } from 'zod';
import { PROCESSORS } from '../machines/names';
import type { Diagnostic } from '../parts/asm/diagnostics';
import { BUTTONS, TOGGLES } from '../parts/board/controls';
import { JUMPERS, type Revision, REVISIONS } from '../parts/board/setup';
import { SECTOR_BYTES } from '../parts/card/disk';
import type { SparseImage } from '../parts/card/sparse-image';
import type { CardItem } from '../parts/card/volume';
import { LIMITS } from '../parts/text/limits';
import { notOneOf, validate } from '../parts/text/validate';
import { MOVES } from '../tools/debug/debugger';
import { STATEMENT_STEPS } from '../tools/source-debug/statement-steps';
import {
  exerciseIdSchema,
  exerciseSchema,
  type ExerciseSet,
  exerciseSetSchema,
  scoreSchema,
} from '../tools/exercises/exercise-set';
import type { Check } from '../tools/exercises/trial';
import type { Verdict } from '../tools/grading/judge';
import { questionSchema } from '../tools/learn/drills';
import type { Lesson } from '../tools/learn/lesson';
import { taskSchema } from '../tools/learn/task';
import type { ClassMarks } from '../tools/marking/class-marks';
import { tuneSchema } from '../tools/organ/tune';
import type { VariableView } from '../tools/source-debug/variables';
import { PROBES, REPLIES } from '../tools/usb/probe-view';
import { ROUTES } from '../tools/usb/program-transfer';
import type { Call } from './call';
import { machineStopSchema, stopListSchema, watchedSchema } from './debugging';
import { BOARD_KINDS } from './events';
import { answersSchema, exerciseKeySchema, setEditSchema, setsSchema } from './exercises';
import { sentFileSchema } from './marking';
import { lessonProgressSchema, practiceSchema } from './progress';
import { settingsSchema } from './settings';
import { SPEED_NAMES } from './speed';
import { editSchema, type SaveResult, sourceProgramSchema, sourceText, uniqueId } from './workspace';

/** What a command takes, as a schema because it comes from a page, and the type of what it gives back. */
class Command<Arguments, Result = unknown> {
  declare readonly result: Result;

  constructor(readonly schema: z.ZodType<Arguments>) {}

  gives<Given>(): Command<Arguments, Given> {
    return new Command(this.schema);
  }
}

function takes<Shape extends z.ZodRawShape>(shape: Shape): Command<z.output<z.ZodObject<Shape>>> {
  return new Command(z.strictObject(shape));
}

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const label = z.string().max(1024);
const byte = z.int().min(0).max(0xff);
const word = z.int().min(0).max(0xffff);
const wide = z.int().min(0).max(0xffffffff);
const target = z.enum(BOARD_KINDS);
const revision = z.enum(REVISIONS);
const file = { name: label, bytes };
const cardItems = z
  .array(z.strictObject({ path: label, bytes: bytes.optional() }))
  .max(LIMITS.cardCopyEntries);
const sectorNumber = z
  .int()
  .min(0)
  .max(LIMITS.cardImageBytes / SECTOR_BYTES);

/** A page never names a path. It sends a card's contents, or has the desktop app ask the user. */
const cardSource = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['none', 'demo', 'blank', 'chosenImage', 'chosenFolder', 'offered']) }),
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

const documentSource = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('contents'), ...file }),
  /** The student's own text for a problem, or failing that `start`. */
  z.strictObject({ kind: z.literal('answer'), key: exerciseKeySchema, name: label, start: sourceText }),
  z.strictObject({ kind: z.literal('recent'), index: z.int().min(0) }),
  z.strictObject({ kind: z.literal('inFolder'), name: label }),
  /** One of a document's `headers`. */
  z.strictObject({ kind: z.literal('header'), of: uniqueId, name: label }),
  z.strictObject({ kind: z.enum(['chosen', 'offered']) }),
]);

const folderSource = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('contents'),
    name: label,
    files: z.array(z.strictObject(file)).max(LIMITS.cardCopyEntries),
  }),
  z.strictObject({ kind: z.enum(['chosen', 'offered']) }),
]);

/** Everything a page can ask of the host. Each is named for the service and the method that carry it out. */
const COMMANDS = {
  'board.toggle': takes({ name: z.enum(TOGGLES), up: z.boolean() }),
  /** `down` acts at once. The page times the repeats, so a late `up` can never add one. */
  'board.button': takes({ name: z.enum(BUTTONS), motion: z.enum(['down', 'repeat', 'up']) }),
  /** All eight data switches at once. */
  'board.switches': takes({ data: byte }),
  'board.power': takes({ on: z.boolean() }),
  'board.moveJumper': takes({ jumper: z.enum(JUMPERS) }),
  /** Scan codes for the PS/2 port. */
  'board.keys': takes({ codes: z.array(byte).max(256) }),
  'board.save': takes({}).gives<string>(),

  /** Shows a bare processor in the board's place, or with `null` the board again. */
  'processor.choose': takes({ name: z.enum(PROCESSORS).nullable() }),
  'processor.type': takes({ bytes }),
  /** A .mif file for a data memory, which every later load starts from. */
  'processor.useData': takes({ file: z.strictObject(file).nullable() }),

  'emulator.setSpeed': takes({ speed: z.enum(SPEED_NAMES) }),
  'emulator.openBoard': takes(file).gives<Revision>(),

  /**
   * The jumper is moved to the machine's own position, or with `inDemo` to DEMO1, which has RAM for a tune.
   * `typedArguments` is for a program that needs an operating system: what would follow its name at a prompt.
   */
  'loader.load': takes({
    program: sourceProgramSchema,
    start: z.boolean(),
    inDemo: z.boolean(),
    typedArguments: label.optional(),
  }),
  /** With `debug`, the case is then played again on the window's machine. */
  'loader.runCase': takes({
    program: sourceProgramSchema,
    name: label,
    script: bytes,
    output: bytes,
    seconds: exerciseSchema.shape.seconds.unwrap().optional(),
    debug: z.boolean(),
  }).gives<Verdict>(),

  'debugger.watch': new Command(watchedSchema),
  'debugger.move': takes({ move: z.enum(MOVES) }),
  'debugger.runTo': takes({ address: word }),
  'debugger.stepStatement': takes({
    step: z.enum(STATEMENT_STEPS),
    backwards: z.boolean(),
    everywhere: z.boolean(),
  }),
  'debugger.runToLine': takes({ file: z.string(), line: z.int().min(1) }),
  /** Of a file that the running software was built from. */
  'debugger.sourceText': takes({ file: z.string() }).gives<string | null>(),
  /** Of an expression that stands at a place in such a file. */
  'debugger.valueAt': takes({
    expression: z.string().max(LIMITS.conditionCharacters),
    file: z.string(),
    line: z.int().min(1),
    start: z.int().min(0),
    frame: z.int().min(0),
  }).gives<VariableView | null>(),
  /** To the previous stop, or to the step that last changed a byte or a word. */
  'debugger.runBack': takes({
    toWriteOf: word.optional(),
    cells: z.int().min(1).max(2).optional(),
    name: label.optional(),
  }),
  /** To when the CPU had worked for so many states. */
  'debugger.goBackTo': takes({ states: z.int().min(0) }),
  'debugger.reset': takes({}),
  'debugger.zeroStopwatch': takes({}),
  'debugger.setRegister': takes({ name: label, value: wide }),
  'debugger.setCell': takes({ address: word, value: wide }),
  'debugger.setPin': takes({ pin: byte.max(7), level: byte }),

  /** Plays a step on the board, and then puts the board back. With `null`, puts it back now. */
  'tutor.demonstrate': takes({ task: taskSchema.nullable() }),
  /** Does these steps at once, to begin a lesson in its middle. */
  'tutor.skip': takes({ tasks: z.array(taskSchema).max(LIMITS.lessonSteps) }),
  /** Each takes a slip's id. */
  'tutor.goBack': takes({ id: z.int() }),
  'tutor.dismiss': takes({ id: z.int() }),

  'stops.put': new Command(machineStopSchema),
  'stops.remove': new Command(machineStopSchema),
  'stops.change': new Command(stopListSchema.omit({ stops: true }).partial()),

  'card.protect': takes({ on: z.boolean() }),
  'card.browse': takes({ path: label }),
  'card.read': takes({ path: label }).gives<CardItem[]>(),
  /** If the TaC is using the card, it is restarted. */
  'card.edit': takes({ put: cardItems, remove: z.array(label).max(LIMITS.cardCopyEntries) }),
  /** `discard` is the version of the present card that the user has given up. Any other unsaved one is set aside. */
  'cardFiles.insert': takes({ source: cardSource, discard: label.optional() }),
  /** The desktop app asks where to, and writes it. Otherwise the page gets it as the result. */
  'cardFiles.save': takes({ what: z.enum(['image', 'changes']) }).gives<{
    readonly image?: SparseImage;
    readonly changes?: CardItem[];
  }>(),

  /** These two give the id of the document to show, or `null` if the user cancelled. */
  'workspace.open': new Command(documentSource).gives<string | null>(),
  'workspace.openFolder': new Command(folderSource).gives<string | null>(),
  'workspace.refreshFolder': takes({}),
  'workspace.closeFolder': takes({}),
  /** Builds the open folder's project and boots it. Gives the errors that kept it from that. */
  'workspace.runProject': takes({ start: z.boolean() }).gives<readonly Diagnostic[]>(),
  'workspace.select': takes({ id: uniqueId }),
  /** Says which document took the text, and whether that has reached the disk. */
  'workspace.edit': new Command(editSchema).gives<{ readonly id: string; readonly stored: boolean }>(),
  /** `overwrite` is the conflict that the user has chosen to save over. */
  'workspace.save': takes({
    id: uniqueId,
    elsewhere: z.boolean(),
    asUtf8: z.boolean(),
    overwrite: z.number().nullable(),
  }).gives<SaveResult>(),
  /** For these two, `discard` is the version that the user has given up. They give false if edits would be lost. */
  'workspace.reload': takes({ id: uniqueId, discard: uniqueId }).gives<boolean>(),
  'workspace.close': takes({ id: uniqueId, discard: uniqueId.nullable() }).gives<boolean>(),
  'workspace.link': takes({ id: uniqueId, other: uniqueId, linked: z.boolean() }),
  /** Links whichever files, open or in the folder, define the labels that are missing. Gives how many. */
  'workspace.linkNeeded': takes({ id: uniqueId }).gives<number>(),

  'progress.reach': new Command(lessonProgressSchema),
  'progress.practise': new Command(practiceSchema),
  'progress.answer': takes({ question: questionSchema, right: z.boolean() }),
  'exercises.check': takes({ exercise: exerciseSchema, revision, source: sourceText }).gives<Check>(),
  /** What has been keyed in at the TeC's panel, as a source. */
  'exercises.keyedSource': takes({}).gives<string>(),
  'exercises.modelOutputs': takes({ exercise: exerciseSchema, revision }).gives<string[]>(),
  /** Checks a teacher's set, and works out each par. */
  'exercises.finish': takes({ set: exerciseSetSchema }).gives<ExerciseSet>(),
  'answers.pass': takes({ key: exerciseKeySchema, source: sourceText, score: scoreSchema }),
  'answers.sign': new Command(answersSchema.pick({ student: true })),
  'sets.read': takes(file).gives<ExerciseSet>(),
  'sets.add': takes({ set: exerciseSetSchema, list: setsSchema.keyof() }),
  'sets.edit': new Command(setEditSchema),
  'sets.remove': takes({ id: exerciseIdSchema, list: setsSchema.keyof() }),

  'tunes.edit': takes({ tune: tuneSchema, replaces: tuneSchema.nullable() }),
  'tunes.remove': takes({ tune: tuneSchema }),
  'lessons.read': takes(file).gives<Lesson>(),
  /** Gives a WAV file. */
  'tunes.record': takes({ table: z.array(byte).max(0x80) }).gives<Uint8Array>(),
  'settings.change': new Command(settingsSchema.partial().strict()),

  /** Gives `null` if it is cancelled, or if the page starts another. */
  'marking.start': takes({
    set: exerciseSetSchema,
    files: z.array(sentFileSchema).max(LIMITS.gradedFiles),
  }).gives<ClassMarks | null>(),
  'marking.cancel': takes({}),

  'usb.refresh': takes({}),
  /** For these two, `null` closes the port. */
  'usb.connect': takes({ path: label.nullable() }),
  'usb.share': takes({ path: label.nullable() }),
  'usb.aim': takes({ target }),
  'usb.type': takes({ target, bytes }),
  'usb.send': takes({
    target,
    route: z.enum(ROUTES),
    revision,
    name: label,
    source: sourceText,
  }),
  'usb.copy': takes({ target, ...file }),
  'usb.cancel': takes({}),
  /** Resolves when the probe has ended. */
  'usb.probe': takes({ name: z.enum(PROBES), target }),
  'usb.reply': takes({ id: z.number().int(), reply: z.enum(REPLIES) }),
  /** Cancels a probe that is under way, and clears its view. */
  'usb.closeProbe': takes({}),
};

export type CommandName = keyof typeof COMMANDS;
export type Args<Name extends CommandName> = z.output<(typeof COMMANDS)[Name]['schema']>;
export type ResultOf<Name extends CommandName> = (typeof COMMANDS)[Name]['result'];

/** Tells the connected pages apart. */
export type PageId = number;

export type ServiceName = CommandName extends `${infer Prefix}.${string}` ? Prefix : never;

/** What the class behind the commands `Prefix.…` must implement. */
export type Service<Prefix extends ServiceName> = {
  [Name in CommandName as Name extends `${Prefix}.${infer Method}` ? Method : never]: (
    args: Args<Name>,
    page: PageId,
  ) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

const requestSchema = z.strictObject({ id: z.int(), name: z.string(), args: z.unknown() });

/** Answered by a `reply` event with the same `id`, once the command has taken effect. */
export type Request = z.output<typeof requestSchema>;

export function isRequest(message: unknown): message is Request {
  return requestSchema.safeParse(message).success;
}

/** Throws a `Problem` unless this is a command with the right arguments. */
export function parseCall({ name, args }: Request, page: PageId): Call {
  if (!Object.hasOwn(COMMANDS, name)) throw notOneOf(name, Object.keys(COMMANDS));
  return { name, args: validate<unknown>(COMMANDS[name as CommandName].schema, args, name), page };
}
