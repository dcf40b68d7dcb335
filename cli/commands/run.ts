import { InvalidArgumentError, type Command } from 'commander';
import { JUMPERS } from '../../core/parts/board/setup';
import { readGeometry } from '../../core/parts/card/geometry';
import { boardIoOf, type Machine } from '../../core/parts/machine/machine';
import { Synthesizer } from '../../core/parts/sound/synthesizer';
import { WavRecorder } from '../../core/parts/sound/wav';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem, within } from '../../core/parts/text/problem';
import { warningsAt, withoutRepeats } from '../../core/parts/text/warning';
import { explainFault } from '../../core/tools/debug/fault';
import { Card } from '../../host/card/card';
import { isSameFile } from '../../host/files/read';
import { checkWritable, writeAtomically } from '../../host/files/write';
import { SerialLine } from '../../host/usb/serial-line';
import { tell, tr, warn } from '../language';
import { tellUnusedOptions, withMachineOptions } from '../machine-options';
import { keepChanges, openCard, type CardOptions } from '../run/card';
import { HeadlessRun, type RunPlan } from '../run/headless-run';
import { reportEnding, splitOperands } from '../run/hosted';
import { consolePeer, portPeer } from '../run/serial-peer';
import { warnOfSlips } from '../run/slip-warnings';
import { startMachine, type StartOptions } from '../run/start-machine';
import { choice, examples, UsageError } from '../usage';

interface Options extends StartOptions, CardOptions {
  readonly seconds?: number;
  readonly speed?: 'real' | 'max';
}

export function addRun(program: Command): void {
  withMachineOptions(program.command('run'))
    .description(
      tr(
        'run a program, with its serial port on standard input and output',
        'プログラムを実行する（シリアル入出力は標準入出力）',
      ),
    )
    .argument(
      '[FILE...]',
      tr(
        'a source, .bin, .exe, .mif or .tune file, or sources to link; with a demo jumper, the tune. The arguments of a .cmm or .exe program follow --',
        'ソース（複数ならリンク）、.bin、.exe、.mif、.tune。DEMO モードでは曲データ。.cmm と .exe の引数は -- の後に書く',
      ),
    )
    .option(
      '--check',
      tr("warn of beginners' slips as they happen", 'よくある間違いを、実行しながら警告する'),
    )
    .addOption(choice('--jumper <J>', tr('the mode jumper', 'モードのジャンパ'), JUMPERS))
    .option(
      '--card <PATH>',
      tr('a card image, a folder, or "demo"', 'カードのイメージかフォルダ、または demo'),
    )
    .option('--write-protect', tr('refuse writes to the card', 'カードを書き込み禁止にする'))
    .option(
      '--save-card <OUT>',
      tr(
        'afterwards, save a folder or the demo card as an image',
        '終了時に、フォルダやデモのカードをイメージに保存する',
      ),
    )
    .option(
      '--force',
      tr(
        'let --save-card replace a file that is no card image',
        'カードのイメージでないファイルも --save-card で上書きする',
      ),
    )
    .option(
      '--port <PATH>',
      tr(
        'be a board on this serial port, for other tools to talk to',
        'このシリアルポートで、実機の代わりとして動く',
      ),
    )
    .option(
      '--data <FILE>',
      tr('Group22: a .mif file for the data memory', 'Group22: データメモリに入れる .mif ファイル'),
    )
    .option('--rom <FILE>', tr("the TaC's ROM, in place of our IPL", 'IPL の代わりに使う TaC の ROM'))
    .option(
      '--seconds <S>',
      tr('stop after this much board time', 'ボードの時間でこの秒数たったら止める'),
      parseSeconds,
    )
    .addOption(
      choice('--speed <S>', tr('real time, or as fast as possible', '実機と同じ速さか、最高速か'), [
        'real',
        'max',
      ]),
    )
    .option('--wav <OUT>', tr('record the speaker', 'スピーカの音を録音する'))
    .addHelpText(
      'after',
      examples(
        'tec7 run hello.t7',
        'tec7 run sum.t7 --check',
        'tec7 run main.cas lib.cas',
        'tec7 run count.cmm --card files -- notes.txt',
        'tec7 run sakura.tune --wav sakura.wav',
        'tec7 run --jumper tac --card demo',
        'echo 5 | tec7 run factorial.simple',
        'echo hi | tec7 run echo.t7 --seconds 1',
        'tec7 run --jumper demo2 --seconds 10 --wav demo.wav',
      ),
    )
    .action(run);
}

function parseSeconds(value: string): number {
  const seconds = Number(value);
  if (value.trim() !== '' && seconds >= 0 && Number.isFinite(seconds)) return seconds;
  throw new InvalidArgumentError(
    tr('Give a number of seconds, like 2.5.', '2.5 のように秒数を指定してください。'),
  );
}

async function run(operands: string[], options: Options, command: Command): Promise<void> {
  const { paths, args } = splitOperands(operands);
  const { wav, port, seconds = Infinity, speed } = options;
  if (
    wav !== undefined &&
    [...paths, options.card, options.rom, options.data].some(
      (input) => input !== undefined && isSameFile(input, wav),
    )
  ) {
    throw new UsageError(tr('--wav would overwrite an input', '--wav が入力ファイルを上書きしてしまいます'));
  }

  if (wav !== undefined) checkWritable(wav);

  const card = openCard(options);
  let line: SerialLine | undefined;
  try {
    const started = startMachine(paths, { ...options, args }, card);
    tellUnusedOptions(command, started.names);
    started.machine.serial.onLoss = withoutRepeats(warningsAt('stdin', warn));
    line = port === undefined ? undefined : await SerialLine.open(port);
    if (line)
      tell(
        tr(
          `The board is on ${port}. Ctrl+C stops.`,
          `ボードを ${port} につなぎました。Ctrl+C で終了します。`,
        ),
      );
    const beforeSlice = options.check ? warnOfSlips(started) : undefined;
    const go = (plan: Omit<RunPlan, 'outlastsCpu'>): Promise<void> =>
      new HeadlessRun(started.machine, line ? portPeer(started, line) : consolePeer(started), {
        ...plan,
        beforeSlice,
        outlastsCpu: line !== undefined,
      }).untilFinished();
    await keepingCard(
      card,
      options.saveCard,
      wav === undefined ? go({ seconds, speed }) : record(started.machine, go, wav, options),
    );
    // The IPL has said what is wrong with such a card, but a script wants an exit status too.
    if (card && started.booting && !started.machine.cpu.running)
      within(options.card ?? '', () => readGeometry(card));
    if (started.hosted) process.exitCode = reportEnding(started, seconds);
    const fault = explainFault(started.machine, started.lines);
    if (fault) throw new Problem(fault);
  } finally {
    card?.close();
    await line?.close();
  }
}

/** Saves the card however the run ends: by a fault too, or by the process's exit when its output is closed. */
async function keepingCard(
  card: Card | undefined,
  path: string | undefined,
  running: Promise<void>,
): Promise<void> {
  const keep = (): void => card && keepChanges(card, path);
  process.once('exit', keep);
  try {
    await running;
  } finally {
    process.off('exit', keep);
    keep();
  }
}

async function record(
  machine: Machine,
  go: (plan: Omit<RunPlan, 'outlastsCpu'>) => Promise<void>,
  path: string,
  { seconds, port, speed = port ? 'real' : 'max' }: Options,
): Promise<void> {
  const longest = LIMITS.wavSeconds;
  if (seconds !== undefined && seconds > longest) {
    throw new UsageError(
      tr(`--wav records at most ${longest} seconds`, `--wav で録音できるのは ${longest} 秒までです`),
    );
  }

  const synthesizer = new Synthesizer();
  const recorder = new WavRecorder();
  boardIoOf(machine).speaker.listener = synthesizer.listener;
  const afterSlice = (): void => recorder.add(synthesizer.render(machine.clock.seconds));
  await go({ seconds: seconds ?? longest, speed, afterSlice });
  writeAtomically({ path, contents: recorder.toFile() });
  if (seconds === undefined && machine.clock.seconds >= longest) {
    tell(
      tr(
        `Stopped at the longest recording, ${longest} seconds. Use --seconds for less.`,
        `録音の上限 ${longest} 秒で止めました。短くするには --seconds を使います。`,
      ),
    );
  }
}
