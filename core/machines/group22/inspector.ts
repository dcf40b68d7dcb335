import {
  bitsOf,
  noInstruction,
  type DecodedInstruction,
  type Field,
  type Inspector,
} from '../../parts/machine/inspector';
import type { Ram } from '../../parts/machine/ram';
import { verbatim } from '../../parts/text/language';
import { spell } from './asm/disassemble';
import type { Group22Cpu } from './cpu';
import {
  displacementOf,
  Flag,
  instructionOf,
  isRelativeBranch,
  Op,
  OPERATORS,
  type Instruction,
} from './isa/instructions';
import { pictureOf, type PipelinePicture } from './picture';

type NameOf = (address: number) => string | undefined;

export class Group22Inspector implements Inspector {
  readonly flagRegister = 'FLAG';
  readonly flags = Object.entries(Flag).map(([name, mask]) => ({ name, mask }));
  readonly interrupts = [];
  readonly translating = false;

  constructor(
    private readonly cpu: Group22Cpu,
    private readonly code: Ram,
    private readonly data: Ram,
  ) {}

  get callLevel(): number {
    return -this.cpu.pipeline.registers.state.depth;
  }

  isPhysical(): boolean {
    return true;
  }

  peek(address: number): number | undefined {
    return this.data.cells[address];
  }

  decode(address: number, nameOf: NameOf): DecodedInstruction {
    const word = this.code.cells.at(address);
    const instruction = word === undefined ? undefined : instructionOf(word);
    if (word === undefined || !instruction) return noInstruction([word ?? 0], 16);
    const { op, summary } = instruction;
    const operator = OPERATORS[op];
    return {
      cells: [word],
      text: spell(word, address, nameOf).replace(/ +/, ' '),
      flow: op === Op.JAL ? 'call' : op === Op.JR ? 'return' : isRelativeBranch(op) ? 'jump' : 'other',
      fields: fieldsOf(instruction, word),
      summary,
      sum: operator && {
        operator,
        register: `R${(word >> 8) & 7}`,
        operand: op === Op.ADDI ? displacementOf(word) : `R${(word >> 11) & 7}`,
      },
    };
  }

  picture(nameOf: NameOf): PipelinePicture {
    return pictureOf(this.cpu, nameOf);
  }
}

function fieldsOf({ mnemonic, op, form, reads, writes }: Instruction, word: number): Field[] {
  const bits = bitsOf(word, 16);
  const field = (start: number, end: number, meaning: string | number): Field => ({
    bits: bits.slice(start, end),
    meaning: verbatim(String(meaning)),
  });
  const high = field(2, 5, (reads + writes).includes('h') ? `R${(word >> 11) & 7}` : '–');
  const low = field(5, 8, (reads + writes).includes('l') ? `R${(word >> 8) & 7}` : '–');
  if (word >= 0xc000)
    return [
      field(0, 2, 'ALU'),
      high,
      low,
      field(8, 12, mnemonic),
      field(12, 16, form === 'Rd,d' ? word & 15 : '–'),
    ];
  const d = field(8, 16, op === Op.JR ? '–' : op === Op.JAL ? word & 0xff : displacementOf(word));
  if (word < 0x8000) return [field(0, 2, mnemonic), high, low, d];
  return form === 'Rb,d' ? [field(0, 5, mnemonic), low, d] : [field(0, 8, mnemonic), d];
}
