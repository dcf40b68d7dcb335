import { InvalidArgumentError, type Command } from 'commander';
import { programOf } from '../../core/asm/program-file';
import { isDemo, JUMPERS, type Jumper, type Revision } from '../../core/board/setup';
import { LIMITS } from '../../core/limits';
import { MACHINES, type MachineName } from '../../core/machine/catalog';
import { addressDigits, storeBytes, type Machine } from '../../core/machine/machine';
import { Synthesizer } from '../../core/sound/synthesizer';
import { WavRecorder } from '../../core/sound/wav';
import { TUNE_REGION } from '../../core/tec/firmware';
import { Tec } from '../../core/tec/tec';
import { hex } from '../../core/text/hex';
import { text } from '../../core/text/language';
import { Problem } from '../../core/text/problem';
import { isSameFile, writeAtomically } from '../../host/files';
import { HeadlessRun } from '../headless-run';
import { tell, tr } from '../language';
import { readProgramArgument } from '../program-input';
import { choice, examples, machineOption, revisionOption, UsageError } from '../usage';

interface Options {
  readonly jumper?: Jumper;
  readonly seconds?: number;
  readonly speed?: 'real' | 'max';
  readonly wav?: string;
  readonly revision: Revision;
  readonly machine?: MachineName;
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description(
      tr(
        'run a program, with its serial port on standard input and output',
        'プログラムを実行する（シリアル入出力は標準入出力）',
      ),
    )
    .argument(
      '[FILE]',
      tr('a source or .bin file; with a demo jumper, the tune', 'ソースか .bin。DEMO モードでは曲データ'),
    )
    .addOption(choice('--jumper <J>', tr('the mode jumper', 'モードのジャンパ'), JUMPERS))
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
    .addOption(revisionOption())
    .addOption(machineOption())
    .addHelpText(
      'after',
      examples(
        'tec7 run hello.t7',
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

async function run(path: string | undefined, options: Options): Promise<void> {
  const machine = prepare(path, options);
  machine.cpu.start();
  if (options.wav === undefined) {
    await new HeadlessRun(machine, {
      seconds: options.seconds ?? Infinity,
      speed: options.speed,
    }).untilFinished();
  } else {
    if (path !== undefined && isSameFile(path, options.wav)) {
      throw new UsageError(
        tr('--wav would overwrite the program', '--wav がプログラムを上書きしてしまいます'),
      );
    }
    await record(machine, options.wav, options);
  }

  if (machine.cpu.stopReason === 'error') {
    const address = (machine.cpu.pc - 1) & (machine.memory.bytes.length - 1);
    const [byte, place] = [hex(machine.memory.bytes[address]), hex(address, addressDigits(machine.memory))];
    throw new Problem(
      text(
        `the CPU stopped at address ${place}H: ${byte}H is not an instruction`,
        `CPU が ${place}H 番地で止まりました。${byte}H という命令はありません`,
      ),
    );
  }
}

function prepare(path: string | undefined, options: Options): Machine {
  const { revision, jumper } = options;
  if (jumper !== undefined && isDemo(jumper)) return prepareOrgan(path, jumper, revision);
  if (path === undefined) {
    throw new UsageError(
      tr(
        'give a FILE to run, or --jumper demo2 for the tune',
        '実行するファイルか --jumper demo2 を指定してください',
      ),
    );
  }

  const file = readProgramArgument(path, options);
  const program = programOf(file);
  const kind = MACHINES[file.machine];
  if (jumper !== undefined && jumper !== kind.jumper) {
    throw new UsageError(
      tr(`${path} needs --jumper ${kind.jumper}`, `${path} の実行には --jumper ${kind.jumper} が必要です`),
    );
  }
  const machine = kind.create({ revision, jumper: kind.jumper });
  const dropped = storeBytes(machine.memory, program);
  if (dropped > 0) {
    tell(
      tr(
        `${path}: warning: ${dropped} bytes lie in ROM and were left out`,
        `${path}: 警告: ${dropped} バイトは ROM の番地にあるため書き込めません`,
      ),
    );
  }
  machine.cpu.writeRegister('PC', program.address);
  return machine;
}

function prepareOrgan(path: string | undefined, jumper: Jumper, revision: Revision): Machine {
  if (path === undefined) return new Tec({ revision, jumper });
  const tune = programOf(readProgramArgument(path, { machine: 'tec', revision }));
  if (tune.address !== TUNE_REGION.address || tune.bytes.length > TUNE_REGION.size) {
    throw new Problem(
      text('a tune must start at 00H and end by 7FH', '曲データは 00H 番地から 7FH 番地までに置いてください'),
    ).at(path);
  }
  const tec = new Tec({ revision, jumper }, tune);
  storeBytes(tec.memory, tune);
  return tec;
}

async function record(machine: Machine, path: string, { seconds, speed = 'max' }: Options): Promise<void> {
  const longest = LIMITS.wavSeconds;
  if (seconds !== undefined && seconds > longest) {
    throw new UsageError(
      tr(`--wav records at most ${longest} seconds`, `--wav で録音できるのは ${longest} 秒までです`),
    );
  }

  const synthesizer = new Synthesizer();
  const recorder = new WavRecorder();
  machine.speaker.listener = synthesizer.listener;
  const afterSlice = (): void => recorder.add(synthesizer.render(machine.clock.seconds));
  await new HeadlessRun(machine, { seconds: seconds ?? longest, speed, afterSlice }).untilFinished();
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
