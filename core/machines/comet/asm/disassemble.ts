import { sourceRow } from '../../../parts/asm/listing';
import { cellsOf } from '../../../parts/machine/cells';
import type { Program } from '../../../parts/machine/machine';
import { hex, hexCells } from '../../../parts/text/hex';
import type { CometDesign } from '../isa/design';
import { instructionOf, LENGTHS, Op, usesMemory, type Instruction } from '../isa/instructions';

interface Item {
  readonly address: number;
  readonly words: readonly number[];
  readonly instruction?: Instruction;
}

/** Source that assembles to exactly this program. */
export function disassembleComet({ bytes, entry = 0 }: Program, design: CometDesign): string {
  const items = split(cellsOf(bytes, design.cellBits), design);
  const starts = new Set(items.map(({ address }) => address));
  const targets = new Set(
    items.flatMap(({ instruction, words }) => (instruction && takesPlace(instruction) ? words[1] : [])),
  );
  if (entry !== 0) targets.add(entry);
  const nameOf = (address: number): string | undefined =>
    targets.has(address) && starts.has(address) ? `L${hex(address, 4)}` : undefined;

  const rows = items.map(({ address, words, instruction }) =>
    sourceRow(
      nameOf(address) ?? '',
      instruction ? spell(instruction, words, nameOf) : `DC      #${hex(words[0], 4)}`,
      `${hex(address, 4)}: ${hexCells(words, design.cellBits)}`,
    ),
  );
  const start = entry === 0 ? '' : `   ${nameOf(entry) ?? `#${hex(entry, 4)}`}`;
  return `MAIN    START${start}\n${rows.join('')}        END\n`;
}

export function spell(
  instruction: Instruction,
  [first, second]: readonly number[],
  nameOf: (address: number) => string | undefined,
): string {
  const { mnemonic, form } = instruction;
  const x = first & 15;
  const operands = form.startsWith('r') ? [`GR${(first >> 4) & 15}`] : [];
  if (form.includes('adr')) {
    const name = takesPlace(instruction) ? nameOf(second) : undefined;
    operands.push(name ?? (second < 10 && !takesPlace(instruction) ? String(second) : `#${hex(second, 4)}`));
  }
  if (form === 'r1,r2' || (form.endsWith('x') && x !== 0)) operands.push(`GR${x}`);
  return (mnemonic.padEnd(8) + operands.join(',')).trimEnd();
}

function takesPlace(instruction: Instruction): boolean {
  const { op } = instruction;
  return usesMemory(instruction) || op === Op.CALL || (op >= Op.JUMP && op <= Op.JOV);
}

function split(cells: readonly number[], { registers }: CometDesign): Item[] {
  const items: Item[] = [];
  for (let address = 0; address < cells.length;) {
    const found = instructionOf(cells[address], registers);
    const fits =
      found && address + LENGTHS[found.opcode] <= cells.length && isWritable(cells[address], found);
    const words = cells.slice(address, address + (fits ? LENGTHS[found.opcode] : 1));
    items.push({ address, words, instruction: fits ? found : undefined });
    address += words.length;
  }
  return items;
}

/** The CPU ignores fields that it does not use, but the assembler always writes them as zero. */
function isWritable(word: number, { form }: Instruction): boolean {
  const used = (form.startsWith('r') ? 0xf0 : 0) | (form.includes(',') ? 0x0f : 0);
  return (word & 0xff & ~used) === 0;
}
