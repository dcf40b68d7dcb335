import { outputOf } from '../../core/asm/program-file';
import { TOOLCHAINS } from '../../core/asm/toolchains';
import { withButton, type ButtonName } from '../../core/board/controls';
import type { Setup } from '../../core/board/setup';
import { MACHINES } from '../../core/machine/catalog';
import { loadProgram, storeBytes, type Machine } from '../../core/machine/machine';
import type { ProcessorName } from '../../core/machine/names';
import { assembleTec } from '../../core/tec/asm/assemble';
import { Tec } from '../../core/tec/tec';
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
  machine.panel.setControls(withButton(machine.panel.controls, button, down));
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
  loadProgram(machine, outputOf(TOOLCHAINS[name].assemble({ name: 'test', text }, {})).program);
  return machine;
}
