import { Option, type Command } from 'commander';
import { COMET_RANGES, cometSchema } from '../core/machines/comet/isa/design';
import type { Design } from '../core/machines/design';
import { BOARD_MACHINES, MACHINE_NAMES, type MachineName } from '../core/machines/names';
import { warnIfUnused } from '../core/machines/unused-settings';
import { explain } from '../core/parts/text/problem';
import { validate } from '../core/parts/text/validate';
import { t, tr, warn } from './language';
import { choice, revisionOption, UsageError, wholeNumber } from './usage';

export interface MachineOptions extends Design {
  readonly machine?: MachineName;
}

/** The options that only some machines have a use for. */
const USERS: Readonly<Record<string, readonly MachineName[] | undefined>> = {
  '--revision': BOARD_MACHINES,
  '--lines': ['tec'],
  '--width': ['tec'],
  '--card': ['tac'],
  '--rom': ['tac'],
  '--registers': ['comet'],
  '--bits': ['comet'],
  '--memory': ['comet'],
  '--seed': ['comet'],
  '--gr8-sp': ['comet'],
};

/** Names each option that was given, and means nothing to any of these machines. */
export function tellUnusedOptions(command: Command, machines: readonly MachineName[]): void {
  for (const option of command.options) {
    const { long = '' } = option;
    const users = USERS[long];
    if (users && command.getOptionValueSource(option.attributeName()) === 'cli')
      warnIfUnused(long, users, machines, warn);
  }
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
  const gr8Sp = new Option(
    '--gr8-sp',
    tr('COMET: GR8 is the stack pointer', 'COMET: GR8 をスタックポインタにする'),
  );
  for (const option of [machine, revisionOption(), ...cometOptions, gr8Sp])
    command.addOption(option.helpGroup(group));

  return command.hook('preAction', () => {
    try {
      const given = Object.fromEntries(
        [...names, gr8Sp.attributeName()].map((name): [string, unknown] => [
          name,
          command.getOptionValue(name),
        ]),
      );
      command.setOptionValue('comet', validate(cometSchema, given));
    } catch (error) {
      throw new UsageError(t(explain(error)));
    }
  });
}
