import { MACHINES } from '../../core/machines/catalog';
import { isProcessor, type ProcessorName } from '../../core/machines/names';
import { readDataFile } from '../../core/machines/program-file';
import { Board } from '../../core/machines/tec7/board';
import { readRomFile } from '../../core/machines/tec7/tac/rom-file';
import { TUNE_REGION } from '../../core/machines/tec7/tec/firmware';
import type { PlacedLine } from '../../core/parts/asm/assembly';
import { isDemo, type Jumper } from '../../core/parts/board/setup';
import type { Disk } from '../../core/parts/card/disk';
import { loadProgram, storeBytes, type Machine, type Program } from '../../core/parts/machine/machine';
import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { readProgram } from '../../host/files/read';
import { t, tell, tr } from '../language';
import type { MachineOptions } from '../machine-options';
import { readProgramArgument, type ProgramArgument } from '../program-input';
import { UsageError } from '../usage';

const NOTHING_TO_RUN = text(
  'the program is empty, so there is nothing to run',
  'プログラムが空なので、実行できません',
);

export interface StartOptions extends MachineOptions {
  readonly jumper?: Jumper;
  readonly data?: string;
  readonly wav?: string;
  readonly rom?: string;
  /** With a port it is always the whole board, so that the TeC is reached through the relay. */
  readonly port?: string;
}

/** What `tec7 run` runs: one computer, or the whole board from power-on. */
export interface StartedMachine {
  /** The computer whose serial line is brought out, and whose stopping ends the run. */
  readonly machine: Machine;
  /** Present when the TaC starts on its ROM. */
  readonly booting?: Board;
  readonly lines?: readonly PlacedLine[];
}

export function startMachine(
  path: string | undefined,
  options: StartOptions,
  card: Disk | undefined,
): StartedMachine {
  const { revision, port, rom } = options;
  const file =
    path === undefined
      ? undefined
      : readProgramArgument(path, isDemo(options.jumper ?? 'tec') ? { machine: 'tec', revision } : options);
  if (file?.program.bytes.length === 0) throw new Problem(NOTHING_TO_RUN).at(file.path);
  const data =
    options.data === undefined ? undefined : readDataFile(readProgram(options.data), file?.machine ?? 'tec');
  if (file && isProcessor(file.machine))
    return startProcessor(file.machine, file, data, { ...options, card });

  const usesTac = file ? file.machine === 'tac' : (card ?? rom) !== undefined;
  const jumper = options.jumper ?? (usesTac ? 'tac' : (file ?? port) && 'tec');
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
  insertCard(board, card);
  const { front, tec } = board;
  if (tune) storeBytes(tec.memory, tune);
  else if (file) load(file, board);
  const runsProgram = file !== undefined || isDemo(jumper);
  if (runsProgram) board.start();

  if (runsProgram && front !== tec) return { machine: board.asTac() };
  if (runsProgram && port === undefined) return { machine: board.asTec(), lines: file?.lines };
  board.boot();
  return { machine: board.asTac(), booting: board };
}

function startProcessor(
  name: ProcessorName,
  { program, lines }: ProgramArgument,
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
  loadProgram(machine, program);
  if (data) storeBytes(machine.memory, data);
  machine.cpu.start();
  return { machine, lines };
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
  if (dropped > 0) {
    tell(
      tr(
        `${path}: warning: ${dropped} bytes lie in ROM and were left out`,
        `${path}: 警告: ${dropped} バイトは ROM の番地にあるため書き込めません`,
      ),
    );
  }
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
