import { LineError } from '../../../../parts/asm/diagnostics';
import { Mode, Reg, SHIFT, type Form, type Instruction } from '../isa/instructions';
import { say } from './messages';
import type { Operand } from './parser';

/** The mode bits and the Rx field. */
export type Addressing = readonly [mode: Mode, field: number];

/**
 * Chooses as as-- does. `constant` is the operand's value, unless that is an address, which only the
 * linker knows and which therefore never gets a short form.
 */
export function chooseAddressing(
  { form, mnemonic }: Instruction,
  operand: Operand,
  constant: number | undefined,
): Addressing {
  const addressing = choose(form, operand, constant);
  if (form.modes.includes(addressing[0])) return addressing;
  if (operand.kind === 'register' && form.modes.includes(Mode.INDEXED))
    throw new LineError(operand, say.registerForAddress(mnemonic));
  throw new LineError(operand, form === SHIFT ? say.badShiftCount : say.badMode(mnemonic));
}

function choose(form: Form, operand: Operand, constant: number | undefined): Addressing {
  switch (operand.kind) {
    case '@':
      return [Mode.BYTE_INDIRECT, operand.register];
    case '%':
      return [Mode.INDIRECT, operand.register];
    case 'register':
      return [form.isPort ? Mode.INDIRECT : Mode.REGISTER, operand.register];
    case 'direct':
      return [Mode.DIRECT, 0];
    case '#':
      return shortImmediate(form, constant) ?? [Mode.IMMEDIATE, 0];
    case 'indexed':
      return shortIndexed(form, operand.register, constant) ?? [Mode.INDEXED, operand.register];
  }
}

export function shortImmediate(form: Form, constant: number | undefined): Addressing | undefined {
  const k = signed(constant);
  const fits = form === SHIFT ? k >= 1 && k <= 16 : k >= -8 && k <= 7;
  return fits ? [Mode.SHORT_IMMEDIATE, k & 15] : undefined;
}

export function shortIndexed(
  { modes }: Form,
  register: Reg,
  constant: number | undefined,
): Addressing | undefined {
  const k = signed(constant);
  const nearFp = register === Reg.FP && k % 2 === 0 && k >= -16 && k <= 14;
  if (nearFp && modes.includes(Mode.FP_RELATIVE)) return [Mode.FP_RELATIVE, (k / 2) & 15];
  return constant === 0 && modes.includes(Mode.INDIRECT) ? [Mode.INDIRECT, register] : undefined;
}

function signed(constant: number | undefined): number {
  return constant === undefined ? NaN : (constant << 16) >> 16;
}
