import { Option, type Command } from 'commander';
import { writeTecBinary } from '../../core/machines/tec7/tec/asm/binary';
import { hex } from '../../core/parts/text/hex';
import type { Text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import {
  READ_OVERWRITES,
  type ProbeName,
  type ProbeResult,
  type ProbeView,
} from '../../core/tools/usb/probe-view';
import { Dialogue } from '../../core/tools/probes/dialogue';
import { KEYING, OLDER_BOARDS, overwrites } from '../../core/tools/probes/messages';
import { DEFAULT_PATIENCE, runProbe } from '../../core/tools/probes/run-probe';
import { IDENTIFY_OVERWRITES } from '../../core/tools/probes/short-probes';
import { HexDump } from '../../core/tools/usb/terminal-text';
import { checkWritable, writeAtomically } from '../../host/files/write';
import { ProbePort } from '../../host/usb/probe-port';
import { sendProgram } from '../../host/usb/transfers';
import { t, tell, tr, warn } from '../language';
import { print } from '../output';
import { portOption, withBoard, type PortOptions } from '../port';
import { examples, wholeNumber } from '../usage';

const ALL_RAM = { first: 0x00, last: 0xdf };
const LONGEST_PATIENCE = 3600;

interface Options extends PortOptions {
  readonly seconds: number;
  readonly output?: string;
}

/** `read`, `identify` and `compare`: each is one TWRITE and one press of RUN. */
export function addProbes(program: Command): void {
  const add = (name: ProbeName, description: string, example: string): Command =>
    program
      .command(name)
      .description(description)
      .addOption(portOption())
      .addOption(
        new Option(
          '--seconds <S>',
          tr('how long to wait for RUN to be pressed', 'RUN が押されるのを待つ秒数'),
        )
          .argParser(wholeNumber(1, LONGEST_PATIENCE))
          .default(DEFAULT_PATIENCE),
      )
      .addHelpText('after', examples(example));

  add(
    'read',
    tr("bring back a real board's memory as a .bin", '実機の主記憶を .bin として読み出す'),
    'tec7 read -o mine.bin',
  )
    .option(
      '-o, --output <OUT>',
      tr('the file; otherwise standard output', '出力ファイル。省略すると標準出力'),
    )
    .action(read);
  add(
    'identify',
    tr('tell which TeC a real board has: v2 or v3', '実機の TeC が v2 か v3 かを調べる'),
    'tec7 identify',
  ).action(identify);
  add(
    'compare',
    tr('compare a real board with the emulator', '実機の動きをエミュレータと比べる'),
    'tec7 compare > report.txt',
  ).action(compare);
}

async function read(options: Options): Promise<void> {
  const path = options.output === '-' ? undefined : options.output;
  if (path !== undefined) checkWritable(path);
  const { result } = await probe('read', READ_OVERWRITES, options);
  const bytes = Uint8Array.from(result.bytes);
  const contents = writeTecBinary({ address: 0, bytes });
  if (path !== undefined) writeAtomically({ path, contents });
  else await print(process.stdout.isTTY ? `${new HexDump().format(bytes)}\n` : contents);
  const last = hex(bytes.length - 1);
  tell(
    tr(
      `Read 00H to ${last}H. The checksum is right.`,
      `00H〜${last}H 番地を読み出しました。チェックサムは合っています。`,
    ),
  );
}

async function identify(options: Options): Promise<void> {
  const { result } = await probe('identify', IDENTIFY_OVERWRITES, options);
  await print(`${result.revision}\n`);
  warn(OLDER_BOARDS);
}

async function compare(options: Options): Promise<void> {
  const { result, findings } = await probe('compare', ALL_RAM, options);
  await print(result.report);
  const isSame = findings.every(({ state }) => state === 'passed');
  tell(
    isSame
      ? tr('No difference was found.', '違いは見つかりませんでした。')
      : tr('The board differs from the emulator.', '実機とエミュレータに違いがあります。'),
  );
  if (!isSame) process.exitCode = 1;
}

async function probe<Name extends ProbeName>(
  name: Name,
  overwritten: { first: number; last: number },
  options: Options,
): Promise<ProbeView & { result: Extract<ProbeResult, { probe: Name }> }> {
  let told: Text | undefined;
  const tellNews = ({ prompt, findings }: ProbeView): void => {
    const news = prompt?.say ?? findings.find(({ state }) => state === 'testing')?.name;
    // On a terminal this takes the place of the progress bar.
    if (news && news !== told) tell(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${t(news)}`);
    told = news;
  };
  const dialogue = new Dialogue(name, tellNews, () => 0);
  await withBoard(options, async (job) => {
    warn(overwrites(overwritten));
    warn(KEYING);
    const line = new ProbePort(job.line, job.cancelled, (plan) => sendProgram(job, plan));
    await runProbe({ line, dialogue, patience: options.seconds });
  });
  const { view } = dialogue;
  if (view.trouble) throw new Problem(view.trouble);
  return { ...view, result: view.result as Extract<ProbeResult, { probe: Name }> };
}
