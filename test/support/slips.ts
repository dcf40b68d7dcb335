import { MACHINES } from '../../core/machines/catalog';
import { outputOf } from '../../core/machines/program-file';
import { assemblerFor } from '../../core/machines/toolchains';
import { lineAt } from '../../core/parts/asm/assembly';
import { loadProgram, type Machine } from '../../core/parts/machine/machine';
import { attachWhileWatching } from '../../core/tools/slips/program/check';
import { ProgramCheck } from '../../core/tools/slips/program/program-check';
import { expand } from './source';

export function assembled(name, text: string, design = {}) {
  const sources = [{ name: 'test', text }];
  const assembly = assemblerFor(name).assemble(sources, design);
  return { ...outputOf(assembly), sources, diagnostics: assembly.diagnostics };
}

/** A check on a machine. `found` gives each slip as `kind@line`, or by its address without a program. */
export function watch(machine: Machine, program?, lines = program?.lines) {
  const slips = [];
  const check = new ProgramCheck(machine, program, (slip, time) => slips.push({ ...slip, time }));
  return {
    machine,
    check,
    slips,
    found: () =>
      slips.map(({ kind, address }) => `${kind}@${(lines && lineAt(lines, address)?.line) ?? address}`),
    run(seconds = 0.1) {
      machine.cpu.start();
      for (let slice = 0; slice < 100 * seconds; slice++) {
        attachWhileWatching(check, machine);
        machine.runner.passTime(machine.clock.now + machine.clock.hertz / 100);
      }
      return this;
    },
  };
}

/** `code` is in the terse form of `expand`. With `keyed`, the check is not shown the source. */
export function checked(name, code: string, { keyed = false, revision = 'v2', comet = undefined } = {}) {
  const design = { revision, comet };
  const program = assembled(name, expand(code), design);
  const machine: Machine = MACHINES[name].create(design);
  loadProgram(machine, program.program);
  return { ...watch(machine, keyed ? undefined : program, program.lines), program };
}
