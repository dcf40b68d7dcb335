import { ENCODINGS, INSTRUCTIONS } from '../../machines/tec7/tec/isa/instructions';
import { outputOf } from '../../machines/program-file';
import { assembleTec } from '../../machines/tec7/tec/asm/assemble';
import { REGISTER_NAMES } from '../../machines/tec7/tec/isa/instructions';
import { bitsOf } from '../../parts/machine/inspector';
import { excerpt } from '../../parts/text/problem';
import { notOneOf } from '../../parts/text/validate';

// The three fields of a TeC instruction's first byte, for the drills and for assembling by picking.

export interface FieldChoice {
  readonly name: string;
  readonly bits: string;
}

/** The instructions that take a register and an address, whose fields are worth knowing by heart. */
const OPERATIONS = INSTRUCTIONS.filter(({ form }) => form.register && form.modes.length > 1);
/** By mode. `A` stands for the second byte. */
const OPERANDS = ['A', 'A,G1', 'A,G2', '#A'];

/** Operation, register and mode. */
export const FIELD_CHOICES: readonly (readonly FieldChoice[])[] = [
  OPERATIONS.map(({ mnemonic, opcode }) => ({ name: mnemonic, bits: bitsOf(opcode >> 4, 4) })),
  REGISTER_NAMES.map((name, i) => ({ name, bits: bitsOf(i, 2) })),
  OPERANDS.map((name, i) => ({ name, bits: bitsOf(i, 2) })),
];

/** Such as `LD G0,A,G1`. Nothing for a byte that is not one of these instructions. */
export function spellFields(firstByte: number, operand = 'A'): string | undefined {
  const encoding = ENCODINGS[firstByte];
  if (!encoding || !OPERATIONS.includes(encoding.instruction)) return undefined;
  const { instruction, register, mode } = encoding;
  return `${instruction.mnemonic} ${REGISTER_NAMES[register]},${OPERANDS[mode].replace('A', operand)}`;
}

/** The two bytes of an instruction. Throws a `Problem` if it is not one that has the three fields. */
export function fieldsToPick(source: string): { first: number; second: number } {
  const { bytes } = outputOf(assembleTec({ name: excerpt(source), text: ` ${source}` })).program;
  if (bytes.length !== 2 || !spellFields(bytes[0]))
    throw notOneOf(
      source.trim().split(/\s/)[0],
      OPERATIONS.map(({ mnemonic }) => mnemonic),
    );
  return { first: bytes[0], second: bytes[1] };
}
