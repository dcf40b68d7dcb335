import { MACHINES } from '../../core/machines/catalog';
import { EXE_EXTENSION, extensionOf } from '../../core/machines/languages';
import { BOARD_MACHINES, isProcessor, type MachineName, type ProcessorName } from '../../core/machines/names';
import { readDataFile, readExeFile } from '../../core/machines/program-file';
import { Board } from '../../core/machines/tec7/board';
import { commandName } from '../../core/machines/tec7/kernel/command-name';
import { withKernel } from '../../core/machines/tec7/kernel/launch';
import { readRomFile } from '../../core/machines/tec7/tac/rom-file';
import { TUNE_REGION } from '../../core/machines/tec7/tec/firmware';
import type { PlacedLine } from '../../core/parts/asm/assembly';
import { isDemo, type Jumper } from '../../core/parts/board/setup';
import { cardWith } from '../../core/parts/card/contents';
import type { Disk } from '../../core/parts/card/disk';
import {
  leftOutOfRom,
  loadProgram,
  storeBytes,
  type Machine,
  type Program,
} from '../../core/parts/machine/machine';
import { text } from '../../core/parts/text/language';
import { Problem, within } from '../../core/parts/text/problem';
import { warningAt } from '../../core/parts/text/warning';
import { readHeader } from '../../host/files/headers';
import { readProgram } from '../../host/files/read';
import { t, tell, tr, warn } from '../language';
import type { MachineOptions } from '../machine-options';
import { readProgramArgument, type ProgramArgument } from '../program-input';
import { isTune } from '../tune-input';
import { ignoredWithout, UsageError } from '../usage';

const NOTHING_TO_RUN = text(
  'the program is empty, so there is nothing to run',
  'プログラムが空なので、実行できません',
);
const ORGAN_IS_TEC = text(
  'this is ignored, since the organ is always the TeC',
  '電子オルゴールは必ず TeC で動くので、無視します',
);

export interface StartOptions extends MachineOptions {
  readonly jumper?: Jumper;
  readonly data?: string;
  readonly wav?: string;
  readonly rom?: string;
  /** With a port it is always the whole board, so that the TeC is reached through the relay. */
  readonly port?: string;
  /** For a program that runs under our kernel. */
  readonly args?: readonly string[];
  /** C-- is then built plain, which is the code that the checks know. */
  readonly check?: boolean;
}

/** What `tec7 run` runs: one computer, or the whole board from power-on. */
export interface StartedMachine {
  /** The computer whose serial line is brought out, and whose stopping ends the run. */
  readonly machine: Machine;
  /** All the computers that take part. */
  readonly names: readonly MachineName[];
  /** Present when the TaC starts on its ROM. */
  readonly booting?: Board;
  /** The program runs under our kernel. */
  readonly hosted?: boolean;
  readonly lines?: readonly PlacedLine[];
  /** The program, and the computer that runs it. A tune is not a program. */
  readonly checked?: { readonly machine: Machine; readonly file: ProgramArgument };
}

export function startMachine(
  paths: readonly string[],
  options: StartOptions,
  card: Disk | undefined,
): StartedMachine {
  const { revision, port, rom } = options;
  const givenJumper = options.jumper ?? (paths.some(isTune) ? 'demo1' : undefined);
  const file = readFiles(paths, givenJumper, options);
  if (file?.program.bytes.length === 0) throw new Problem(NOTHING_TO_RUN).at(file.path);
  const data =
    options.data === undefined
      ? undefined
      : readDataFile(readProgram(options.data), file?.machine ?? 'tec', warn);
  if (file && isProcessor(file.machine))
    return startProcessor(file.machine, file, data, { ...options, card });

  const usesTac = file ? file.machine === 'tac' : (card ?? rom) !== undefined;
  const jumper = givenJumper ?? (usesTac ? 'tac' : (file ?? port) && 'tec');
  if (!jumper) {
    throw new UsageError(
      tr(
        'give a FILE to run, a --card to boot, or --jumper demo2 for the tune',
        '実行するファイルか、--card か、--jumper demo2 を指定してください',
      ),
    );
  }

  const tune = isDemo(jumper) ? checkTune(file) : undefined;
  const board = new Board(
    { revision, jumper },
    { tune, rom: rom === undefined ? undefined : readRomFile(readProgram(rom), revision) },
  );
  if (file?.exe) return startHosted(board, file, file.exe, options.args ?? [], card);
  insertCard(board, card);
  const { front, tec } = board;
  if (tune) storeBytes(tec.memory, tune);
  else if (file) load(file, board);
  const runsProgram = file !== undefined || isDemo(jumper);
  if (runsProgram) board.start();

  const checked = file && !isDemo(jumper) ? { machine: front, file } : undefined;
  if (runsProgram && front !== tec) return { machine: board.asTac(), names: ['tac'], checked };
  if (runsProgram && port === undefined)
    return { machine: board.asTec(), names: ['tec'], lines: file?.lines, checked };
  board.boot();
  return { machine: board.asTac(), names: BOARD_MACHINES, booting: board, checked };
}

function readFiles(
  paths: readonly string[],
  jumper: Jumper | undefined,
  options: StartOptions,
): ProgramArgument | undefined {
  const { machine, revision } = options;
  if (paths.length === 0) {
    if (machine) warn(warningAt('--machine', ignoredWithout('FILE')));
    return undefined;
  }
  if (jumper && isDemo(jumper)) {
    if (machine && machine !== 'tec') warn(warningAt('--machine', ORGAN_IS_TEC));
    return readProgramArgument(paths, { machine: 'tec', revision });
  }
  if (paths.some((path) => extensionOf(path) === EXE_EXTENSION)) return readExe(paths, machine);
  if (!paths.some(isTune))
    return readProgramArgument(paths, { ...options, readHeader, plain: options.check });
  throw new UsageError(
    tr('a tune is played with --jumper demo1 or demo2', '曲の演奏には --jumper demo1 か demo2 を使います'),
  );
}

function readExe([path, another]: readonly string[], machine: MachineName = 'tac'): ProgramArgument {
  if (another !== undefined) {
    throw new UsageError(
      tr(
        'an .exe file runs alone. Put -- before its arguments',
        '.exe は 1 つだけ指定します。プログラムの引数は -- の後に書いてください',
      ),
    );
  }
  if (machine !== 'tac')
    throw new UsageError(tr('only the TaC runs an .exe file', '.exe を実行できるのは TaC だけです'));
  return { path, machine, ...readExeFile(readProgram(path)) };
}

function startHosted(
  board: Board,
  file: ProgramArgument,
  exe: Uint8Array,
  args: readonly string[],
  card: Disk = cardWith([]),
): StartedMachine {
  const { path, lines } = file;
  // At a keyboard Ctrl+C ends the command itself, and in a pipe it is data.
  const launch = { revision: board.setup.revision, argv: [commandName(path), ...args], ignoresCtrlC: true };
  load({ ...file, program: within(path, () => withKernel(exe, launch)) }, board);
  insertCard(board, card);
  board.start();
  const machine = board.asTac();
  return { machine, names: ['tac'], hosted: true, lines, checked: { machine, file } };
}

function startProcessor(
  name: ProcessorName,
  file: ProgramArgument,
  data: Program | undefined,
  { revision, comet, jumper, rom, port, wav, card }: StartOptions & { card: Disk | undefined },
): StartedMachine {
  if ((jumper ?? rom ?? port ?? wav ?? card) !== undefined) {
    throw new UsageError(
      tr(
        '--jumper, --card, --rom, --port and --wav are for the TeC7 only',
        '--jumper、--card、--rom、--port、--wav は TeC7 でだけ使えます',
      ),
    );
  }
  const machine = MACHINES[name].create({ revision, comet });
  loadProgram(machine, file.program);
  if (data) storeBytes(machine.memory, data);
  machine.cpu.start();
  return { machine, names: [name], lines: file.lines, checked: { machine, file } };
}

function insertCard({ tac }: Board, card: Disk | undefined): void {
  const told = new Set<string>();
  tac.card.insert(card);
  tac.card.onTrouble = (message): void => {
    if (!told.has(message.en)) tell(`tec7: ${t(message)}`);
    told.add(message.en);
  };
}

function load({ path, machine, program }: ProgramArgument, { front, setup }: Board): void {
  if (setup.jumper !== machine) {
    throw new UsageError(
      tr(`${path} needs --jumper ${machine}`, `${path} の実行には --jumper ${machine} が必要です`),
    );
  }
  const dropped = loadProgram(front, program);
  if (dropped > 0) warn(warningAt(path, leftOutOfRom(dropped)));
}

function checkTune(file: ProgramArgument | undefined): Program | undefined {
  if (
    !file ||
    (file.program.address === TUNE_REGION.address && file.program.bytes.length <= TUNE_REGION.size)
  )
    return file?.program;
  throw new Problem(
    text('a tune must start at 00H and end by 7FH', '曲データは 00H 番地から 7FH 番地までに置いてください'),
  ).at(file.path);
}
