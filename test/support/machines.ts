import { MACHINES } from '../../core/machines/catalog';
import type { ProcessorName } from '../../core/machines/names';
import { outputOf } from '../../core/machines/program-file';
import { assembleTec } from '../../core/machines/tec7/tec/asm/assemble';
import { Tec } from '../../core/machines/tec7/tec/tec';
import { assemblerFor } from '../../core/machines/toolchains';
import { withButton, type ButtonName } from '../../core/parts/board/controls';
import type { Setup } from '../../core/parts/board/setup';
import { loadProgram, storeBytes, type Machine } from '../../core/parts/machine/machine';
import { expand } from './source';

/** A TeC with this program loaded. */
export function tecWith(code = '', setup: Partial<Setup> = {}) {
  const tec = new Tec({ revision: 'v2', jumper: 'tec', ...setup });
  storeBytes(tec.memory, outputOf(assembleTec({ name: 'test', text: expand(code) })).program);
  return tec;
}

export function wait(machine: Machine, milliseconds: number) {
  machine.runner.passTime(machine.clock.now + Math.round((milliseconds * machine.clock.hertz) / 1000));
}

export function hold(machine: Machine, button: ButtonName, down: boolean) {
  machine.io.panel.setControls(withButton(machine.io.panel.controls, button, down));
}

export function press(machine: Machine, button: ButtonName) {
  for (const down of [true, false]) {
    hold(machine, button, down);
    wait(machine, 100);
  }
}

export function registersOf({ registers, cpu }: Machine) {
  return Object.fromEntries(registers.map(({ name }) => [name, cpu.readRegister(name)]));
}

export function processorWith(name: ProcessorName, code: string) {
  const machine = MACHINES[name].create({ revision: 'v2' });
  const text = code.includes('|') ? expand(code) : code;
  loadProgram(machine, outputOf(assemblerFor(name).assemble([{ name: 'test', text }], {})).program);
  return machine;
}
