import { LineError } from '../asm/diagnostics';
import type { Token } from '../asm/line-lexer';
import type { Machine } from '../machine/machine';
import { text } from '../text/language';
import { excerpt } from '../text/problem';

/** Something that a script can print, and perhaps set. It takes the machine each time, so it can be replayed on another. */
export interface Cell {
  readonly read: (machine: Machine) => number;
  readonly write?: (machine: Machine, value: number) => void;
  readonly isFlag?: boolean;
}

const DEVICES = new Map<string, Cell['read']>([
  ['PARALLEL', ({ pins }): number => pins.outputs],
  ['EXT-PARALLEL', ({ pins }): number => pins.extraOutputs],
  ['BUZ', ({ speaker }): number => Number(speaker.state.buzzer)],
  ['SPK', ({ speaker }): number => Number(speaker.state.level)],
  ['RUN', ({ cpu }): number => Number(cpu.running)],
]);

export function namedCell({ registers, inspector, wordBits }: Machine, token: Token): Cell {
  const name = token.text;
  if (name === 'SP' || registers.some((register) => register.name === name)) {
    return {
      read: ({ cpu }) => cpu.readRegister(name),
      write: ({ cpu }, value) => cpu.writeRegister(name, value & (2 ** wordBits - 1)),
    };
  }
  const mask = inspector.flags.find((flag) => flag.name === name)?.mask;
  if (mask !== undefined) {
    return {
      isFlag: true,
      read: ({ cpu }) => Number((cpu.readRegister('FLAG') & mask) !== 0),
      write: ({ cpu }, on) => cpu.writeRegister('FLAG', (cpu.readRegister('FLAG') & ~mask) | (on ? mask : 0)),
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

/** A byte of the TeC, or a word of the TaC, at a physical address. */
export function memoryCell({ memory, wordBits }: Machine, address: number): Cell {
  const size = wordBits / 8;
  const first = address & (memory.bytes.length - size);
  return {
    read: (machine) =>
      machine.memory.bytes.subarray(first, first + size).reduce((word, byte) => (word << 8) | byte),
    write: (machine, value): void => {
      for (let i = 0; i < size; i++) machine.memory.write(first + i, (value >> (8 * (size - 1 - i))) & 0xff);
    },
  };
}
