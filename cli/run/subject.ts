import { Board } from '../../core/board/board';
import { isDemo, type Jumper, type Revision } from '../../core/board/setup';
import type { Disk } from '../../core/card/disk';
import { loadProgram, MACHINES, type MachineName } from '../../core/machine/catalog';
import { storeBytes, type Machine } from '../../core/machine/machine';
import { readRomFile } from '../../core/tac/rom-file';
import { TUNE_REGION } from '../../core/tec/firmware';
import { Tec } from '../../core/tec/tec';
import { text } from '../../core/text/language';
import { Problem } from '../../core/text/problem';
import { readProgram } from '../../host/files';
import { t, tell, tr } from '../language';
import { readProgramArgument } from '../program-input';
import { UsageError } from '../usage';

export interface SubjectOptions {
  readonly jumper?: Jumper;
  readonly revision: Revision;
  readonly machine?: MachineName;
  readonly rom?: string;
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
  const { revision, rom } = options;
  const jumper = options.jumper ?? (path === undefined && (card ?? rom) !== undefined ? 'tac' : undefined);
  if (jumper !== undefined && isDemo(jumper)) return { machine: startOrgan(path, jumper, revision) };
  if (path !== undefined) return { machine: startProgram(path, options, card) };
  if (jumper === undefined) {
    throw new UsageError(
      tr(
        'give a FILE to run, a --card to boot, or --jumper demo2 for the tune',
        '実行するファイルか、--card か、--jumper demo2 を指定してください',
      ),
    );
  }

  const board = powerOn({ ...options, jumper }, card);
  board.boot();
  return { machine: board.asTac(), booting: board };
}

function powerOn(
  { jumper, revision, rom }: SubjectOptions & { jumper: Jumper },
  card: Disk | undefined,
): Board {
  const board = new Board(
    { revision, jumper },
    rom === undefined ? undefined : readRomFile(readProgram(rom)),
  );
  const told = new Set<string>();
  board.tac.card.insert(card);
  board.tac.card.onTrouble = (message): void => {
    if (!told.has(message.en)) tell(`tec7: ${t(message)}`);
    told.add(message.en);
  };
  return board;
}

function startProgram(path: string, options: SubjectOptions, card: Disk | undefined): Machine {
  const { machine: name, program } = readProgramArgument(path, options);
  const kind = MACHINES[name];
  const { jumper } = kind;
  if ((options.jumper ?? jumper) !== jumper) {
    throw new UsageError(
      tr(`${path} needs --jumper ${jumper}`, `${path} の実行には --jumper ${jumper} が必要です`),
    );
  }

  const machine =
    name === 'tac'
      ? powerOn({ ...options, jumper }, card).asTac()
      : kind.create({ revision: options.revision, jumper });
  const dropped = loadProgram(kind, machine, program);
  if (dropped > 0) {
    tell(
      tr(
        `${path}: warning: ${dropped} bytes lie in ROM and were left out`,
        `${path}: 警告: ${dropped} バイトは ROM の番地にあるため書き込めません`,
      ),
    );
  }
  machine.cpu.start();
  return machine;
}

function startOrgan(path: string | undefined, jumper: Jumper, revision: Revision): Machine {
  const tune =
    path === undefined ? undefined : readProgramArgument(path, { machine: 'tec', revision }).program;
  if (tune && (tune.address !== TUNE_REGION.address || tune.bytes.length > TUNE_REGION.size)) {
    throw new Problem(
      text('a tune must start at 00H and end by 7FH', '曲データは 00H 番地から 7FH 番地までに置いてください'),
    ).at(path ?? '');
  }
  const tec = new Tec({ revision, jumper }, tune);
  if (tune) storeBytes(tec.memory, tune);
  tec.cpu.start();
  return tec;
}
