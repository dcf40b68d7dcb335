import {
  bitsOf,
  flowOf,
  noInstruction,
  operatorOf,
  type DecodedInstruction,
  type Field,
  type Inspector,
} from '../debug/inspector';
import { text, verbatim, type Text } from '../text/language';
import { spell } from './asm/disassemble';
import { TAC_SUMMARIES } from './asm/help';
import type { CardController } from './card-controller';
import type { TacCpu } from './cpu';
import {
  Flag,
  hasSecondWord,
  INSTRUCTIONS,
  Mode,
  Op,
  OPS,
  REGISTER_NAMES,
  signedNibble,
  type Instruction,
} from './instructions';
import { Request, type TacInterrupts } from './interrupts';
import type { TacMemory } from './memory';
import { NOWHERE, TlbBit, type Mmu } from './mmu';
import type { TacTimer } from './timer';

const MODE_NAMES = [
  text('direct', 'ダイレクト'),
  text('indexed', 'インデクス'),
  text('immediate', '即値'),
  text('FP-relative', 'FP 相対'),
  text('register', 'レジスタ'),
  text('short value', '短い即値'),
  text('indirect', '間接'),
  text('byte', 'バイト間接'),
];
const REQUEST_NAMES = [
  text('timer 0', 'タイマ 0'),
  text('timer 1', 'タイマ 1'),
  text('Bluetooth receive', 'Bluetooth 受信'),
  text('Bluetooth send', 'Bluetooth 送信'),
  text('USB receive', 'USB 受信'),
  text('USB send', 'USB 送信'),
  text('TeC receive', 'TeC 受信'),
  text('TeC send', 'TeC 送信'),
  text('card', 'カード'),
  text('pins', '入力ピン'),
  text('TLB miss', 'TLB ミス'),
  text('memory violation', 'メモリ保護違反'),
  text('division by zero', 'ゼロ除算'),
  text('privilege violation', '特権違反'),
  text('undefined instruction', '未定義命令'),
  text('SVC', 'SVC'),
];

/** The parts of the TaC that have no counterpart on the TeC. */
export interface TacDetails {
  readonly mode: 'privileged' | 'io' | 'user';
  readonly mmuEnabled: boolean;
  readonly romAttached: boolean;
  readonly tlb: readonly (Readonly<Record<'page' | 'frame', number>> &
    Readonly<Record<keyof typeof TlbBit, boolean>>)[];
  readonly missedPage: number;
  readonly pending: readonly Text[];
  readonly timers: readonly TacTimer['state'][];
  readonly card: { readonly status: number; readonly sector: number; readonly buffer: number };
}

interface Parts {
  readonly cpu: TacCpu;
  readonly memory: TacMemory;
  readonly mmu: Mmu;
  readonly interrupts: TacInterrupts;
  readonly timers: readonly TacTimer[];
  readonly card: CardController;
}

export class TacInspector implements Inspector {
  readonly flags = Object.entries(Flag).map(([name, mask]) => ({ name, mask }));
  readonly interrupts = REQUEST_NAMES.map((name, request: Request) => ({
    name,
    isException: request >= Request.TLB_MISS,
  }));

  constructor(private readonly parts: Parts) {}

  get translating(): boolean {
    return this.parts.mmu.state.enabled && !this.parts.cpu.registers.privileged;
  }

  isPhysical(address: number): boolean {
    return !this.translating || this.parts.mmu.locate(address, false) === address;
  }

  peek(address: number): number | undefined {
    const { mmu, cpu, memory } = this.parts;
    const cell = mmu.locate(address & 0xffff, cpu.registers.privileged);
    return cell === NOWHERE ? undefined : memory.cells.getUint8(cell);
  }

  decode(address: number, nameOf: (address: number) => string | undefined): DecodedInstruction {
    const bytes = [0, 1, 2, 3].map((offset) => this.peek((address & ~1) + offset) ?? 0);
    const [first, second] = [(bytes[0] << 8) | bytes[1], (bytes[2] << 8) | bytes[3]];
    const op: Op = OPS[bytes[0]];
    const mask = op === Op.JUMP ? 0xf8f0 : 0xf800;
    const instruction = INSTRUCTIONS.find(
      (candidate) => candidate.op === op && ((candidate.word ^ first) & mask) === 0,
    );
    if (!instruction || this.peek(address) === undefined) {
      return noInstruction(bytes.slice(0, 2));
    }

    const mode: Mode = bytes[0] & 7;
    const words = instruction.form.modes.length > 0 && hasSecondWord(mode) ? [first, second] : [first];
    const operator = operatorOf(instruction.mnemonic);
    const operands = {
      [Mode.IMMEDIATE]: second,
      [Mode.REGISTER]: REGISTER_NAMES[first & 15],
      [Mode.SHORT_IMMEDIATE]: signedNibble(first) & 0xffff,
    };
    return {
      bytes: bytes.slice(0, 2 * words.length),
      text: spell({ address, words, instruction }, nameOf).replace(/ +/, ' '),
      flow: flowOf(instruction.mnemonic),
      fields: fieldsOf(instruction, words),
      summary: TAC_SUMMARIES[instruction.mnemonic],
      sum: operator && {
        operator,
        register: REGISTER_NAMES[(first >> 4) & 15],
        operand: operands[mode as keyof typeof operands],
      },
    };
  }

  details(): TacDetails {
    const { cpu, mmu, interrupts, timers, card } = this.parts;
    const { flags } = cpu.registers;
    const { pages, entries, enabled, romAttached, missedPage } = mmu.state;
    const { sectorHigh, sectorLow, buffer } = card.state;
    return {
      mode: flags & Flag.P ? 'privileged' : flags & Flag.I ? 'io' : 'user',
      mmuEnabled: enabled,
      romAttached,
      tlb: Array.from(entries, (entry, i) => {
        const [VALID, REFERENCED, DIRTY, R, W, X] = Object.values(TlbBit).map((bit) => (entry & bit) !== 0);
        return { page: pages[i], frame: entry & 0xff, VALID, REFERENCED, DIRTY, R, W, X };
      }),
      missedPage,
      pending: REQUEST_NAMES.filter((_, request) => (interrupts.state.latched >> request) & 1),
      timers: timers.map(({ state }) => ({ ...state })),
      card: { status: card.status, sector: sectorHigh * 0x10000 + sectorLow, buffer },
    };
  }
}

function fieldsOf({ mnemonic, op, form }: Instruction, [first, second]: readonly number[]): Field[] {
  const bits = bitsOf(first, 16);
  const mode: Mode = (first >> 8) & 7;
  const unused = verbatim('–');
  const rd = form.register
    ? verbatim(REGISTER_NAMES[(first >> 4) & 15])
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
      : verbatim(isNumber ? String(signedNibble(first)) : REGISTER_NAMES[first & 15]);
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
