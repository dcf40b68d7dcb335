import { Board } from '../../core/board/board';
import { isDemo, type Jumper, type Revision } from '../../core/board/setup';
import type { Disk } from '../../core/card/disk';
import { loadProgram, MACHINES } from '../../core/machine/catalog';
import type { MachineName } from '../../core/machine/names';
import { storeBytes, type Machine, type Program } from '../../core/machine/machine';
import { readRomFile } from '../../core/tac/rom-file';
import { TUNE_REGION } from '../../core/tec/firmware';
import { text } from '../../core/text/language';
import { Problem } from '../../core/text/problem';
import { readProgram } from '../../host/files';
import { t, tell, tr } from '../language';
import { readProgramArgument, type ProgramArgument } from '../program-input';
import { UsageError } from '../usage';

export interface SubjectOptions {
  readonly jumper?: Jumper;
  readonly revision: Revision;
  readonly machine?: MachineName;
  readonly rom?: string;
  /** With a port it is always the whole board, so that the TeC is reached through the relay. */
  readonly port?: string;
}

/** What `tec7 run` runs: one computer, or the whole board from power-on. */
export interface Subject {
  /** The computer whose serial line is brought out, and whose stopping ends the run. */
  readonly machine: Machine;
  /** Present when the TaC starts on its ROM. */
  readonly booting?: Board;
}

export function startSubject(
  path: string | undefined,
  options: SubjectOptions,
  card: Disk | undefined,
): Subject {
  const { revision, port, rom } = options;
  const file =
    path === undefined
      ? undefined
      : readProgramArgument(path, isDemo(options.jumper ?? 'tec') ? { machine: 'tec', revision } : options);
  const jumper =
    options.jumper ??
    (file ? MACHINES[file.machine].jumper : (card ?? rom) !== undefined ? 'tac' : port && 'tec');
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
  if (runsProgram && port === undefined) return { machine: board.asTec() };
  board.boot();
  return { machine: board.asTac(), booting: board };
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
  const kind = MACHINES[machine];
  if (setup.jumper !== kind.jumper) {
    throw new UsageError(
      tr(`${path} needs --jumper ${kind.jumper}`, `${path} の実行には --jumper ${kind.jumper} が必要です`),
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
