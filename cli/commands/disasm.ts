import type { Command } from 'commander';
import { assemblerFor } from '../../core/machines/toolchains';
import { tr } from '../language';
import { tellUnusedOptions, withMachineOptions, type MachineOptions } from '../machine-options';
import { print } from '../output';
import { readProgramArgument } from '../program-input';
import { examples } from '../usage';

export function addDisasm(program: Command): void {
  withMachineOptions(program.command('disasm'))
    .description(tr('print source that assembles to the same bytes', '同じ機械語になるソースを表示する'))
    .argument('<FILE>', tr('the binary: .bin or .mif', 'バイナリファイル（.bin、.mif）'))
    .addHelpText('after', examples('tec7 disasm hello.bin > again.t7'))
    .action(async (path: string, options: MachineOptions, command: Command) => {
      const file = readProgramArgument([path], options);
      tellUnusedOptions(command, [file.machine]);
      await print(assemblerFor(file.machine).disassemble(file.program, options));
    });
}
