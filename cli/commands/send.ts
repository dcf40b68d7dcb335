import { once } from 'node:events';
import type { Command } from 'commander';
import { extensionOf } from '../../core/machines/languages';
import type { Revision } from '../../core/parts/board/setup';
import { text } from '../../core/parts/text/language';
import { Problem, within } from '../../core/parts/text/problem';
import { afterSending, LOADER_STEPS, WHILE_KEYING } from '../../core/tools/usb/instructions';
import { planTransfer, type Route } from '../../core/tools/usb/program-transfer';
import { sendProgram, type Transfer } from '../../host/usb/transfers';
import { t, tell, tr } from '../language';
import { portOption, withBoard, type PortOptions } from '../port';
import { readProgramArgument } from '../program-input';
import { examples, revisionOption } from '../usage';

interface Options extends PortOptions {
  readonly revision: Revision;
}

/** `write` and `send`: the two routes by which a program reaches a real TeC. */
export function addSend(program: Command): void {
  const add = (name: string, route: Route, description: string): void =>
    void program
      .command(name)
      .description(description)
      .argument('<FILE>', tr('a .t7 or .bin file', '.t7 か .bin'))
      .addOption(portOption())
      .addOption(revisionOption())
      .addHelpText('after', examples(`tec7 ${name} hello.t7`, `tec7 ${name} hello.bin --port /dev/ttyUSB0`))
      .action((path: string, options: Options) => send(route, path, options));

  add(
    'write',
    'twrite',
    tr('have a real board key a program in (TWRITE)', '実機にプログラムを自動で打ち込ませる（TWRITE）'),
  );
  add(
    'send',
    'loader',
    tr("send a program to a real board's ROM loader", '実機の ROM ローダにプログラムを送る'),
  );
}

async function send(route: Route, path: string, options: Options): Promise<void> {
  if (['.s', '.cmm', '.exe'].includes(extensionOf(path))) {
    throw new Problem(
      text(
        'this is a TaC program; "tec7 copy" sends files to TacOS',
        'TaC のプログラムです。TacOS へは "tec7 copy" で送ります',
      ),
    ).at(path);
  }
  const { program } = readProgramArgument([path], { machine: 'tec', revision: options.revision });
  const plan = within(path, () => planTransfer(route, program, options.revision));
  for (const warning of plan.warnings) tell(t(warning));

  await withBoard(options, async (job) => {
    if (route === 'twrite') tell(t(WHILE_KEYING));
    else if (process.stdin.isTTY) await waitForLoader(job);
    await sendProgram(job, plan);
  });
  tell(t(afterSending(route, program.address)));
}

async function waitForLoader({ line, cancelled }: Transfer): Promise<void> {
  LOADER_STEPS.forEach((step, i) => tell(`${i + 1}. ${t(step)}`));
  tell(tr('Then press Enter here.', 'できたら、ここで Enter を押してください。'));
  await Promise.race([
    once(process.stdin, 'data'),
    once(process.stdin, 'end'),
    once(cancelled, 'abort'),
    once(line.lost, 'abort'),
  ]);
  process.stdin.destroy();
}
