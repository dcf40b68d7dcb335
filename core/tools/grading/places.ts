import { LineError } from '../../parts/asm/diagnostics';
import type { Token } from '../../parts/asm/line-lexer';
import { wrap } from '../../parts/machine/cells';
import { cellsPerWord, boardIoOf, type Machine } from '../../parts/machine/machine';
import { text } from '../../parts/text/language';
import { excerpt } from '../../parts/text/problem';
import { registerNames } from '../debug/condition';

/** Something that a script can print, and perhaps set. It takes the machine each time, so it can be replayed on another. */
export interface Cell {
  readonly read: (machine: Machine) => number;
  readonly write?: (machine: Machine, value: number) => void;
  readonly isFlag?: boolean;
  /** Its width, where that may not be the machine's word. */
  readonly bits?: number;
}

const DEVICES = new Map<string, Cell['read']>([
  ['PARALLEL', (machine): number => boardIoOf(machine).pins.outputs],
  ['EXT-PARALLEL', (machine): number => boardIoOf(machine).pins.extraOutputs],
  ['BUZ', (machine): number => Number(boardIoOf(machine).speaker.state.buzzer)],
  ['SPK', (machine): number => Number(boardIoOf(machine).speaker.state.level)],
  ['RUN', ({ cpu }): number => Number(cpu.running)],
]);

export function namedCell(machine: Machine, token: Token): Cell {
  const { registers, inspector, wordBits } = machine;
  const { flagRegister } = inspector;
  const name = token.text;
  if (registerNames(machine).includes(name)) {
    const bits = registers.find((register) => register.name === name)?.bits ?? wordBits;
    return {
      bits,
      read: ({ cpu }) => cpu.readRegister(name),
      write: ({ cpu }, value) => cpu.writeRegister(name, value),
    };
  }
  const mask = inspector.flags.find((flag) => flag.name === name)?.mask;
  if (mask !== undefined) {
    return {
      isFlag: true,
      read: ({ cpu }) => Number((cpu.readRegister(flagRegister) & mask) !== 0),
      write: ({ cpu }, on) =>
        cpu.writeRegister(flagRegister, (cpu.readRegister(flagRegister) & ~mask) | (on ? mask : 0)),
    };
  }
  const read = DEVICES.get(name);
  if (read) return { read };
  const shown = excerpt(name);
  throw new LineError(
    token,
    text(`this machine has no register or flag ${shown}`, `${shown} というレジスタやフラグはありません`),
  );
}

/** The word at a physical address. */
export function memoryCell(machine: Machine, address: number): Cell {
  const { bits, cells } = machine.memory;
  const size = cellsPerWord(machine);
  const first = size * Math.floor((wrap(address, 32) % cells.length) / size);
  return {
    bits: size * bits,
    read: ({ memory }) =>
      [...memory.cells.subarray(first, first + size)].reduce((word, cell) => word * 2 ** bits + cell),
    write: ({ memory }, value): void => {
      for (let i = 0; i < size; i++) memory.write(first + i, wrap(value >> (bits * (size - 1 - i)), bits));
    },
  };
}
