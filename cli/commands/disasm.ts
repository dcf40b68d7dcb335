import type { Command } from 'commander';
import type { Revision } from '../../core/board/setup';
import { TOOLCHAINS } from '../../core/asm/toolchains';
import type { MachineName } from '../../core/machine/names';
import { tr } from '../language';
import { print } from '../output';
import { readProgramArgument } from '../program-input';
import { examples, machineOption, revisionOption } from '../usage';

interface Options {
  readonly revision: Revision;
  readonly machine?: MachineName;
}

export function addDisasm(program: Command): void {
  program
    .command('disasm')
    .description(tr('print source that assembles to the same bytes', '同じ機械語になるソースを表示する'))
    .argument('<FILE>', tr('the binary: .bin', 'バイナリファイル（.bin）'))
    .addOption(revisionOption())
    .addOption(machineOption())
    .addHelpText('after', examples('tec7 disasm hello.bin > again.t7'))
    .action(async (path: string, options: Options) => {
      const file = readProgramArgument(path, options);
      await print(TOOLCHAINS[file.machine].disassemble(file.program, options.revision));
    });
}
