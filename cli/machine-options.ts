import { Option, type Command } from 'commander';
import { COMET_RANGES, cometSchema } from '../core/machines/comet/isa/design';
import type { Design } from '../core/machines/design';
import { MACHINE_NAMES, type MachineName } from '../core/machines/names';
import { explain } from '../core/parts/text/problem';
import { validate } from '../core/parts/text/validate';
import { t, tr } from './language';
import { choice, revisionOption, UsageError, wholeNumber } from './usage';

export interface MachineOptions extends Design {
  readonly machine?: MachineName;
}

/** Gives a command the options that choose its machine. Its action then gets `MachineOptions`. */
export function withMachineOptions(command: Command): Command {
  const cometWords: Record<keyof typeof COMET_RANGES, string> = {
    registers: tr('how many general registers (8)', '汎用レジスタの数（8）'),
    bits: tr("the registers' width (16)", 'レジスタのビット数（16）'),
    memory: tr('words of memory (all that a register can address)', 'メモリの語数（レジスタで表せる最大）'),
    seed: tr("the start of RANDINT's sequence (1)", 'RANDINT の乱数の種（1）'),
  };
  const names = Object.keys(cometWords) as (keyof typeof cometWords)[];
  const group = tr('Machine:', 'マシン:');
  const machine = choice(
    '--machine <M>',
    tr('the machine, whatever the extension', '拡張子によらずマシンを指定'),
    MACHINE_NAMES,
  );
  const cometOptions = names.map((name) =>
    new Option(`--${name} <N>`, `COMET: ${cometWords[name]}`).argParser(
      wholeNumber(COMET_RANGES[name].least, COMET_RANGES[name].most),
    ),
  );
  for (const option of [machine, revisionOption(), ...cometOptions])
    command.addOption(option.helpGroup(group));

  return command.hook('preAction', () => {
    try {
      const given = Object.fromEntries(
        names.map((name): [string, unknown] => [name, command.getOptionValue(name)]),
      );
      command.setOptionValue('comet', validate(cometSchema, given));
    } catch (error) {
      throw new UsageError(t(explain(error)));
    }
  });
}
