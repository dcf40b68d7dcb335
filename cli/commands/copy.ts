import { basename } from 'node:path';
import type { Command } from 'commander';
import { readProgram } from '../../host/files/read';
import { checkCopy, copyToTacos } from '../../host/usb/transfers';
import { tell, tr } from '../language';
import { portOption, withBoard, type PortOptions } from '../port';
import { examples } from '../usage';

export function addCopy(program: Command): void {
  program
    .command('copy')
    .description(tr('copy a file to TacOS on a real board', '実機の TacOS にファイルをコピーする'))
    .argument('<FILE>', tr('the file: at most 65,535 bytes', 'ファイル（65,535 バイトまで）'))
    .argument(
      '[NAME]',
      tr(
        'its 8.3 name on the card; a file of that name is replaced',
        'カード上の名前（8.3 形式）。同名のファイルは置き換わる',
      ),
    )
    .addOption(portOption())
    .addHelpText('after', examples('tec7 copy game.exe', 'tec7 copy my-long-name.exe bin/game.exe'))
    .action(async (path: string, given: string | undefined, options: PortOptions) => {
      const name = given ?? basename(path);
      const { bytes } = readProgram(path);
      checkCopy(name, bytes);
      await withBoard(options, (job) => copyToTacos(job, name, bytes));
      tell(
        tr(`Copied ${name} (${bytes.length} bytes).`, `${name}（${bytes.length} バイト）をコピーしました。`),
      );
    });
}
