import { FLAGS_NUMBER } from '../../../parts/machine/effects';
import {
  bitsOf,
  flowOf,
  noInstruction,
  operatorOf,
  type DecodedInstruction,
  type Field,
  type Inspector,
  type ProgramFacts,
} from '../../../parts/machine/inspector';
import { text, verbatim } from '../../../parts/text/language';
import { spell } from './asm/disassemble';
import { TEC_SUMMARIES } from './asm/help';
import type { TecCpu } from './cpu';
import { FIRST_VECTOR, INTERRUPT_NAMES } from './interrupts';
import { SP, tecCode } from './isa/effects';
import { ENCODINGS, Flag, Mode, REGISTER_NAMES, sizeOf, type Encoding } from './isa/instructions';
import type { TecDesign } from './isa/revisions';
import type { TecMemory } from './memory';
import { Port } from './ports';

const MODE_NAMES = [
  text('direct', 'ダイレクト'),
  text('+ G1', 'G1 インデクスド'),
  text('+ G2', 'G2 インデクスド'),
  text('immediate', 'イミディエイト'),
];

export class TecInspector implements Inspector {
  readonly flagRegister = 'FLAG';
  readonly flags = Object.entries(Flag).map(([name, mask]) => ({ name, mask }));
  readonly interrupts = INTERRUPT_NAMES.map((name) => ({ name, isException: false }));
  readonly translating = false;
  readonly facts: ProgramFacts;

  constructor(
    private readonly design: TecDesign,
    private readonly memory: TecMemory,
    cpu: TecCpu,
  ) {
    const { registers } = cpu.state;
    this.facts = {
      code: tecCode(design, memory.bytes),
      registerNames: REGISTER_NAMES,
      register: (number) => (number === FLAGS_NUMBER ? cpu.flags & ~Flag.E : registers[number]),
      get stackPointer(): number {
        return registers[SP];
      },
      isRom: (address) => memory.isRom(address),
      sendPort: Port.SERIAL_DATA,
      interrupts: {
        get enabled(): boolean {
          return (cpu.flags & Flag.E) !== 0;
        },
        firstVector: FIRST_VECTOR,
        entrySavesFlags: design.entrySavesFlags,
      },
    };
  }

  isPhysical(): boolean {
    return true;
  }

  peek(address: number): number {
    return this.memory.bytes[address & 0xff];
  }

  decode(address: number, nameOf: (address: number) => string | undefined): DecodedInstruction {
    const [first, second] = [this.peek(address), this.peek(address + 1)];
    const encoding = ENCODINGS[this.design.aliases[first] ?? first];
    if (!encoding?.instruction.states[this.design.model]) {
      return noInstruction([first]);
    }

    const { instruction, register, mode } = encoding;
    const bytes = [first, second].slice(0, sizeOf(instruction));
    const operator = operatorOf(instruction.mnemonic);
    return {
      cells: bytes,
      text: spell({ address, bytes: Uint8Array.from(bytes), encoding }, nameOf)
        .replace(/ +/, ' ')
        .trim(),
      flow: flowOf(instruction.mnemonic),
      fields: fieldsOf(encoding, first, second),
      summary: TEC_SUMMARIES[instruction.mnemonic],
      sum: operator && {
        operator,
        register: REGISTER_NAMES[register],
        operand: mode === Mode.IMMEDIATE ? second : undefined,
      },
    };
  }
}

function fieldsOf(
  { instruction: { mnemonic, form }, register, mode }: Encoding,
  first: number,
  second: number,
): Field[] {
  const bits = bitsOf(first, 8);
  const hasModes = form.modes.length > 1;
  const fields = [{ bits: bits.slice(0, form.register ? 4 : hasModes ? 6 : 8), meaning: verbatim(mnemonic) }];
  if (form.register) fields.push({ bits: bits.slice(4, 6), meaning: verbatim(REGISTER_NAMES[register]) });
  if (form.register || hasModes)
    fields.push({ bits: bits.slice(6), meaning: hasModes ? MODE_NAMES[mode] : verbatim(mnemonic) });
  const role = !hasModes
    ? text('port', 'I/O アドレス')
    : mode === Mode.IMMEDIATE
      ? text('value', '値')
      : text('address', '番地');
  return form.modes.length > 0 ? [...fields, { bits: bitsOf(second, 8), meaning: role }] : fields;
}
