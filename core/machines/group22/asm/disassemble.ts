import { sourceRow } from '../../../parts/asm/listing';
import { cellsOf } from '../../../parts/machine/cells';
import type { Program } from '../../../parts/machine/machine';
import { hex } from '../../../parts/text/hex';
import { displacementOf, instructionOf, isRelativeBranch, Op, OPERAND_BITS } from '../isa/instructions';

/** Source that assembles to exactly this program. */
export function disassembleGroup22({ bytes }: Program): string {
  const words = cellsOf(bytes, 16);
  const targets = new Set(words.map(targetOf));
  const nameOf = (address: number): string | undefined =>
    targets.has(address) && address >= 0 && address < words.length ? `L${address}` : undefined;
  return words
    .map((word, address) => {
      const label = nameOf(address);
      const code = isWritable(word) ? spell(word, address, nameOf) : raw(word);
      return sourceRow(label ? `${label}:` : '', code, `${hex(address, 4)}: ${hex(word, 4)}`);
    })
    .join('');
}

export function spell(
  word: number,
  address: number,
  nameOf: (address: number) => string | undefined,
): string {
  const instruction = instructionOf(word);
  if (word === 0 || !instruction) return word === 0 ? 'SKIP' : raw(word);
  const { mnemonic, op, form } = instruction;
  const target = targetOf(word, address);
  const number = form === 'Rd,d' ? word & 15 : op === Op.JAL ? word & 0xff : displacementOf(word);
  const operands = form.replace(/\w+/g, (field) => {
    if (field === 'd') return (target === undefined ? undefined : nameOf(target)) ?? String(number);
    return String((word >> (field === 'Rs' || field === 'Ra' ? 11 : 8)) & 7);
  });
  return (mnemonic.padEnd(8) + operands).trimEnd();
}

function raw(word: number): string {
  return `DC      0x${hex(word, 4)}`;
}

function targetOf(word: number, address: number): number | undefined {
  const op = instructionOf(word)?.op ?? Op.UNKNOWN;
  return op === Op.JAL ? word & 0xff : isRelativeBranch(op) ? address + 1 + displacementOf(word) : undefined;
}

/** The processor ignores fields that it does not use, but the assembler always writes them as zero. */
function isWritable(word: number): boolean {
  const instruction = instructionOf(word);
  return instruction !== undefined && (word & ~OPERAND_BITS[instruction.form]) === instruction.word;
}
