import { signed } from '../../parts/machine/cells';
import { columnSum, type ColumnSum } from '../../parts/machine/column-sum';
import { bitsOf, type Field } from '../../parts/machine/inspector';
import { TransferList, type TransferFormat } from '../../parts/machine/transfer-list';
import { hex, hexCells } from '../../parts/text/hex';
import { compose, text, verbatim, type Text } from '../../parts/text/language';
import { spell } from './asm/disassemble';
import type { CometCpu } from './cpu';
import type { CometDesign } from './isa/design';
import { Flag, instructionOf, Op, type Instruction } from './isa/instructions';
import type { Entry } from './journal';
import { reportExecution, reportFetch, stackRegisterOf, wordsOf } from './report';

type NameOf = (address: number) => string | undefined;

/** One instruction in the log, as far as it has got. */
export interface Told {
  readonly address: number;
  readonly fetch: Text;
  readonly decode?: { readonly text: string; readonly fields: readonly Field[] };
  readonly execute?: { readonly story: Text; readonly sum?: ColumnSum };
}

export interface CometPicture {
  readonly kind: 'comet';
  /** Of the instruction at PC: 0 before its fetch, 1 after it, 2 after decoding. */
  readonly phasesDone: number;
  /** The instruction register: what was fetched last. */
  readonly instructionWords: readonly number[];
  /** Oldest first. */
  readonly log: readonly Told[];
}

export function pictureOf(cpu: CometCpu, next: readonly number[], nameOf: NameOf): CometPicture {
  const { design, pc, state } = cpu;
  const { entries } = cpu.journal;
  const log = entries.map((entry) => tell(entry.address, wordsOf(entry), design, nameOf, entry));
  if (cpu.partway) {
    const { fetch, decode } = tell(pc, next, design, nameOf);
    log.push({ address: pc, fetch, decode: state.phasesDone > 1 ? decode : undefined });
  }
  const instructionWords = cpu.partway ? next : entries.slice(-1).flatMap(wordsOf);
  return { kind: 'comet', phasesDone: state.phasesDone, instructionWords, log };
}

export function fieldsOf(
  { mnemonic, form }: Instruction,
  [first, second]: readonly number[],
  cellBits: number,
): Field[] {
  const [r, x] = [(first >> 4) & 15, first & 15];
  const field = (value: number, bits: number, meaning: string): Field => ({
    bits: bitsOf(value, bits),
    meaning: verbatim(meaning),
  });
  return [
    field(first >> 8, 8, mnemonic),
    field(r, 4, form.startsWith('r') ? `GR${r}` : '–'),
    field(x, 4, form === 'r1,r2' || (form.endsWith('x') && x !== 0) ? `GR${x}` : '–'),
    ...(form.includes('adr') ? [field(second, cellBits, `#${hex(second, 4)}`)] : []),
  ];
}

function tell(
  address: number,
  words: readonly number[],
  design: CometDesign,
  nameOf: NameOf,
  done?: Entry,
): Told {
  const instruction = instructionOf(words[0], design.registers);
  const [place, code, next] = [
    `#${hex(address, 4)}`,
    hexCells(words, design.cellBits, ''),
    `#${hex(address + words.length, 4)}`,
  ];
  const fetch = text(
    `IR takes #${code} from ${place}, and PC becomes ${next}.`,
    `${place} 番地の #${code} を IR に読み込み、PC は ${next} になります。`,
  );
  if (!instruction) return { address, fetch, decode: { text: '?', fields: [] } };
  const { operator } = instruction;
  return {
    address,
    fetch,
    decode: {
      text: spell(instruction, words, nameOf).replace(/ +/, ' '),
      fields: fieldsOf(instruction, words, design.cellBits),
    },
    execute: done && {
      story: storyOf(instruction, done, design),
      sum: operator && columnSum(operator, design.bits, done.before, done.operand),
    },
  };
}

const UNSIGNED = [Op.ADDL, Op.SUBL, Op.CPL, Op.AND, Op.OR, Op.XOR, Op.SLL, Op.SRL];

/** The captions of the execute phase's transfers, with numbers in decimal. */
function storyOf(instruction: Instruction, entry: Entry, design: CometDesign): Text {
  const { bits, cellBits } = design;
  const format: TransferFormat = {
    wordBits: bits,
    cellBits,
    addressBits: 16,
    flagRegister: 'FR',
    flags: Object.entries(Flag).map(([name, mask]) => ({ name, mask })),
    value: (value) => String(UNSIGNED.includes(instruction.op) ? value : signed(value, bits)),
    address: (address) => `#${hex(address, 4)}`,
  };
  const list = new TransferList(format, {});
  list.beginInstruction({ text: instruction.mnemonic, summary: instruction.summary });
  reportFetch(list, entry.address, wordsOf(entry));
  const ended = entry.next === entry.address;
  reportExecution(list, design, instruction, entry, { stackPointer: 0, stores: [], ended });
  list.endInstruction();

  // The log has no buses to put addresses on, and the journal does not know where the stack was.
  const stack = stackRegisterOf(design);
  const captions = list.transfers
    .filter(
      ({ phase, bus, from, to }) =>
        phase === 'execute' && bus !== 'address' && !(bus === 'inner' && from === stack && to === stack),
    )
    .map(({ caption }) => caption);
  return compose((language) =>
    captions.map((caption) => caption[language]).join(language === 'ja' ? '' : ' '),
  );
}
