import type { Revision } from '../../../parts/board/setup';
import { FLAGS_NUMBER } from '../../../parts/machine/effects';
import {
  bitsOf,
  flowOf,
  noInstruction,
  operatorOf,
  type DecodedInstruction,
  type Field,
  type Inspector,
  type InterruptSource,
  type ProgramFacts,
} from '../../../parts/machine/inspector';
import { text, verbatim, type Text } from '../../../parts/text/language';
import { spell } from './asm/disassemble';
import { TAC_SUMMARIES } from './asm/help';
import type { TacCpu } from './common/cpu';
import { USB_DATA_PORT } from './common/ports';
import type { Protection } from './common/protection';
import { TAC_DESIGNS } from './designs';
import type { CardController } from './devices/card-controller';
import { FIRST_VECTOR, Request, type TacInterrupts } from './devices/interrupts';
import { NOWHERE, physicalOf, RAM_BYTES, type TacMemory } from './devices/memory';
import type { TacTimer } from './devices/timer';
import { tacCode } from './isa/effects';
import {
  COMMON_REGISTERS,
  CONDITION_CODES,
  Flag,
  hasSecondWord,
  instructionOf,
  Mode,
  Op,
  Reg,
  signedNibble,
  type Instruction,
} from './isa/instructions';
import { INSTRUCTION_SETS } from './isa/revisions';

const MODE_NAMES = [
  text('direct', 'ダイレクト'),
  text('indexed', 'インデクスド'),
  text('immediate', 'イミディエイト'),
  text('FP-relative', 'FP 相対'),
  text('register', 'レジスタ'),
  text('short value', '短い即値'),
  text('indirect', '間接'),
  text('byte', 'バイト間接'),
];

/** The parts of the TaC that have no counterpart on the TeC. */
export interface TacPicture {
  readonly kind: 'tac';
  readonly mode: 'privileged' | 'io' | 'user';
  readonly protection: ReturnType<Protection['details']>;
  /** Where the next fetch will go. Missing if it will be refused. */
  readonly physicalPc?: number;
  readonly pending: readonly Text[];
  readonly timers: readonly TacTimer['state'][];
  readonly card: { readonly status: number; readonly sector: number; readonly buffer: number };
}

interface Parts {
  readonly cpu: TacCpu;
  readonly memory: TacMemory;
  readonly interrupts: TacInterrupts;
  readonly timers: readonly TacTimer[];
  readonly card: CardController;
}

export class TacInspector implements Inspector {
  readonly flagRegister = 'FLAG';
  readonly flags = Object.entries(Flag).map(([name, mask]) => ({ name, mask }));
  readonly interrupts: readonly InterruptSource[];
  readonly facts: ProgramFacts;

  constructor(
    private readonly revision: Revision,
    private readonly parts: Parts,
  ) {
    this.interrupts = TAC_DESIGNS[revision].requestNames.map((name, request: Request) => ({
      name,
      isException: request >= Request.TLB_MISS,
    }));
    this.facts = factsOf(revision, parts);
  }

  get translating(): boolean {
    const { protection, registers } = this.parts.cpu;
    return protection.enabled && !registers.privileged;
  }

  isPhysical(address: number): boolean {
    return !this.translating || this.parts.cpu.protection.locate(address, false) === address;
  }

  explainRefusal(place: string): Text {
    return this.parts.cpu.protection.explainRefusal(place);
  }

  peek(address: number): number | undefined {
    const { cpu, memory } = this.parts;
    const cell = cpu.protection.locate(address & 0xffff, cpu.registers.privileged);
    return cell === NOWHERE ? undefined : memory.view.getUint8(cell);
  }

  decode(address: number, nameOf: (address: number) => string | undefined): DecodedInstruction {
    const bytes = [0, 1, 2, 3].map((offset) => this.peek((address & ~1) + offset) ?? 0);
    const [first, second] = [(bytes[0] << 8) | bytes[1], (bytes[2] << 8) | bytes[3]];
    const instructionSet = INSTRUCTION_SETS[this.revision];
    const { registers } = instructionSet;
    const instruction = instructionOf(instructionSet, first);
    if (!instruction || this.peek(address) === undefined) {
      return noInstruction(bytes.slice(0, 2));
    }

    const mode: Mode = bytes[0] & 7;
    const words = instruction.form.modes.length > 0 && hasSecondWord(mode) ? [first, second] : [first];
    const operator = operatorOf(instruction.mnemonic);
    const operands = {
      [Mode.IMMEDIATE]: second,
      [Mode.REGISTER]: registers[first & 15],
      [Mode.SHORT_IMMEDIATE]: signedNibble(first) & 0xffff,
    };
    return {
      cells: bytes.slice(0, 2 * words.length),
      text: spell({ address, words, instruction }, registers, nameOf).replace(/ +/, ' '),
      flow: flowOf(instruction.mnemonic),
      fields: fieldsOf(instruction, words, registers),
      summary: TAC_SUMMARIES[instruction.mnemonic],
      sum: operator && {
        operator,
        register: registers[(first >> 4) & 15],
        operand: operands[mode as keyof typeof operands],
      },
    };
  }

  picture(): TacPicture {
    const { cpu, interrupts, timers, card } = this.parts;
    const { flags } = cpu.registers;
    const cell = cpu.protection.locate(cpu.pc, cpu.registers.privileged);
    const { sectorHigh, sectorLow, buffer } = card.state;
    return {
      kind: 'tac',
      mode: flags & Flag.P ? 'privileged' : flags & Flag.I ? 'io' : 'user',
      protection: cpu.protection.details(),
      physicalPc: cell === NOWHERE ? undefined : physicalOf(cell),
      pending: this.interrupts
        .filter((_, request) => (interrupts.state.latched >> request) & 1)
        .map(({ name }) => name),
      timers: timers.map(({ state }) => ({ ...state })),
      card: { status: card.status, sector: sectorHigh * 0x10000 + sectorLow, buffer },
    };
  }
}

/** Addresses are physical: a program that runs through the MMU is not checked. */
function factsOf(revision: Revision, { cpu, memory, card }: Parts): ProgramFacts {
  const { protection } = cpu;
  const { values } = cpu.registers;
  const cellOf = (address: number): number =>
    address < memory.romStart ? address : protection.locate(address, true);
  return {
    code: tacCode(INSTRUCTION_SETS[revision], (address) => memory.view.getUint16(cellOf(address))),
    registerNames: COMMON_REGISTERS,
    register: (number) => (number === FLAGS_NUMBER ? values[Reg.FLAG] & CONDITION_CODES : values[number]),
    get stackPointer(): number {
      return values[Reg.SP];
    },
    isRom: (address) => cellOf(address & 0xffff) >= RAM_BYTES,
    bootsFromRom: true,
    get transferring(): boolean {
      return card.busy;
    },
    sendPort: USB_DATA_PORT,
    interrupts: {
      get enabled(): boolean {
        return (values[Reg.FLAG] & Flag.E) !== 0;
      },
      firstVector: FIRST_VECTOR,
      entrySavesFlags: true,
    },
  };
}

function fieldsOf(
  { mnemonic, op, form }: Instruction,
  [first, second]: readonly number[],
  registers: readonly string[],
): Field[] {
  const bits = bitsOf(first, 16);
  const mode: Mode = (first >> 8) & 7;
  const unused = verbatim('–');
  const rd = form.register
    ? verbatim(registers[(first >> 4) & 15])
    : op === Op.JUMP
      ? text('condition', '条件')
      : unused;
  if (form.modes.length === 0) {
    return [
      { bits: bits.slice(0, 8), meaning: verbatim(mnemonic) },
      { bits: bits.slice(8, 12), meaning: rd },
      { bits: bits.slice(12), meaning: unused },
    ];
  }
  const isNumber = mode === Mode.FP_RELATIVE || mode === Mode.SHORT_IMMEDIATE;
  const rx =
    mode === Mode.DIRECT || mode === Mode.IMMEDIATE
      ? unused
      : verbatim(isNumber ? String(signedNibble(first)) : registers[first & 15]);
  return [
    { bits: bits.slice(0, 5), meaning: verbatim(mnemonic) },
    { bits: bits.slice(5, 8), meaning: MODE_NAMES[mode] },
    { bits: bits.slice(8, 12), meaning: rd },
    { bits: bits.slice(12), meaning: rx },
    ...(second === undefined
      ? []
      : [
          {
            bits: bitsOf(second, 16),
            meaning: mode === Mode.IMMEDIATE ? text('value', '値') : text('address', '番地'),
          },
        ]),
  ];
}
