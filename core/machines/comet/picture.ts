import { signed } from '../../parts/machine/cells';
import { columnSum, type ColumnSum } from '../../parts/machine/column-sum';
import { bitsOf, type Field } from '../../parts/machine/inspector';
import { hex, hexCells } from '../../parts/text/hex';
import { compose, text, verbatim, type Text } from '../../parts/text/language';
import { spell } from './asm/disassemble';
import type { CometCpu } from './cpu';
import type { CometDesign } from './isa/design';
import { Flag, instructionOf, LENGTHS, Op, Svc, type Instruction } from './isa/instructions';
import type { Entry } from './journal';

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
  const wordsOf = ({ first, second }: Entry): number[] => [first, second].slice(0, LENGTHS[first >> 8]);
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
      story: withFlags(storyOf(instruction, done, design.bits), instruction, done.flags),
      sum: operator && columnSum(operator, design.bits, done.before, done.operand),
    },
  };
}

function withFlags(story: Text, instruction: Instruction, flags: number): Text {
  const set = Object.entries(Flag).map(([name, mask]) => `${name}=${Number((flags & mask) !== 0)}`);
  return instruction.flags ? compose((language) => `${story[language]} ${set.join(' ')}`) : story;
}

const SIGNS: Partial<Record<Op, string>> = {
  [Op.MUL]: '×',
  [Op.DIV]: '÷',
  [Op.SLA]: '<<',
  [Op.SLL]: '<<',
  [Op.SRA]: '>>',
  [Op.SRL]: '>>',
};
const UNSIGNED = [Op.ADDL, Op.SUBL, Op.CPL, Op.AND, Op.OR, Op.XOR, Op.SLL, Op.SRL];

function storyOf({ op, form, operator }: Instruction, entry: Entry, bits: number): Text {
  const [a, b, after] = [entry.before, entry.operand, entry.after].map((value) =>
    UNSIGNED.includes(op) ? value : signed(value, bits),
  );
  const [r, place, next] = [
    `GR${(entry.first >> 4) & 15}`,
    `#${hex(entry.effective, 4)}`,
    `#${hex(entry.next, 4)}`,
  ];
  const from = form === 'r1,r2' ? verbatim(`GR${entry.first & 15}`) : text(place, `${place} 番地`);
  if (op === Op.LD)
    return text(`${r} takes ${after} from ${from.en}.`, `${from.ja} の値 ${after} を ${r} にロードします。`);
  if (op === Op.CPA || op === Op.CPL) return text(`${a} is compared with ${b}.`, `${a} と ${b} を比べます。`);
  if (op <= Op.SRL) {
    const sum = `${a} ${operator ?? SIGNS[op]} ${b}`;
    return text(`${sum} leaves ${after} in ${r}.`, `${sum} の結果、${r} は ${after} になります。`);
  }
  if (op === Op.ST)
    return text(`${a} is stored at ${place}.`, `${r} の値 ${a} を ${place} 番地にストアします。`);
  if (op === Op.PUSH) return text(`${b} is pushed.`, `${b} をスタックに積みます。`);
  if (op === Op.RET && entry.next === entry.address)
    return text(
      'There is nowhere to return to, so the program ends.',
      '戻り先がないので、プログラムを終えます。',
    );
  if (op === Op.CALL || op === Op.RET || (op >= Op.JUMP && op <= Op.JOV)) {
    return entry.next === entry.address + 2 && entry.next !== entry.effective && op !== Op.RET
      ? text('The condition does not hold, so there is no jump.', '条件が成り立たないので、分岐しません。')
      : text(`PC goes to ${next}.`, `${next} 番地へ移ります。`);
  }
  if (op === Op.SVC) return SERVICE_STORIES[entry.effective as Svc];
  return op === Op.NOP
    ? text('Nothing changes.', '何もしません。')
    : text(`${r} becomes ${after}.`, `${r} は ${after} になります。`);
}

const SERVICE_STORIES: Readonly<Record<Svc, Text>> = {
  [Svc.IN]: text('A line is read into memory.', '1 行を主記憶に読み込みます。'),
  [Svc.OUT]: text('A line is written out.', '1 行を出力します。'),
  [Svc.RANDINT]: text('GR0 takes a random number.', '乱数を GR0 に入れます。'),
};
